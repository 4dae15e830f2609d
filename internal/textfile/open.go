package textfile

import (
	"errors"
	"io"
	"os"
)

// HeadBytes is as far into a file as its kind is looked for.
const HeadBytes = 64 << 10

// ErrNotOrdinary refuses a folder, a pipe or a device.
var ErrNotOrdinary = errors.New("it is not an ordinary file")

// Open opens only an ordinary file, since a pipe or a device could make it wait for ever.
func Open(path string) (file *os.File, size int64, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, 0, err
	}
	if !info.Mode().IsRegular() {
		return nil, 0, ErrNotOrdinary
	}
	file, err = os.Open(path)
	return file, info.Size(), err
}

// Head gives the first bytes of an ordinary file, by which to tell its kind, or none if it cannot be read.
func Head(path string) []byte {
	file, _, err := Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	head, _ := io.ReadAll(io.LimitReader(file, HeadBytes)) // what could be read decides
	return head
}
