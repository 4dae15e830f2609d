package library

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // the formats of covers
	_ "image/png"
	"io"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/ingest"
	"reprise/internal/tags"
)

// keepCover makes a track's cover permanent: the picture beside it, or else the one in it.
// It gives nil if there is none.
func (l *Library) keepCover(source ingest.Source) (*catalog.Picture, error) {
	if source.Facts.File.Format.DocumentType() != catalog.Sound {
		return nil, nil
	}
	if source.Cover != "" {
		facts, err := l.Facts(source.Cover)
		if err != nil {
			return nil, fmt.Errorf("an upload of the cover of %s is %w", source.Path, ErrNotFound)
		}
		if format := facts.File.Format; format == catalog.JPEG || format == catalog.PNG {
			return &catalog.Picture{SHA256: source.Cover, Size: facts.File.Size}, l.shelf.Keep(source.Cover)
		}
	}
	file, err := l.File(source.Facts.File.SHA256)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	picture := tags.Cover(io.NewSectionReader(file, 0, source.Facts.File.Size))
	if !isPicture(picture) {
		return nil, nil
	}
	digest, err := l.shelf.Receive(bytes.NewReader(picture), func(files.Received, io.ReaderAt) error { return nil })
	if err != nil {
		return nil, err
	}
	return &catalog.Picture{SHA256: digest, Size: int64(len(picture))}, l.shelf.Keep(digest)
}

func isPicture(content []byte) bool {
	_, _, err := image.DecodeConfig(bytes.NewReader(content))
	return err == nil
}
