package library

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/ingest"
)

const factsFile files.Derivative = "facts2"

// Upload takes in a file for Import. The error for a file that is damaged or of
// no known kind is an *ingest.RefusedError.
func (l *Library) Upload(ctx context.Context, content io.Reader) (catalog.Digest, error) {
	return l.shelf.Receive(ctx, content, func(received files.Received, file io.ReaderAt) error {
		known, err := l.Facts(ctx, received.SHA256)
		if err == nil && (known.File.Original == nil || known.File.Original.MD5 != "" && l.shelf.Intact(ctx, known.File.SHA256)) {
			return nil
		}
		var facts ingest.Facts
		whole := io.NewSectionReader(file, 0, received.Size)
		if format, foreign := ingest.ForeignFormat(whole); foreign {
			if facts, err = l.receiveCopy(ctx, format, received.Path); err == nil {
				facts, err = format.Describe(ctx, received.Path, whole, received.SHA256, facts), ctx.Err()
			}
		} else {
			facts, err = l.examine(ctx, received, file)
		}
		if err != nil {
			return err
		}
		document, err := json.Marshal(facts)
		if err != nil {
			return err
		}
		return l.shelf.SaveDerived(ctx, received.SHA256, factsFile, document)
	})
}

// receiveCopy takes in a playable copy of the file at a path, as if it had been uploaded.
func (l *Library) receiveCopy(ctx context.Context, format ingest.Foreign, original string) (facts ingest.Facts, err error) {
	path := original + "-copy"
	defer func() { _ = os.Remove(path) }() // else it goes with other leftovers
	err = format.Copy(ctx, original, path)
	if err = cmp.Or(stillRoom(path+"-room"), err); err != nil {
		return facts, err
	}
	made, err := os.Open(path)
	if err != nil {
		return facts, err
	}
	defer func() { _ = made.Close() }()
	_, err = l.shelf.Receive(ctx, made, func(received files.Received, file io.ReaderAt) error {
		facts, err = l.examine(ctx, received, file)
		return err
	})
	return facts, err
}

func (l *Library) examine(ctx context.Context, received files.Received, file io.ReaderAt) (ingest.Facts, error) {
	facts, index, err := ingest.Examine(ctx, io.NewSectionReader(file, 0, received.Size))
	if err != nil {
		return facts, err
	}
	facts.File.SHA256, facts.File.MD5, facts.File.Size = received.SHA256, received.MD5, received.Size
	if facts.File.Format.DocumentType() == catalog.Sound {
		if err := l.shelf.SaveDerived(ctx, received.SHA256, seekIndex, index); err != nil {
			return facts, err
		}
		// Damage that only decoding finds does not keep the rest of a file from being played.
		_, _ = l.makePeaks(ctx, received.SHA256, io.NewSectionReader(file, 0, received.Size), index)
	}
	return facts, ctx.Err()
}

// Facts gives what Upload found in a file.
func (l *Library) Facts(ctx context.Context, digest catalog.Digest) (facts ingest.Facts, err error) {
	document, err := l.shelf.Derived(ctx, digest, factsFile)
	if err != nil {
		return facts, err
	}
	err = json.Unmarshal(document, &facts)
	return facts, err
}

// uploaded gives the facts of a file that an import names.
func (l *Library) uploaded(ctx context.Context, digest catalog.Digest, path string) (ingest.Facts, error) {
	facts, err := l.Facts(ctx, digest)
	return facts, orNotUploaded(err, path)
}

// keep makes an upload permanent, with its playable copy.
func (l *Library) keep(ctx context.Context, source ingest.Source) error {
	err := l.shelf.Keep(ctx, source.SHA256)
	if made := source.Facts.File.SHA256; err == nil && made != source.SHA256 {
		err = l.shelf.Keep(ctx, made)
	}
	return orNotUploaded(err, source.Path)
}

func orNotUploaded(err error, path string) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("an upload of %s is %w", path, ErrNotFound)
	}
	return err
}
