// Package ldapauth checks passwords against a school's LDAP directory.
package ldapauth

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/go-ldap/ldap/v3"

	"reprise/internal/access"
)

// placeholder stands for the user's name in a Config.
const placeholder = "{user}"

const timeout = 10 * time.Second

// Config says how to find a user: either by UserDN, or by searching Base.
type Config struct {
	// URL is ldaps://, or ldap:// for StartTLS. Only a loopback address is used without TLS.
	URL string
	// UserDN is as in "uid={user},ou=people,dc=example,dc=edu".
	UserDN string
	// Filter is as in "(uid={user})". Without a SearchDN the search is anonymous.
	Base, Filter, SearchDN, SearchPassword string
	// Authorities, if not nil, take the place of the system's.
	Authorities *x509.CertPool
}

// Directory is a server that has passwords.
type Directory struct {
	Config
	tls      *tls.Config
	startTLS bool
}

// New checks a Config. It sends nothing yet.
func New(config Config) (*Directory, error) {
	address, err := url.Parse(config.URL)
	switch {
	case err != nil || address.Hostname() == "" || address.Scheme != "ldap" && address.Scheme != "ldaps":
		return nil, fmt.Errorf("%q is not an address like ldaps://ldap.example.edu", config.URL)
	case (config.UserDN == "") == (config.Base == ""):
		return nil, errors.New("LDAP needs either a user DN or a base to search, and not both")
	case config.UserDN != "" && !strings.Contains(config.UserDN, placeholder), config.Base != "" && !strings.Contains(config.Filter, placeholder):
		return nil, fmt.Errorf("the LDAP user DN or filter must have %s in it", placeholder)
	case config.SearchDN != "" && config.SearchPassword == "":
		return nil, errors.New("the LDAP search DN has no password")
	}
	if _, err := ldap.CompileFilter(config.Filter); config.Base != "" && err != nil {
		return nil, fmt.Errorf("the LDAP filter %q cannot be read: %w", config.Filter, err)
	}
	host, _ := netip.ParseAddr(address.Hostname())
	return &Directory{
		Config: config, tls: &tls.Config{ServerName: address.Hostname(), RootCAs: config.Authorities, MinVersion: tls.VersionTLS12},
		startTLS: address.Scheme == "ldap" && (!host.IsLoopback() || config.Authorities != nil),
	}, nil
}

// Verify implements library.Verifier.
func (d *Directory) Verify(ctx context.Context, user access.UserID, password string) (bool, error) {
	if password == "" { // which a server takes as asking to be anonymous, and grants
		return false, nil
	}
	conn, err := ldap.DialURL(d.URL, ldap.DialWithDialer(&net.Dialer{Timeout: timeout}), ldap.DialWithTLSConfig(d.tls))
	if err != nil {
		return false, err
	}
	defer func() { _ = conn.Close() }()
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	defer context.AfterFunc(ctx, func() { _ = conn.Close() })()
	if conn.SetTimeout(timeout); d.startTLS {
		if err := conn.StartTLS(d.tls); err != nil {
			return false, err
		}
	}
	dn, err := d.find(conn, string(user))
	if err != nil || dn == "" {
		return false, err
	}
	if err = conn.Bind(dn, password); ldap.IsErrorAnyOf(err, ldap.LDAPResultInvalidCredentials, ldap.LDAPResultNoSuchObject) {
		return false, nil
	}
	return err == nil, err
}

// find gives "" unless there is just one such user.
func (d *Directory) find(conn *ldap.Conn, user string) (string, error) {
	if d.UserDN != "" {
		return strings.ReplaceAll(d.UserDN, placeholder, ldap.EscapeDN(user)), nil
	}
	if d.SearchDN != "" {
		if err := conn.Bind(d.SearchDN, d.SearchPassword); err != nil {
			return "", fmt.Errorf("the directory refuses the library’s own account: %w", err)
		}
	}
	const noAttributes, enough = "1.1", 2
	found, err := conn.Search(ldap.NewSearchRequest(d.Base, ldap.ScopeWholeSubtree, ldap.NeverDerefAliases, enough, int(timeout.Seconds()), false,
		strings.ReplaceAll(d.Filter, placeholder, ldap.EscapeFilter(user)), []string{noAttributes}, nil))
	switch {
	case ldap.IsErrorWithCode(err, ldap.LDAPResultSizeLimitExceeded):
		return "", nil
	case err != nil || len(found.Entries) != 1:
		return "", err
	}
	return found.Entries[0].DN, nil
}
