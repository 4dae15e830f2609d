package library

import (
	"fmt"
	"math/rand/v2"
	"net/netip"
	"time"

	"reprise/internal/access"
	"reprise/internal/library/store"
)

// ThrottledError refuses to try a password for a while.
type ThrottledError struct{ Wait time.Duration }

func (e *ThrottledError) Error() string {
	return fmt.Sprintf("there have been too many wrong passwords; try again in %s", (e.Wait + time.Second - 1).Truncate(time.Second))
}

// debt is the failures under one key, as the time by which they will all be forgiven.
// It is in the store, so that several servers allow no more guesses than one.
type debt struct {
	Key   string    `json:"key"`
	Until time.Time `json:"until"`
}

const debts store.Kind[debt] = "attempts"

// throttle allows a burst of failures, and then one in each period.
type throttle struct {
	key    string
	burst  int
	period time.Duration
}

type throttleSet []throttle

// throttles stop one computer soon, without letting it lock a user out, and many computers later.
func throttles(user access.UserID, address netip.Addr) throttleSet {
	from := address.Unmap().String()
	if network, err := address.WithZone("").Prefix(64); err == nil && address.Unmap().Is6() {
		from = network.String() // one computer can have all of these
	}
	return throttleSet{
		{string(user) + " from " + from, 5, time.Minute},
		{string(user) + " from anywhere", 30, 30 * time.Second},
		{" anyone from " + from, 100, 3 * time.Second},
	}
}

func (t throttle) read(tx *store.Tx, now time.Time) (*debt, error) {
	d, err := debts.Get(tx, t.key)
	if d == nil || d.Until.Before(now) {
		d = &debt{t.key, now}
	}
	return d, err
}

func (set throttleSet) charge(tx *store.Tx, now time.Time) error {
	for _, t := range set {
		d, err := t.read(tx, now)
		if err != nil {
			return err
		}
		d.Until = d.Until.Add(t.period)
		if wait := d.Until.Sub(now) - time.Duration(t.burst)*t.period; wait > 0 {
			return &ThrottledError{wait}
		}
		if err := debts.Put(tx, t.key, d); err != nil {
			return err
		}
	}
	const sweepEvery = 100
	if rand.IntN(sweepEvery) > 0 {
		return nil
	}
	return debts.DeleteFunc(tx, "", func(d *debt) bool { return d.Until.Before(now) })
}

// refund takes back the charge of a right password, and clears that user's failures from that address.
func (set throttleSet) refund(tx *store.Tx) error {
	now := time.Now()
	for i, t := range set {
		d, err := t.read(tx, now)
		if err != nil {
			return err
		}
		if d.Until = d.Until.Add(-t.period); d.Until.After(now) && i > 0 {
			err = debts.Put(tx, t.key, d)
		} else {
			err = debts.Delete(tx, t.key)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func unthrottle(tx *store.Tx, user access.UserID) error {
	return debts.DeleteAll(tx, string(user)+" ")
}
