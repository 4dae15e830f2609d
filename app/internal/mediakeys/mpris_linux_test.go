package mediakeys

import (
	"bufio"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/godbus/dbus/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// privateBus starts a real session bus that ends with the test.
func privateBus(t *testing.T) *dbus.Conn {
	daemon := exec.CommandContext(t.Context(), "dbus-daemon", "--session", "--nofork", "--print-address")
	output, err := daemon.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, daemon.Start())
	t.Cleanup(func() { _ = daemon.Wait() })
	address, err := bufio.NewReader(output).ReadString('\n')
	require.NoError(t, err)
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", strings.TrimSpace(address))
	bus, err := dbus.ConnectSessionBus(dbus.WithContext(t.Context()))
	require.NoError(t, err)
	return bus
}

func TestTheDesktopSeesAndWorksThePlayer(t *testing.T) {
	player, asked := privateBus(t).Object(busName, path), make(chan string, 1)
	ask := func(what string) func() { return func() { asked <- what } }
	publish := Serve(t.Context(), Controls{
		Play: ask("play"), Pause: ask("pause"), PlayPause: ask("toggle"), Next: ask("next"), Previous: ask("previous"),
		SeekBy: func(by time.Duration) { asked <- by.String() },
	})
	publish(State{Title: "F\xfcr Elise", Open: true, Playing: true, Position: time.Second, Length: time.Minute})
	require.Eventually(t, func() bool {
		status, err := player.GetProperty(playerFace + ".PlaybackStatus")
		return err == nil && status.Value() == "Playing"
	}, 30*time.Second, 10*time.Millisecond)
	var told map[string]dbus.Variant
	require.NoError(t, player.StoreProperty(playerFace+".Metadata", &told))
	assert.Equal(t, "Fr Elise", told["xesam:title"].Value())
	assert.Equal(t, int64(60_000_000), told["mpris:length"].Value())

	for method, want := range map[string]string{"Play": "play", "Pause": "pause", "PlayPause": "toggle", "Next": "next", "Previous": "previous"} {
		require.NoError(t, player.Call(playerFace+"."+method, 0).Err)
		assert.Equal(t, want, <-asked)
	}
	require.NoError(t, player.Call(playerFace+".Seek", 0, int64(-5_000_000)).Err)
	assert.Equal(t, "-5s", <-asked)
}
