//go:build linux

package e2e

import (
	"fmt"
	"maps"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

// BenchmarkOpening has Reprise and Sonic Visualiser each open the same 75-minute file, from an empty home.
// Both then decode it all for its waveform, so the file is open when the program has nothing more to do.
func BenchmarkOpening(b *testing.B) {
	const peer = "sonic-visualiser"
	if _, err := exec.LookPath(peer); err != nil {
		b.Skip(err)
	}
	said, err := exec.Command("env", "QT_QPA_PLATFORM=offscreen", peer, "--version").CombinedOutput()
	version := regexp.MustCompile(`(?m)^[\d.]+$`).Find(said)
	require.NotEmpty(b, version, "%v: %s", err, said)
	// This is the answer to its first question, and keeps it off the network.
	settings := fmt.Sprintf("[Preferences]\nnetwork-permission=false\nnetwork-permission-%s=false\n", version)
	for extension := range longFormats {
		b.Run(extension, func(b *testing.B) {
			file, d := longFile(b, extension), startDark(b)
			open := func(name, program string, args ...string) {
				began := time.Now()
				process := d.Run(program, args...)
				defer process.Stop()
				d.Await("a window with the file", func() bool {
					return slices.ContainsFunc(slices.Collect(maps.Keys(d.Windows())), func(title string) bool { return strings.Contains(title, "Long") })
				})
				b.ReportMetric(lastBusy(process).Sub(began).Seconds(), name+"-s")
				b.ReportMetric(process.PeakMegabytes(), name+"-MB")
				require.True(b, process.Running(), process.Output())
			}
			open("reprise", reprise, file)
			fixture.Write(b, filepath.Join(d.Home, ".config", peer, "Sonic Visualiser.conf"), []byte(settings))
			open("peer", peer, "--no-osc", "--no-splash", file)
			b.ReportMetric(0, "ns/op")
		})
	}
}

// lastBusy waits until a program has used under a quarter of a core for three seconds, and tells when that began.
func lastBusy(process *desktop.Process) time.Time {
	const step, quiet = 200 * time.Millisecond, 3 * time.Second
	busy := time.Now()
	for time.Since(busy) < quiet {
		before := process.ProcessorTime()
		if time.Sleep(step); process.ProcessorTime()-before >= step/4 {
			busy = time.Now()
		}
	}
	return busy
}
