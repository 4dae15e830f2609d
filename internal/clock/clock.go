// Package clock writes places in a recording as people read them.
package clock

import (
	"fmt"
	"time"
)

// Format gives m:ss, or h:mm:ss from an hour on. It rounds down, as a clock does.
func Format(d time.Duration) string {
	seconds := int64(max(d, 0) / time.Second)
	if seconds >= 3600 {
		return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
	}
	return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
}

// Duration converts an offset in sound.
func Duration[Milliseconds ~int64](offset Milliseconds) time.Duration {
	const longest = 1 << 42 // over a century, and far from overflowing
	return time.Duration(min(int64(offset), longest)) * time.Millisecond
}

// Offset converts to an offset in sound, rounding down.
func Offset[Milliseconds ~int64](d time.Duration) Milliseconds { return Milliseconds(d.Milliseconds()) }
