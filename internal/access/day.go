package access

import (
	"fmt"
	"time"
)

// Day is a date such as 2027-05-31, in the server's time zone. The empty Day is none.
type Day string

// DayOf gives the day on which a moment falls.
func DayOf(moment time.Time) Day { return Day(moment.Format(time.DateOnly)) }

// Check refuses a Day that is neither empty nor a date.
func (d Day) Check() error {
	if _, err := time.Parse(time.DateOnly, string(d)); d != "" && err != nil {
		return fmt.Errorf("%q is not a date like 2027-05-31", d)
	}
	return nil
}

// Past reports whether a last day is over. What expires on a day holds to its end.
func (d Day) Past(today Day) bool { return d != "" && d < today }
