package foreign

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"reprise/internal/clock"
	"reprise/timeline"
)

// Seconds converts to the nearest millisecond.
func Seconds(seconds float64) (timeline.Offset, error) {
	const longest = 1e9
	if !(seconds > -0.0005 && seconds < longest) {
		return 0, fmt.Errorf("%g seconds is not a time in a recording", seconds)
	}
	// By way of microseconds, so that a half written in decimals always rounds up.
	return timeline.Offset((math.Round(seconds*1e6) + 500) / 1000), nil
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
func ParseTime(text string) (timeline.Offset, error) {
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

// ParseSpan reads a start and an end.
func ParseSpan(start, end string) (span timeline.Bubble, err error) {
	if span.Start, err = ParseTime(start); err == nil {
		span.End, err = ParseTime(end)
	}
	return span, err
}

// FormatSeconds gives seconds with three decimals.
func FormatSeconds(offset timeline.Offset) string {
	return fmt.Sprintf("%d.%03d", offset/1000, offset%1000)
}

// Show gives an offset for a message.
func Show(offset timeline.Offset) string { return clock.Exact(clock.Duration(offset)) }
