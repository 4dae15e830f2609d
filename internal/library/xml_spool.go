package library

import (
	"bufio"
	"encoding/json"
	"io"
	"os"

	"reprise/internal/api"
)

// spool is a list of containers that is too long to keep in memory.
type spool struct {
	file   *os.File
	buffer *bufio.Writer
}

func newSpool() (*spool, error) {
	file, err := os.CreateTemp("", "reprise-import-")
	if err != nil {
		return nil, err
	}
	_ = os.Remove(file.Name()) // where an open file can go, even a crash then leaves nothing
	return &spool{file, bufio.NewWriter(file)}, nil
}

func (s *spool) close() {
	_ = s.file.Close() // nothing in it is wanted now
	_ = os.Remove(s.file.Name())
}

func (s *spool) add(container api.Imported) error { return json.NewEncoder(s.buffer).Encode(container) }

// drain gives them some at a time. It calls take at least once.
func (s *spool) drain(take func([]api.Imported)) error {
	const atOnce = 500
	if err := s.buffer.Flush(); err != nil {
		return err
	}
	if _, err := s.file.Seek(0, io.SeekStart); err != nil {
		return err
	}
	var some []api.Imported
	for decoder := json.NewDecoder(s.file); decoder.More(); {
		if len(some) == atOnce {
			take(some)
			some = nil
		}
		some = append(some, api.Imported{})
		if err := decoder.Decode(&some[len(some)-1]); err != nil {
			return err
		}
	}
	take(some)
	return nil
}
