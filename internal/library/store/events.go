package store

import (
	"strconv"
	"time"

	"reprise/internal/api"
)

// Log adds an event, which names the transaction's User and Address.
func (t *Tx) Log(action api.Action, subject, detail string) error {
	return t.exec(`INSERT INTO events (time, actor, address, action, subject, detail) VALUES (?, ?, ?, ?, ?, ?)`,
		time.Now().UnixMilli(), t.User, t.Address, string(action), subject, detail)
}

// Events lists those that a query asks for, the latest first.
func (t *Tx) Events(query api.EventQuery) ([]api.Event, error) {
	where, args := "", []any{query.Since.UnixMilli()}
	for _, field := range [][2]string{{"subject", query.Subject}, {"actor", query.User}, {"action", string(query.Action)}} {
		if field[1] != "" {
			where, args = where+" AND "+field[0]+" = ?", append(args, field[1])
		}
	}
	if query.Before > 0 {
		where, args = where+" AND number < ?", append(args, query.Before)
	}
	events := []api.Event{}
	err := t.eachRow(func(rows row) error {
		var e api.Event
		var milliseconds int64
		err := rows.Scan(&e.Number, &milliseconds, &e.User, &e.Address, &e.Action, &e.Subject, &e.Detail)
		e.Time = time.UnixMilli(milliseconds).UTC()
		events = append(events, e)
		return err
	}, `SELECT number, time, actor, address, action, subject, detail FROM events WHERE time >= ?`+where+` ORDER BY number DESC LIMIT `+strconv.Itoa(api.EventsInAPage), args...)
	return events, err
}
