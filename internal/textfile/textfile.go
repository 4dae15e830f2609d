// Package textfile reads the small text files that users bring, however they were saved.
package textfile

import (
	"fmt"
	"io"
)

// The limits on any such file.
const (
	MaxBytes = 32 << 20
	MaxDepth = 200
)

// ErrTooLarge is the error for a file of more than MaxBytes.
var ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d MB", MaxBytes>>20)

// Error is a fault at a line of a file.
type Error struct {
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// Errorf describes a fault at a line.
func Errorf(line int, format string, args ...any) error {
	return &Error{Line: line, Cause: fmt.Sprintf(format, args...)}
}

// Read gives all of a file, as [Decode] does.
func Read(r io.Reader) (string, error) {
	data, err := readAll(r)
	if err != nil {
		return "", err
	}
	return Decode(data)
}

// ReadIn gives all of a file, as [DecodeIn] does.
func ReadIn(r io.Reader, page CodePage) (string, CodePage, error) {
	data, err := readAll(r)
	if err != nil {
		return "", "", err
	}
	return DecodeIn(data, page)
}

func readAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err == nil && len(data) > MaxBytes {
		return nil, ErrTooLarge
	}
	return data, err
}
