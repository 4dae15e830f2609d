package ldapauth

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

const base, people = "dc=school,dc=example", "ou=people,dc=school,dc=example"

// slapd starts OpenLDAP, which like many servers takes an empty password as a wish to be anonymous.
func slapd(t *testing.T) (plain, secure Config) {
	if _, err := os.Stat("/etc/ldap/schema"); err != nil {
		t.Skip("Debian's slapd is not installed; `make test` installs it")
	}
	folder := t.TempDir()
	certificate, key, trust := fixture.Certificate(t, folder)
	config := fixture.Write(t, filepath.Join(folder, "slapd.conf"), fmt.Appendf(nil, `include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
modulepath /usr/lib/ldap
moduleload back_mdb
allow bind_anon_dn
TLSCertificateFile %s
TLSCertificateKeyFile %s
database mdb
suffix %q
directory %s
access to attrs=userPassword by anonymous auth
access to * by users read by anonymous auth
`, certificate, key, base, folder))
	entries := "dn: " + base + "\nobjectClass: domain\n\ndn: " + people + "\nobjectClass: organizationalUnit\n\n"
	for _, account := range [][2]string{{"s1", people}, {`s\+2`, people}, {"twin", people}, {"twin", base}, {"library", base}} {
		entries += fmt.Sprintf("dn: uid=%s,%s\nobjectClass: account\nobjectClass: simpleSecurityObject\nuserPassword: right\n\n", account[0], account[1])
	}
	fixture.Run(t, "/usr/sbin/slapadd", "-f", config, "-l", fixture.Write(t, filepath.Join(folder, "entries.ldif"), []byte(entries)))
	one, other := fixture.FreeAddress(t), fixture.FreeAddress(t)
	plain, secure = Config{URL: "ldap://" + one}, Config{URL: "ldaps://" + other, Authorities: trust}
	fixture.Daemon(t, other, "slapd", "-d", "0", "-f", config, "-h", plain.URL+" "+secure.URL)
	return plain, secure
}

func bound(c Config) Config {
	c.UserDN = "uid={user}," + people
	return c
}

func searched(c Config) Config {
	c.Base, c.Filter, c.SearchDN, c.SearchPassword = base, "(uid={user})", "uid=library,"+base, "right"
	return c
}

func verify(t *testing.T, c Config, user access.UserID, password string) (bool, error) {
	d, err := New(c)
	require.NoError(t, err)
	return d.Verify(t.Context(), user, password)
}

func TestAgainstSlapd(t *testing.T) {
	plain, secure := slapd(t)
	started := Config{URL: plain.URL, Authorities: secure.Authorities}
	for name, c := range map[string]Config{"plain": bound(plain), "ldaps": bound(secure), "StartTLS": searched(started)} {
		for _, try := range []struct {
			user     access.UserID
			password string
			right    bool
		}{{"s1", "right", true}, {"s+2", "right", true}, {"s1", "wrong", false}, {"s1", "", false}, {"nobody", "right", false}, {"s1*", "right", false}} {
			right, err := verify(t, c, try.user, try.password)
			require.NoError(t, err, name, try)
			assert.Equal(t, try.right, right, name, try)
		}
	}
	right, err := verify(t, searched(plain), "twin", "right")
	assert.True(t, err == nil && !right, "a name that is not one user's")

	secure.Authorities = nil
	_, err = verify(t, bound(secure), "s1", "right")
	assert.ErrorContains(t, err, "certificate")
	locked := searched(plain)
	locked.SearchPassword = "wrong"
	_, err = verify(t, locked, "s1", "right")
	assert.ErrorContains(t, err, "the library’s own account")

	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	defer func() { assert.NoError(t, lib.Close()) }()
	signIn := func(c Config, user, password string) error {
		d, err := New(bound(c))
		require.NoError(t, err)
		_, err = lib.SignIn(t.Context(), api.Credentials{User: user, Password: password}, library.SignInPolicy{Directory: d})
		return err
	}
	assert.ErrorIs(t, signIn(plain, "s1", "right"), library.ErrWrongPassword, "the directory enrols nobody")
	require.NoError(t, library.Users.Put(t.Context(), lib, &access.User{ID: "s1"}))
	assert.NoError(t, signIn(plain, " S1", "right"))
	assert.ErrorAs(t, signIn(Config{URL: "ldap://" + fixture.FreeAddress(t)}, "s1", "right"), new(*library.VerifierError))
	require.NoError(t, lib.SetPassword(t.Context(), "s1", "one of their own"))
	assert.ErrorIs(t, signIn(plain, "s1", "right"), library.ErrWrongPassword)
}

func TestABadConfigIsRefused(t *testing.T) {
	const url = "ldaps://127.0.0.1"
	for cause, c := range map[string]Config{
		"not an address":   {URL: "ldap.example"},
		"either a user DN": {URL: url},
		"must have {user}": {URL: url, UserDN: "uid=%s"},
		"cannot be read":   {URL: url, Base: base, Filter: "uid={user}"},
		"has no password":  {URL: url, Base: base, Filter: "(uid={user})", SearchDN: "cn=x"},
	} {
		_, err := New(c)
		assert.ErrorContains(t, err, cause)
	}
}
