package api

import (
	"time"

	"reprise/internal/catalog"
)

// Action is what an Event did.
type Action string

// The actions.
const (
	// Ingested is the making of a media object, by which files enter the library.
	Ingested Action = "ingested"
	Created  Action = "created"
	Changed  Action = "changed"
	Deleted  Action = "deleted"
	// These have the subject "library", or a record that has a faulty file.
	Verified   Action = "verified"
	BackedUp   Action = "backed-up"
	FromBackup Action = "restored"
)

// Of gives the action as it is called for a type of record.
func (a Action) Of(t catalog.Type) Action {
	if a == Created && t == catalog.TypeMediaObject {
		return Ingested
	}
	return a
}

// Event is a line of the library's log.
type Event struct {
	Number int64     `json:"number"`
	Time   time.Time `json:"time"`
	User   string    `json:"user"`
	// Address is empty for a program that has the library's folder open.
	Address string `json:"address,omitempty"`
	Action  Action `json:"action"`
	// Subject is the ID of a record, or as in "user ann".
	Subject string `json:"subject"`
	Detail  string `json:"detail,omitempty"`
}

// EventsInAPage is the most that one request gives.
const EventsInAPage = 1000

// EventQuery chooses events. An empty field chooses all.
type EventQuery struct {
	Subject, User string
	Action        Action
	Since         time.Time
	// Before is the Number of the last event on the page before.
	Before int64
}

// Events is a page of the log, the latest first.
type Events struct {
	Events []Event `json:"events"`
}
