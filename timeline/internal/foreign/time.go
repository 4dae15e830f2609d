package foreign

import (
	"reprise/internal/clock"
	"reprise/internal/timetext"
	"reprise/timeline"
)

// Seconds converts to the nearest millisecond.
func Seconds(seconds float64) (timeline.Offset, error) {
	d, err := timetext.Seconds(seconds)
	return clock.Offset[timeline.Offset](d), err
}

// ParseTime reads seconds, m:ss or h:mm:ss.
func ParseTime(text string) (timeline.Offset, error) {
	d, err := timetext.ParseTime(text)
	return clock.Offset[timeline.Offset](d), err
}

func parseSpan(start, end string) (span timeline.Bubble, err error) {
	if span.Start, err = ParseTime(start); err == nil {
		span.End, err = ParseTime(end)
	}
	return span, err
}

// FormatSeconds gives seconds with three decimals.
func FormatSeconds(offset timeline.Offset) string {
	return timetext.FormatSeconds(clock.Duration(offset))
}
