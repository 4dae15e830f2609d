package client

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net/http"
	"os"
	"strings"

	"reprise/internal/cache"
)

// Option changes how Remote connects.
type Option func(*settings) error

type settings struct {
	// authorities is nil for the system's.
	authorities *x509.CertPool
	pace        pace
	// blocks and changed are for a client that is attended.
	attended bool
	blocks   *cache.Blocks
	changed  func()
}

// TrustAuthority trusts the certificates in a PEM or DER file as well as the system's. It does nothing for "".
func TrustAuthority(path string) Option {
	return func(s *settings) error {
		if path == "" {
			return nil
		}
		content, err := os.ReadFile(path)
		if err != nil {
			return fmt.Errorf("the certificate authority cannot be read: %w", err)
		}
		if s.authorities == nil {
			if s.authorities, err = x509.SystemCertPool(); err != nil {
				s.authorities = x509.NewCertPool()
			}
		}
		if certificate, err := x509.ParseCertificate(content); err == nil {
			s.authorities.AddCert(certificate)
		} else if !s.authorities.AppendCertsFromPEM([]byte(strings.TrimPrefix(string(content), "\ufeff"))) {
			return fmt.Errorf("%s holds no certificate in PEM or DER form", path)
		}
		return nil
	}
}

// ErrExposed refuses to send a password over a network unencrypted. See AllowExposed.
var ErrExposed = errors.New("the connection to the server is not encrypted, so others on the network could read the password")

// AllowExposed records that the user has agreed to send passwords although the connection is Exposed.
func (c *Client) AllowExposed() { c.exposureAgreed.Store(true) }

func (c *Client) mayCarryPassword() error {
	if c.Exposed() && !c.exposureAgreed.Load() {
		return ErrExposed
	}
	return nil
}

// CertificateError means that the server did not prove who it is. Nothing was sent to it.
type CertificateError struct {
	Server string
	Cause  error
}

func (e *CertificateError) Error() string {
	var invalid x509.CertificateInvalidError
	var misnamed x509.HostnameError
	switch {
	case errors.Is(e.Cause, http.ErrSchemeMismatch):
		return fmt.Sprintf("the server at %s does not encrypt its connections; ask the library whether its address should begin with http://", e.Server)
	case e.UnknownAuthority():
		return fmt.Sprintf("the certificate of %s comes from an authority that this computer does not trust; if your school has its own, get its certificate file from the library", e.Server)
	case errors.As(e.Cause, &misnamed):
		return fmt.Sprintf("the certificate of %s was made for another name; check the address", e.Server)
	case errors.As(e.Cause, &invalid) && invalid.Reason == x509.Expired:
		return fmt.Sprintf("the certificate of %s has expired or is not valid yet; check this computer's date, and then tell the library", e.Server)
	}
	return fmt.Sprintf("the certificate of %s cannot be trusted (%v)", e.Server, innermost(e.Cause))
}

func (e *CertificateError) Unwrap() error { return e.Cause }

// UnknownAuthority reports whether TrustAuthority would mend it.
func (e *CertificateError) UnknownAuthority() bool {
	return errors.As(e.Cause, new(x509.UnknownAuthorityError))
}

func untrusted(err error) bool {
	return errors.As(err, new(*tls.CertificateVerificationError)) || errors.Is(err, http.ErrSchemeMismatch)
}

// innermost leaves out the layers of a network's error that only repeat the address.
func innermost(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}
