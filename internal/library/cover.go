package library

import (
	"bytes"
	"context"
	"image"
	_ "image/jpeg" // the formats of covers
	_ "image/png"
	"io"

	"reprise/internal/catalog"
	"reprise/internal/library/ingest"
	"reprise/internal/tags"
)

// keepCover makes a track's cover permanent: the picture beside it, or else the one in it.
// It gives nil if there is none.
func (l *Library) keepCover(ctx context.Context, source ingest.Source) (*catalog.Picture, error) {
	if source.Facts.File.Format.DocumentType() != catalog.Sound {
		return nil, nil
	}
	if source.Cover != "" {
		path := "the cover of " + source.Path
		facts, err := l.uploaded(ctx, source.Cover, path)
		if err != nil {
			return nil, err
		}
		if format := facts.File.Format; format == catalog.JPEG || format == catalog.PNG {
			return &catalog.Picture{SHA256: source.Cover, MD5: facts.File.MD5, Size: facts.File.Size}, orNotUploaded(l.shelf.Keep(ctx, source.Cover), path)
		}
	}
	var picture []byte
	if err := l.peruse(ctx, source.Facts.File.SHA256, func(whole *io.SectionReader) { picture = tags.Cover(whole) }); err != nil || !isPicture(picture) {
		return nil, err
	}
	sums, err := l.shelf.Add(ctx, bytes.NewReader(picture))
	return &catalog.Picture{SHA256: sums.SHA256, MD5: sums.MD5, Size: sums.Size}, err
}

func isPicture(content []byte) bool {
	_, _, err := image.DecodeConfig(bytes.NewReader(content))
	return err == nil
}
