package library

import (
	"context"
	"io"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/cue"
	"reprise/internal/library/ingest"
	"reprise/internal/library/store"
	"reprise/internal/tags"
	"reprise/internal/textfile"
)

// Import makes containers of uploads, all or none. The files are made permanent
// first, so that no record ever names a file that is not there.
func (l *Library) Import(ctx context.Context, request api.ImportRequest) (api.ImportResult, error) {
	sources := make([]ingest.Source, len(request.Files))
	for i, file := range request.Files {
		facts, err := l.uploaded(ctx, file.SHA256, file.Path)
		if err != nil {
			return api.ImportResult{}, err
		}
		sources[i] = ingest.Source{ImportFile: file, Facts: facts}
		if err := l.keep(ctx, sources[i]); err != nil {
			return api.ImportResult{}, err
		}
		if file.Encoding != "" && facts.File.Format.DocumentType() == catalog.Sound && facts.File.Original == nil {
			if err := l.readTextIn(ctx, &sources[i].Facts, textfile.CodePage(file.Encoding)); err != nil {
				return api.ImportResult{}, err
			}
		}
		if sources[i].Art, err = l.keepCover(ctx, sources[i]); err != nil {
			return api.ImportResult{}, err
		}
	}
	result := api.ImportResult{Containers: []api.Imported{}}
	err := l.update(ctx, func(tx *store.Tx) error {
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
		return nil
	})
	return result, err
}

// LatestImports lists the containers that imports of media last made or changed, the latest first.
func (l *Library) LatestImports(ctx context.Context) (ids []catalog.ID, err error) {
	const most = 30
	err = l.store.View(ctx, func(tx *store.Tx) error {
		ids, err = tx.LatestImports(most)
		return err
	})
	return ids, err
}

// readTextIn reads a kept file's tags and sheet again, since its facts hold only the guess.
func (l *Library) readTextIn(ctx context.Context, facts *ingest.Facts, page textfile.CodePage) error {
	return l.peruse(ctx, facts.File.SHA256, func(whole *io.SectionReader) {
		facts.Tags, facts.Embedded = tags.ReadIn(whole, page), cue.Embedded(whole, facts.SampleRate, page)
	})
}
