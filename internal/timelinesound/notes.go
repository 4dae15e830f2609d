package timelinesound

import (
	"io"
	"os"

	"reprise/internal/api"
	"reprise/internal/cue"
	"reprise/internal/tags"
)

// Notes are what a sound file says of itself. Sheet and Cover may be nil.
type Notes struct {
	Tags  tags.Tags
	Sheet *api.Sheet
	Cover []byte
}

// Notes reads those of a Sound that is one file.
func (s *Sound) Notes() (Notes, error) {
	if s.file == nil {
		return Notes{}, nil
	}
	file, err := os.Open(s.file.path)
	if err != nil {
		return Notes{}, err
	}
	defer func() { _ = file.Close() }()
	stat, err := file.Stat()
	if err != nil {
		return Notes{}, err
	}
	whole := io.NewSectionReader(file, 0, stat.Size())
	return Notes{tags.Read(whole), cue.Embedded(whole, s.file.sampleRate, ""), tags.Cover(whole)}, nil
}
