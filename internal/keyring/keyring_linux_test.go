package keyring_test

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/keyring"
)

// busConfig starts no service by itself, so the only keyring is the one that the test starts.
const busConfig = `<busconfig><type>session</type><listen>unix:tmpdir=/tmp</listen>
<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`

func start(t *testing.T, daemon *exec.Cmd) {
	t.Helper()
	if daemon.Err != nil {
		t.Skip(daemon.Err)
	}
	require.NoError(t, daemon.Start())
	t.Cleanup(func() { _ = daemon.Wait() })
}

func TestSignInsAreKeptInARealKeyring(t *testing.T) {
	const school, other = "https://music.example.edu", "https://music.example.edu:8470"
	session := api.Session{Token: "first", User: "zoë", Expires: time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC)}
	home := t.TempDir()
	withoutKeyring := func() {
		assert.ErrorContains(t, keyring.Save(school, session), "cannot be kept")
		_, found := keyring.Load(school)
		assert.False(t, found)
		assert.NoError(t, keyring.Forget(school))
	}
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", "unix:path="+filepath.Join(home, "none"))
	withoutKeyring()

	require.NoError(t, os.WriteFile(filepath.Join(home, "bus.conf"), []byte(busConfig), 0o600))
	bus := exec.CommandContext(t.Context(), "dbus-daemon", "--config-file", filepath.Join(home, "bus.conf"), "--nofork", "--print-address")
	output, err := bus.StdoutPipe()
	require.NoError(t, err)
	start(t, bus)
	address, err := bufio.NewReader(output).ReadString('\n')
	require.NoError(t, err)
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", strings.TrimSpace(address))
	withoutKeyring()

	daemon := exec.CommandContext(t.Context(), "gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets")
	daemon.Env = append(os.Environ(), "HOME="+home, "XDG_DATA_HOME="+home, "XDG_RUNTIME_DIR="+home, "GNOME_KEYRING_CONTROL=")
	daemon.Stdin = strings.NewReader("the keyring's password")
	start(t, daemon)
	require.Eventually(t, func() bool { return keyring.Save(school, session) == nil }, 20*time.Second, 50*time.Millisecond)

	_, found := keyring.Load(other)
	assert.False(t, found, "each server has its own")
	require.NoError(t, keyring.Save(other, api.Session{Token: "another", User: "student"}))
	session.Token = "second"
	require.NoError(t, keyring.Save(school, session))
	loaded, _ := keyring.Load(school)
	assert.Equal(t, session, loaded)

	require.NoError(t, keyring.Forget(school))
	require.NoError(t, keyring.Forget(school))
	_, found = keyring.Load(school)
	assert.False(t, found)
	loaded, _ = keyring.Load(other)
	assert.Equal(t, api.Token("another"), loaded.Token)
}
