// Package clock writes and reads places in a recording as people do.
package clock

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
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

// Exact is Format with milliseconds, as in 1:05.250.
func Exact(d time.Duration) string {
	return fmt.Sprintf("%s.%03d", Format(d), max(d, 0).Milliseconds()%1000)
}

var written = regexp.MustCompile(`^(?:(?:(\d{1,6}):)?(\d{1,6}):)?(\d{1,9})(?:[.,](\d*))?$`)

// Parse reads seconds, m:ss or h:mm:ss, with any decimals after a point or comma,
// to the nearest millisecond.
func Parse(text string) (time.Duration, error) {
	parts := written.FindStringSubmatch(strings.TrimSpace(text))
	number := func(digits string) time.Duration {
		n, _ := strconv.Atoi(digits) // the pattern allows only digits, or none for 0
		return time.Duration(n)
	}
	if parts == nil || parts[2] != "" && number(parts[3]) > 59 || parts[1] != "" && number(parts[2]) > 59 {
		return 0, fmt.Errorf("“%s” is not a time like 1:05.250", text)
	}
	fraction := number((parts[4] + "0000")[:4]) * time.Second / 10000
	return (number(parts[1])*time.Hour + number(parts[2])*time.Minute + number(parts[3])*time.Second + fraction).Round(time.Millisecond), nil
}
