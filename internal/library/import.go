package library

import (
	"context"
	"fmt"
	"io"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/ingest"
	"reprise/internal/library/search"
	"reprise/internal/library/store"
	"reprise/internal/tags"
	"reprise/internal/textfile"
)

// Import makes containers of uploads, all or none. The files are made permanent
// first, so that no record ever names a file that is not there.
func (l *Library) Import(ctx context.Context, request api.ImportRequest) (api.ImportResult, error) {
	sources := make([]ingest.Source, len(request.Files))
	for i, file := range request.Files {
		facts, err := l.Facts(file.SHA256)
		if err != nil {
			return api.ImportResult{}, fmt.Errorf("an upload of %s is %w", file.Path, ErrNotFound)
		}
		if err := l.shelf.Keep(file.SHA256); err != nil {
			return api.ImportResult{}, err
		}
		if facts.File.Original != nil {
			if err := l.shelf.Keep(facts.File.SHA256); err != nil {
				return api.ImportResult{}, err
			}
		}
		if file.Encoding != "" && facts.File.Format.DocumentType() == catalog.Sound && facts.File.Original == nil {
			if facts.Tags, err = l.tagsIn(facts.File, textfile.CodePage(file.Encoding)); err != nil {
				return api.ImportResult{}, err
			}
		}
		sources[i] = ingest.Source{ImportFile: file, Facts: facts}
		if sources[i].Art, err = l.keepCover(sources[i]); err != nil {
			return api.ImportResult{}, err
		}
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

// tagsIn reads a kept file's tags again, since its facts hold only the guess.
func (l *Library) tagsIn(info catalog.FileInfo, page textfile.CodePage) (tags.Tags, error) {
	file, err := l.File(info.SHA256)
	if err != nil {
		return tags.Tags{}, err
	}
	defer func() { _ = file.Close() }()
	return tags.ReadIn(io.NewSectionReader(file, 0, info.Size), page), nil
}
