//go:build linux

// Package desktop gives a test a private X display and sound card, on which it
// can run real programs, press keys, read the screen and record what is played.
package desktop

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// patience is generous, since it is only ever spent on a failure.
const patience = 30 * time.Second

// Desktop is a display with a window manager, a sound server, and an empty home folder.
type Desktop struct {
	// Home is the user's home folder.
	Home string

	t      testing.TB
	folder string
	env    []string
	screen *screen
}

// Start makes a desktop of 1280 by 720 that ends with the test.
func Start(t testing.TB) *Desktop {
	t.Helper()
	for _, tool := range []string{"Xvfb", "openbox", "xdotool", "xwininfo", "pulseaudio", "parec"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			t.Skipf("%s is not installed; `make test` installs it", tool)
		}
	}
	// t.TempDir could be too long a path for a socket.
	folder, err := os.MkdirTemp("", "desktop")
	require.NoError(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	d := &Desktop{t: t, folder: folder}
	d.env = []string{"PATH=" + os.Getenv("PATH"), "LANG=C.UTF-8", "XDG_RUNTIME_DIR=" + folder, "PULSE_SERVER=unix:" + d.socket()}
	d.NewHome()
	d.startDisplay()
	d.Run("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no",
		"--load=module-null-sink sink_name="+sink+" norewinds=1 rate="+strconv.Itoa(Rate),
		"--load=module-native-protocol-unix auth-anonymous=1 socket="+d.socket())
	ready := filepath.Join(folder, "managed")
	d.Run("openbox", "--startup", "touch "+ready)
	d.Await("the window manager and the sound server", func() bool {
		_, unmanaged := os.Stat(ready)
		return unmanaged == nil && d.command("pactl", "info").Run() == nil
	})
	return d
}

func (d *Desktop) socket() string { return filepath.Join(d.folder, "pulse.sock") }

// NewHome gives the programs that start from now on an empty home folder.
func (d *Desktop) NewHome() {
	var err error
	d.Home, err = os.MkdirTemp(d.folder, "home")
	require.NoError(d.t, err)
	d.Setenv("HOME", d.Home)
	require.NoError(d.t, os.WriteFile(filepath.Join(d.Home, ".asoundrc"), []byte("pcm.!default pulse\n"), 0o644))
}

// Setenv sets a variable for the programs that start from now on.
func (d *Desktop) Setenv(name, value string) { d.env = append(d.env, name+"="+value) }

func (d *Desktop) startDisplay() {
	answer, number, err := os.Pipe()
	require.NoError(d.t, err)
	command := d.command("Xvfb", "-displayfd", "3", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-nocursor", "-fbdir", d.folder)
	command.ExtraFiles = []*os.File{number}
	server := d.start(command)
	require.NoError(d.t, number.Close())
	display, err := bufio.NewReader(answer).ReadString('\n')
	require.NoError(d.t, err, "Xvfb did not start: %s", server.Output())
	require.NoError(d.t, answer.Close())
	d.Setenv("DISPLAY", ":"+strings.TrimSpace(display))
	d.screen = mapScreen(d.t, filepath.Join(d.folder, "Xvfb_screen0"))
}

func (d *Desktop) command(program string, args ...string) *exec.Cmd {
	command := exec.Command(program, args...)
	command.Env, command.Dir = d.env, d.folder
	return command
}

// Await waits for a condition, and fails the test if it does not come.
func (d *Desktop) Await(what string, condition func() bool) {
	d.t.Helper()
	d.await(what, 25*time.Millisecond, condition)
}

// Watch is Await for a condition that is cheap to check, and tells when it came.
func (d *Desktop) Watch(what string, condition func() bool) time.Time {
	d.t.Helper()
	d.await(what, time.Millisecond, condition)
	return time.Now()
}

func (d *Desktop) await(what string, every time.Duration, condition func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(patience); !condition(); time.Sleep(every) {
		if time.Now().After(deadline) {
			d.t.Fatalf("gave up waiting for %s; the screen is in %s", what, d.screen.keep())
		}
	}
}
