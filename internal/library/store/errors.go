package store

import "errors"

// Errors of the store wrap these.
var (
	// ErrNotFound is for something that the library lacks.
	ErrNotFound = errors.New("not in this library")
	// ErrBusy is for a transaction whose turn did not come.
	ErrBusy = errors.New("the library is busy, perhaps with a long import; try again later")
	// ErrFull is for a change that there was no room for.
	ErrFull = errors.New("the disk that holds the library's database is full, so the change was not saved")
	// ErrUnreachable is for a PostgreSQL that does not answer. The next transaction connects again.
	ErrUnreachable = errors.New("the library's database cannot be reached")
	// ErrMoved is for a program that goes by where a library used to be.
	ErrMoved = errors.New("the library has been moved")
	// ErrTooLong is for text that PostgreSQL cannot index.
	ErrTooLong = errors.New("an ID or a name is too long for PostgreSQL, which takes about 2,700 bytes")
)
