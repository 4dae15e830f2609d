package library

import (
	"context"
	"encoding/json"
	"fmt"
	"io"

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
	received, err := l.shelf.Receive(content)
	if err != nil {
		return "", err
	}
	if _, err := l.facts(received.SHA256); err == nil {
		return received.SHA256, nil
	}
	if err := l.examine(ctx, received); err != nil {
		l.shelf.Discard(received.SHA256)
		return "", err
	}
	return received.SHA256, nil
}

func (l *Library) examine(ctx context.Context, received files.Received) error {
	file, err := l.shelf.OpenReceived(received.SHA256)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	facts, index, err := ingest.Examine(ctx, io.NewSectionReader(file, 0, received.Size))
	if err != nil {
		return err
	}
	facts.File.SHA256, facts.File.MD5, facts.File.Size = received.SHA256, received.MD5, received.Size
	if facts.File.Format.DocumentType() == catalog.Sound {
		if err := l.shelf.SaveDerived(received.SHA256, seekIndex, index); err != nil {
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
		seen := map[catalog.ID]bool{}
		for _, group := range ingest.Groups(sources) {
			imported, err := ingest.Save(tx, group)
			if err != nil {
				return err
			}
			if !seen[imported.ID] {
				seen[imported.ID], ids, result.Containers = true, append(ids, imported.ID), append(result.Containers, imported)
			}
		}
		return search.Reindex(tx, ids)
	})
	return result, err
}
