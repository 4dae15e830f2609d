package api

import (
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"strconv"
	"time"

	"reprise/internal/access"
)

// Question asks what would be decided.
type Question struct {
	Service access.ServiceID
	// User is empty for a visitor who has not signed in.
	User      access.UserID
	Address   netip.Addr
	Replicate bool
	// Day is empty for today.
	Day access.Day
}

// Values gives the question as ParseQuestion reads it.
func (q Question) Values() url.Values {
	values := url.Values{"service": {string(q.Service)}, "user": {string(q.User)}, "day": {string(q.Day)}, "replicate": {strconv.FormatBool(q.Replicate)}}
	if q.Address.IsValid() {
		values.Set("address", q.Address.String())
	}
	return values
}

// ParseQuestion reads the query of a URL.
func ParseQuestion(values url.Values) (q Question, err error) {
	var badUser, badAddress error
	q.Service, err = access.ParseService(values.Get("service"))
	if text := values.Get("user"); text != "" {
		q.User, badUser = access.Name[access.UserID](text)
	}
	if text := values.Get("address"); text != "" {
		if q.Address, badAddress = netip.ParseAddr(text); badAddress != nil {
			badAddress = fmt.Errorf("%q is not an IP address", text)
		}
	}
	q.Replicate, q.Day = values.Get("replicate") == "true", access.Day(values.Get("day"))
	return q, errors.Join(err, badUser, badAddress, q.Day.Check())
}

// Values gives the query as ParseEventQuery reads it.
func (q EventQuery) Values() url.Values {
	return url.Values{
		"subject": {q.Subject}, "user": {q.User}, "action": {string(q.Action)},
		"since": {q.Since.Format(time.RFC3339)}, "before": {strconv.FormatInt(q.Before, 10)},
	}
}

// ParseEventQuery reads the query of a URL.
func ParseEventQuery(values url.Values) (q EventQuery, err error) {
	q = EventQuery{Subject: values.Get("subject"), User: values.Get("user"), Action: Action(values.Get("action"))}
	if text := values.Get("since"); text != "" {
		if q.Since, err = time.Parse(time.RFC3339, text); err != nil {
			return q, fmt.Errorf("since is %q, and must be a time like 2027-01-31T09:00:00Z", text)
		}
	}
	if text := values.Get("before"); text != "" {
		if q.Before, err = strconv.ParseInt(text, 10, 64); err != nil {
			return q, fmt.Errorf("before is %q, and must be the number of an event", text)
		}
	}
	return q, nil
}
