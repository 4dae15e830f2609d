package library

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
	"reprise/internal/library/ingest"
	"reprise/internal/library/search"
	"reprise/internal/library/store"
)

const factsFile files.Derivative = "facts1"

// Upload takes in a file for Import. The error for a file that is damaged or of
// no known kind is an *ingest.RefusedError.
func (l *Library) Upload(ctx context.Context, content io.Reader) (catalog.Digest, error) {
	return l.shelf.Receive(content, func(received files.Received, file io.ReaderAt) error {
		if _, err := l.facts(received.SHA256); err == nil {
			return nil
		}
		return l.examine(ctx, received, file)
	})
}

func (l *Library) examine(ctx context.Context, received files.Received, file io.ReaderAt) error {
	facts, index, err := ingest.Examine(ctx, io.NewSectionReader(file, 0, received.Size))
	if err != nil {
		return err
	}
	facts.File.SHA256, facts.File.MD5, facts.File.Size = received.SHA256, received.MD5, received.Size
	if facts.File.Format.DocumentType() == catalog.Sound {
		if err := l.shelf.SaveDerived(received.SHA256, seekIndex, index); err != nil {
			return err
		}
		// Damage that only decoding finds does not keep the rest of a file from being played.
		_, _ = l.makePeaks(ctx, received.SHA256, io.NewSectionReader(file, 0, received.Size), index)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	document, err := json.Marshal(facts)
	if err != nil {
		return err
	}
	return l.shelf.SaveDerived(received.SHA256, factsFile, document)
}

func (l *Library) facts(digest catalog.Digest) (facts ingest.Facts, err error) {
	document, err := l.shelf.Derived(digest, factsFile)
	if err != nil {
		return facts, err
	}
	return facts, json.Unmarshal(document, &facts)
}

// Import makes containers of uploads, all or none. The files are made permanent
// first, so that no record ever names a file that is not there.
func (l *Library) Import(ctx context.Context, request api.ImportRequest) (api.ImportResult, error) {
	sources := make([]ingest.Source, len(request.Files))
	for i, file := range request.Files {
		facts, err := l.facts(file.SHA256)
		if err != nil {
			return api.ImportResult{}, fmt.Errorf("an upload of %s is %w", file.Path, ErrNotFound)
		}
		if err := l.shelf.Keep(file.SHA256); err != nil {
			return api.ImportResult{}, err
		}
		sources[i] = ingest.Source{ImportFile: file, Facts: facts}
	}
	result := api.ImportResult{Containers: []api.Imported{}}
	err := l.store.Update(ctx, func(tx *store.Tx) error {
		var ids []catalog.ID
		for _, group := range ingest.Groups(sources) {
			imported, err := ingest.Save(tx, group)
			if err != nil {
				return err
			}
			switch i := slices.Index(ids, imported.ID); {
			case i < 0:
				ids, result.Containers = append(ids, imported.ID), append(result.Containers, imported)
			case result.Containers[i].Outcome == api.Unchanged:
				result.Containers[i] = imported
			default:
				result.Containers[i].Title = imported.Title
			}
		}
		return search.Reindex(tx, ids)
	})
	return result, err
}
