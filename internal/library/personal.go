package library

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/adrg/xdg"

	"reprise/assets"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// PersonalFolder gives the folder of the user's own library.
func PersonalFolder() string { return filepath.Join(xdg.DataHome, "reprise", "library") }

// OpenChosen opens the library that the command line chose: the one in folder,
// or if that is "" the user's own, which starts with the sample.
func OpenChosen(ctx context.Context, folder string) (*Library, error) {
	if folder != "" {
		return Open(ctx, folder)
	}
	library, err := Open(ctx, PersonalFolder())
	if err != nil {
		return nil, err
	}
	if err := library.Seed(ctx, assets.Sample()); err != nil {
		return nil, errors.Join(fmt.Errorf("the sample library cannot be installed: %w", err), library.Close())
	}
	return library, nil
}

// Seed adds records.json and the media files beside it, once in a library's life.
func (l *Library) Seed(ctx context.Context, sample fs.FS) error {
	const seeded store.Setting = "seeded"
	var done string
	// Opening the library must not wait for another program's import.
	if err := l.store.View(ctx, func(tx *store.Tx) (err error) {
		done, err = tx.Setting(seeded)
		return err
	}); err != nil || done != "" {
		return err
	}
	return l.update(ctx, func(tx *store.Tx) error {
		if _, fresh, err := tx.Settle(seeded, "1"); err != nil || !fresh {
			return err
		}
		document, err := fs.ReadFile(sample, "records.json")
		if err != nil {
			return err
		}
		var records catalog.Records
		if err := json.Unmarshal(document, &records); err != nil {
			return err
		}
		for _, object := range records.MediaObjects {
			for _, file := range object.Files {
				if err := l.seedFile(ctx, sample, file); err != nil {
					return err
				}
			}
		}
		return tx.Put(records.All()...)
	})
}

func (l *Library) seedFile(ctx context.Context, sample fs.FS, info catalog.FileInfo) error {
	file, err := sample.Open(info.Name)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	sums, err := l.shelf.Add(ctx, file)
	if err == nil && sums.SHA256 != info.SHA256 {
		err = fmt.Errorf("%s is not the file that its record describes", info.Name)
	}
	return err
}
