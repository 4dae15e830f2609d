//go:build unix

package align_test

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/align"
	"reprise/internal/fixture"
	"reprise/player"
)

// onDisc makes a take a stereo FLAC at 44.1 kHz, with a hiss that makes it as slow to decode as a real one.
func onDisc(b *testing.B, k take) take {
	path := filepath.Join(b.TempDir(), "disc.flac")
	fixture.Run(b, "ffmpeg", "-v", "error", "-i", string(k.sound[0].Media.(player.File)), "-filter_complex",
		"aformat=fltp:44100:mono[music];anoisesrc=r=44100:a=0.003:seed=1,aformat=fltp:44100:mono[hiss];[music][hiss]amerge,pan=stereo|c0=c0+c1|c1=0.7*c0-0.9*c1",
		"-sample_fmt", "s16", path)
	k.sound = whole(path)
	return k
}

func processorTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	require.NoError(b, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// The targets are 10 seconds for 10 minutes, and 90 seconds and 500 MB for an hour.
func BenchmarkRecordings(b *testing.B) {
	for _, minutes := range []int{10, 60} {
		b.Run(fmt.Sprintf("%d minutes", minutes), func(b *testing.B) {
			// The music never recurs, but for a repeat that only the second takes.
			count := minutes * 40
			first := onDisc(b, performance{bars: bars(0, count), seed: 1, barLength: 1.5}.record(b))
			second := onDisc(b, performance{bars: bars(0, count/4, 0, count), seed: 2, barLength: 1.2, semitones: -1.2}.record(b))
			debug.FreeOSMemory()
			// On Linux this forgets the peak so far.
			reset := os.WriteFile("/proc/self/clear_refs", []byte("5"), 0)
			var al *align.Alignment
			before := processorTime(b)
			for b.Loop() {
				var err error
				al, err = align.Recordings(b.Context(), first.sound, second.sound, nil)
				require.NoError(b, err)
			}
			b.ReportMetric((processorTime(b)-before).Seconds()/float64(b.N), "cpu-s/op")
			b.ReportMetric(100*measure(al, first, second).within100ms(), "%-within-100ms")
			if reset == nil {
				var kilobytes float64
				_, peak, _ := strings.Cut(string(fixture.Read(b, "/proc/self/status")), "VmHWM:")
				_, err := fmt.Sscan(peak, &kilobytes)
				require.NoError(b, err)
				b.ReportMetric(kilobytes/1024, "peak-MB")
			}
		})
	}
}
