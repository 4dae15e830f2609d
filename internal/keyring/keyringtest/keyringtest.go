// Package keyringtest runs a real keyring for a test, on a bus of its own.
package keyringtest

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/keyring"
)

// busConfig starts no service by itself, so the only keyring is the one that the test starts.
const busConfig = `<busconfig><type>session</type><listen>unix:tmpdir=/tmp</listen>
<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`

func run(t *testing.T, daemon *exec.Cmd) {
	t.Helper()
	if daemon.Err != nil {
		t.Skip(daemon.Err)
	}
	require.NoError(t, daemon.Start())
	t.Cleanup(func() { _ = daemon.Wait() })
}

// NoBus leaves the test with no keyring. It skips one on a system whose keyring cannot be kept from it.
func NoBus(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the test would use the keyring of whoever runs it")
	}
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", "none:")
}

// Bus gives the test a session bus with no keyring on it.
func Bus(t *testing.T) {
	NoBus(t)
	config := filepath.Join(t.TempDir(), "bus.conf")
	require.NoError(t, os.WriteFile(config, []byte(busConfig), 0o600))
	bus := exec.CommandContext(t.Context(), "dbus-daemon", "--config-file", config, "--nofork", "--print-address")
	output, err := bus.StdoutPipe()
	require.NoError(t, err)
	run(t, bus)
	address, err := bufio.NewReader(output).ReadString('\n')
	require.NoError(t, err)
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", strings.TrimSpace(address))
}

// Keyring starts an unlocked gnome-keyring on the test's Bus.
func Keyring(t *testing.T) {
	home := t.TempDir()
	daemon := exec.CommandContext(t.Context(), "gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets")
	daemon.Env = append(os.Environ(), "HOME="+home, "XDG_DATA_HOME="+home, "XDG_RUNTIME_DIR="+home, "GNOME_KEYRING_CONTROL=")
	daemon.Stdin = strings.NewReader("the keyring's password")
	run(t, daemon)
	require.Eventually(t, func() bool { return keyring.Save("ready", api.Session{}) == nil }, time.Minute, 50*time.Millisecond)
}
