package main

import (
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/fixture"
	"reprise/internal/server/servertest"
)

// office runs commands, given as their words, on one library or server.
type office struct {
	*testing.T
	where []string
}

func (o office) try(words string, more ...string) result {
	return reprisectl(o.T, append(append(strings.Fields(words), more...), o.where...)...)
}

func (o office) do(words string, more ...string) string {
	o.Helper()
	done := o.try(words, more...)
	require.Zero(o, done.code, "%s: %s", words, done.stderr)
	return done.stdout
}

func (o office) typing(text string) office {
	file, err := os.Open(fixture.Write(o, filepath.Join(o.TempDir(), "typed"), []byte(text)))
	require.NoError(o, err)
	before := os.Stdin
	os.Stdin = file
	o.Cleanup(func() {
		os.Stdin = before
		assert.NoError(o, file.Close())
	})
	return o
}

func TestRulesAreMadeAndExplained(t *testing.T) {
	o := office{t, []string{"--library", servertest.New(t).Folder}}
	const explain = "explain Sample/Container/1 --user S1"
	o.do("group add M401 --expires 2999-05-31")
	o.do("user add s1 --group m401")
	o.do("ip-list add room --addresses 192.0.2.0/28,2001:db8::1-2001:db8::9")
	for _, step := range [][2]string{
		{"allow catalogue --group m401", "denied: no rule allows Sample/Container/1"},
		{"allow media --group m401", "allowed: the group m401 is allowed media"},
		{"deny Sample/Container/1 --group m401", "denied: the group m401 is denied Sample/Container/1"},
		{"allow media --user s1", "allowed: s1 is allowed media"},
		{"unset media --user s1", "denied: the group m401 is denied"},
		{"service remove Sample/Container/1", "allowed: the group"},
		{"user set s1 --expires 2001-01-01", "denied: the account s1 expired after 2001-01-01"},
		{"user set s1 --expires never", "allowed"},
		{"group remove m401", "denied: no rule"},
		{"group add m401", "denied: no rule"},
	} {
		o.do(step[0])
		assert.Contains(t, o.do(explain), step[1], step[0])
	}
	o.do("allow media --ip-list room")
	assert.Contains(t, o.do("explain Sample/Container/1 --address 2001:db8::5"), "allowed: 2001:db8::5 is in the IP list room")
	assert.Contains(t, o.do("explain Sample/Container/1 --address 2001:db8::5 --replicate"), "denied: its rights give no permission")
	assert.Regexp(t, `room +192.0.2.0/28,2001:db8::1-2001:db8::9`, o.do("ip-list list"))

	for words, cause := range map[string]string{
		"user add s1":                        "exists already",
		"user add s2 --group m402":           "the group m402 is not in this library",
		"user add s2 --expires 31/5/2027":    "not a date",
		"user add ../x":                      "not a name",
		"user set s9":                        "the user s9 is not in this library",
		"deny medai --user s1":               "not a service",
		"deny Sample/Container/99 --user s1": "Sample/Container/99 is not in this library",
		"deny media --ip-list room":          "can only be allowed",
		"ip-list set room --addresses 10.1":  "not an IP address",
	} {
		failed := o.try(words)
		assert.Equal(t, 1, failed.code, words)
		assert.Contains(t, failed.stderr, cause, words)
	}
}

func TestAClassIsEnrolledAndSignsIn(t *testing.T) {
	school, folder := servertest.New(t), t.TempDir()
	o, passwords := office{t, []string{"--library", school.Folder}}, filepath.Join(folder, "passwords.csv")
	roster := func(rows string) string {
		return fixture.Write(t, filepath.Join(folder, "roster.csv"), []byte("Username,Name\n"+rows))
	}
	assert.Equal(t, "m401: 2 new users, 0 joined, 0 already in it, 0 removed\n", o.do("enrol m401", roster("s1,=A1 Ng\ns2,B Ray\n"), "--passwords", passwords))
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(fixture.Read(t, passwords)), "\uFEFF"))).ReadAll()
	require.NoError(t, err)
	assert.Equal(t, []string{"s1", "'=A1", "Ng"}, rows[1][:3])
	c := school.As("")
	_, err = c.SignIn(t.Context(), "s1", rows[1][3])
	require.NoError(t, err)
	_, err = c.Search(t.Context(), api.Query{})
	require.NoError(t, err, "a class may read the catalogue")

	assert.Contains(t, o.try("enrol m401", roster("s3,\n"), "--passwords", passwords).stderr, "nobody was enrolled")
	assert.Contains(t, o.try("enrol m401 --replace", roster("s2,\n,A Ng\n")).stderr, "nobody was enrolled")
	assert.Equal(t, "m401: 1 new user, 0 joined, 1 already in it, 1 removed\n", o.do("enrol m401 --replace", roster("s2,\ns3,\n")))
	_, err = c.Search(t.Context(), api.Query{})
	assert.ErrorContains(t, err, "does not allow", "at once, on a server that is running")
}

func TestAdministrationOverTheNetworkIsLogged(t *testing.T) {
	school := servertest.New(t)
	local, afar := office{t, []string{"--library", school.Folder}}, office{t, []string{"--server", school.URL}}
	local.do("user add ann --admin")
	assert.Contains(t, local.typing("short\n").try("user password ann").stderr, "from 10 to")
	local.typing("long enough, and secret\r\n").do("user password ann")
	t.Setenv(tokenVariable, "junk")
	assert.Contains(t, afar.try("user list").stderr, "reprisectl sign-in")
	assert.Contains(t, afar.typing("wrong").try("sign-in ann --print-token").stderr, "the password is wrong")
	t.Setenv(tokenVariable, strings.TrimSpace(afar.typing("long enough, and secret").do("sign-in ann --print-token")))

	afar.do("user add bo")
	container := strings.TrimSpace(afar.do("import", fixture.Tone(t, filepath.Join(t.TempDir(), "a.wav"), 440, 0.2)))
	afar.do("user remove bo")
	var events []api.Event
	require.NoError(t, json.Unmarshal([]byte(afar.do("log --user ann --json")), &events))
	var lines []string
	for _, e := range events {
		lines = append(lines, strings.Join([]string{e.Address, string(e.Action), e.Subject}, " "))
	}
	assert.Equal(t, "127.0.0.1 deleted user bo", lines[0])
	assert.Contains(t, lines, "127.0.0.1 created "+container)
	assert.Contains(t, afar.do("log --action ingested --limit 1"), "/MediaObject/")

	var listed []access.User
	listing := afar.do("user list --json")
	require.NoError(t, json.Unmarshal([]byte(listing), &listed))
	assert.Len(t, listed, 1)
	assert.NotContains(t, listing+afar.do("log"), "argon2")
	afar.do("sign-out")
	assert.Contains(t, afar.try("user list").stderr, "revoked")
	assert.Contains(t, reprisectl(t, "serve", "--server", school.URL).stderr, "unknown flag")
}
