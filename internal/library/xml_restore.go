package library

import (
	"context"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/ingest"
	"reprise/internal/library/store"
)

// Restore gives uploads to the containers that were catalogued with them elsewhere, since
// record XML has no media. It leaves to Import those that no such container names.
func (l *Library) Restore(ctx context.Context, request api.ImportRequest) (restored api.Restored, err error) {
	sources := make([]ingest.Source, len(request.Files))
	for i, file := range request.Files {
		sources[i].ImportFile = file
		if sources[i].Facts, err = l.uploaded(ctx, file.SHA256, file.Path); err != nil {
			return restored, err
		}
	}
	restored = api.Restored{Containers: []api.Imported{}, Rest: []api.ImportFile{}}
	err = l.update(ctx, func(tx *store.Tx) error {
		waiting, err := awaited(tx, sources)
		for i := 0; i < len(sources) && err == nil; i++ {
			if containers := waiting[sources[i].Path]; len(containers) == 0 {
				restored.Rest = append(restored.Rest, sources[i].ImportFile)
			} else {
				err = l.restore(ctx, tx, sources[i], containers, &restored)
			}
		}
		return err
	})
	for i := 0; i < len(restored.Containers) && err == nil; i++ {
		err = l.sumContainer(ctx, restored.Containers[i].ID)
	}
	return restored, err
}

// awaited gives, by path, the containers that name a file and that no import of files made here.
// Page images count only if all of their score do, since two scores can have one blank page.
func awaited(tx *store.Tx, sources []ingest.Source) (map[string][]catalog.ID, error) {
	waiting := map[string][]catalog.ID{}
	for _, source := range sources {
		media, err := tx.MediaWithFile(source.SHA256)
		if err != nil {
			return nil, err
		}
		containers, err := tx.Referrers(catalog.TypeContainer, media...)
		if err != nil {
			return nil, err
		}
		for _, id := range containers {
			if manifest, err := tx.Manifest(id); err != nil {
				return nil, err
			} else if manifest != nil { // Import knows best what to do with this file
				containers = nil
			}
		}
		if len(containers) > 0 {
			waiting[source.Path] = containers
		}
	}
	if len(waiting) == 0 {
		return waiting, nil
	}
	for _, group := range ingest.Groups(slices.Clone(sources)) {
		unknown := slices.ContainsFunc(group.Members, func(m ingest.Member) bool { return len(waiting[m.Path]) == 0 })
		for _, member := range group.Members {
			if unknown && member.File.Format.DocumentType() == catalog.Score {
				delete(waiting, member.Path)
			}
		}
	}
	return waiting, nil
}

func (l *Library) restore(ctx context.Context, tx *store.Tx, source ingest.Source, containers []catalog.ID, restored *api.Restored) error {
	file, outcome := source.Facts.File, api.Unchanged
	if shelved, err := l.shelf.Has(ctx, file.SHA256); err != nil {
		return err
	} else if !shelved {
		outcome = api.Updated
	}
	if err := l.keep(ctx, source); err != nil {
		return err
	}
	if _, err := l.keepCover(ctx, source); err != nil {
		return err
	}
	if err := l.adoptCopy(ctx, tx, file); err != nil {
		return err
	}
	for _, id := range containers {
		if i := slices.IndexFunc(restored.Containers, func(c api.Imported) bool { return c.ID == id }); i >= 0 {
			if outcome == api.Updated {
				restored.Containers[i].Outcome = outcome
			}
			continue
		}
		container, err := tx.Get(id)
		if err != nil {
			return err
		}
		restored.Containers = append(restored.Containers, api.Imported{ID: id, Title: container.Heading(), Document: file.Format.DocumentType(), Outcome: outcome})
	}
	return nil
}

// adoptCopy puts this library's playable copy of a file in place of one that another library's ffmpeg made.
func (l *Library) adoptCopy(ctx context.Context, tx *store.Tx, made catalog.FileInfo) error {
	if made.Original == nil {
		return nil
	}
	ids, err := tx.MediaWithFile(made.Imported())
	var media catalog.Records
	if err == nil {
		err = tx.Gather(&media, ids...)
	}
	for _, object := range media.MediaObjects {
		for i := 0; i < len(object.Files) && err == nil; i++ {
			file, shelved := &object.Files[i], true
			if file.Imported() == made.Imported() {
				shelved, err = l.shelf.Has(ctx, file.SHA256)
			}
			if err == nil && !shelved {
				// The extent stays, since intervals rely on it.
				file.Format, file.Size, file.SHA256, file.MD5 = made.Format, made.Size, made.SHA256, made.MD5
				err = tx.Put(object)
			}
		}
	}
	return err
}
