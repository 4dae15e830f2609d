package api

import "reprise/internal/access"

// Enrolment puts students in a group, and makes the group and the users that are missing.
type Enrolment struct {
	Students []Student `json:"students"`
	// Name and Expires, if not empty, become the group's.
	Name    string     `json:"name,omitempty"`
	Expires access.Day `json:"expires,omitempty"`
	// Replace takes everyone else out of the group.
	Replace bool `json:"replace,omitempty"`
	// Passwords has one made for each new user.
	Passwords bool `json:"passwords,omitempty"`
}

// Student is a line of a roster.
type Student struct {
	ID        access.UserID `json:"id"`
	FirstName string        `json:"first_name,omitempty"`
	LastName  string        `json:"last_name,omitempty"`
}

// Enrolled is what an Enrolment did.
type Enrolled struct {
	// Added are new users, and Joined are users who are new to the group.
	Added   []access.UserID `json:"added,omitempty"`
	Joined  []access.UserID `json:"joined,omitempty"`
	Stayed  []access.UserID `json:"stayed,omitempty"`
	Removed []access.UserID `json:"removed,omitempty"`
	// Expired are enrolled, but cannot sign in until their accounts are renewed.
	Expired   []access.UserID          `json:"expired,omitempty"`
	Passwords map[access.UserID]string `json:"passwords,omitempty"`
}
