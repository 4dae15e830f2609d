package api

import (
	"time"

	"reprise/internal/access"
)

// Info describes a library, and what the one who asks may do in it.
type Info struct {
	// ReadOnly means that they may not catalogue.
	ReadOnly bool `json:"read_only"`
	// Closed means that they may not even read the catalogue.
	Closed        bool `json:"closed,omitempty"`
	Administrator bool `json:"administrator,omitempty"`
	// Accounts means that the library is served, and has users who can sign in.
	Accounts bool `json:"accounts,omitempty"`
	// User and Name are empty unless they have.
	User access.UserID `json:"user,omitempty"`
	Name string        `json:"name,omitempty"`
}

// Token stands for a user who has signed in. It is sent as "Authorization: Bearer".
type Token string

// Credentials ask for a Session.
type Credentials struct {
	User     string `json:"user"`
	Password string `json:"password"`
}

// Session is a sign-in.
type Session struct {
	Token   Token         `json:"token"`
	User    access.UserID `json:"user"`
	Expires time.Time     `json:"expires"`
}

// PasswordChange sets a password. An administrator gives no Old one.
type PasswordChange struct {
	Old string `json:"old,omitempty"`
	New string `json:"new"`
}

// Permissions are what the one who asks may do with a container's media.
type Permissions struct {
	Display   access.Decision `json:"display"`
	Replicate access.Decision `json:"replicate"`
}

// List is all the users, groups, IP lists or services.
type List[T any] struct {
	Items []*T `json:"items"`
}
