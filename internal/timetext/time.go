// Package timetext reads and writes the times and lines of label files and
// spreadsheets, as programs and people write them.
package timetext

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"reprise/internal/clock"
)

// Seconds converts to the nearest millisecond.
func Seconds(seconds float64) (time.Duration, error) {
	const longest = 1e9
	if !(seconds > -0.0005 && seconds < longest) {
		return 0, fmt.Errorf("%g seconds is not a time in a recording", seconds)
	}
	// By way of microseconds, so that a half written in decimals always rounds up.
	return time.Duration((math.Round(seconds*1e6)+500)/1000) * time.Millisecond, nil
}

var (
	decimal = regexp.MustCompile(`^[+-]?(?:\d+\.?|\d*[.,]\d+)(?:[eE][+-]?\d+)?$`)
	// grouped has thousands in a form that cannot be taken for decimals.
	grouped = regexp.MustCompile(`^(?:(\d{1,3}(?:,\d{3})+)(\.\d+)|(\d{1,3}(?:\.\d{3})+)(,\d+)|(\d{1,3}(?:[ '’\x{A0}\x{202F}]\d{3})+)([.,]\d+)?)$`)
)

// ParseNumber reads a number with a decimal point or comma.
func ParseNumber(text string) (float64, bool) {
	if text = strings.TrimSpace(text); !decimal.MatchString(text) {
		parts := grouped.FindStringSubmatch(text)
		if parts == nil {
			return 0, false
		}
		digits := strings.FieldsFunc(parts[1]+parts[3]+parts[5], func(r rune) bool { return r < '0' || r > '9' })
		text = strings.Join(digits, "") + parts[2] + parts[4] + parts[6]
	}
	number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return number, err == nil
}

// ParseTime reads seconds, m:ss or h:mm:ss.
func ParseTime(text string) (time.Duration, error) {
	if seconds, ok := ParseNumber(text); ok {
		return Seconds(seconds)
	}
	duration, err := clock.Parse(text)
	if err != nil {
		return 0, fmt.Errorf("“%.40s” is not a time like 65.25 or 1:05.25", strings.TrimSpace(text))
	}
	return Seconds(duration.Seconds())
}

// IsTime reports whether text is written as a time, even an impossible one.
func IsTime(text string) bool {
	_, isNumber := ParseNumber(text)
	_, err := clock.Parse(text)
	return isNumber || err == nil && !strings.HasSuffix(text, ",") // which would be a separator
}

// FormatSeconds gives seconds with three decimals.
func FormatSeconds(d time.Duration) string {
	milliseconds := max(d, 0).Round(time.Millisecond).Milliseconds()
	return fmt.Sprintf("%d.%03d", milliseconds/1000, milliseconds%1000)
}
