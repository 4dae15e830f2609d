package collectionview

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
	"reprise/internal/collectionfile"
	"reprise/internal/importer"
)

// dropping is the adding of some files, of which a bad one does not keep out the others.
type dropping struct {
	into    collection.ID
	heading string
	// imports means that recordings and scores may be brought into the library.
	imports bool

	view     collection.View
	added    []collection.ItemID
	imported bool
	problems []error
	warnings []string
}

// dropped adds files under the selected item's heading, and reports whether the user may.
func (p *page) dropped(paths []string) bool {
	if !p.view.MayFill {
		return false
	}
	selected, _ := p.table.selection()
	d := &dropping{into: p.id, heading: selected.item.Heading, imports: p.view.MayManage}
	frame.Work(p.frame, "Adding to “"+p.view.Title()+"”…", func(ctx context.Context, progress func(float64)) (struct{}, error) {
		library, err := p.frame.Shell.Library(ctx)
		if err == nil {
			d.run(ctx, library, paths, progress)
		}
		return struct{}{}, err
	}, func(_ struct{}, err error) { p.showDropped(d, err) })
	return true
}

func (d *dropping) run(ctx context.Context, library *client.Client, paths []string, progress func(float64)) {
	var music []string
	for i, path := range paths {
		items, warnings, err := collectionfile.Open(path)
		for _, warning := range warnings {
			d.warnings = append(d.warnings, filepath.Base(path)+": "+warning)
		}
		switch {
		case ctx.Err() != nil:
			return
		case errors.Is(err, collectionfile.ErrNotImported) && d.imports:
			music = append(music, path)
		case errors.Is(err, collectionfile.ErrNotImported):
			d.problems = append(d.problems, fmt.Errorf("%s: only the library’s staff can bring in a recording or score; ask them to import it", filepath.Base(path)))
		case err != nil:
			d.problems = append(d.problems, err)
		default:
			d.add(ctx, library, filepath.Base(path), items)
		}
		progress(float64(i+1) / float64(len(paths)))
	}
	if len(music) == 0 {
		return
	}
	report, err := importer.Run(ctx, library, music, func(at importer.Progress) { progress(float64(at.Done) / float64(max(at.Total, 1))) })
	d.imported, d.problems, d.warnings = report.Changed(), append(d.problems, err), append(d.warnings, report.Warnings...)
	for _, skipped := range report.Skipped {
		d.problems = append(d.problems, errors.New(skipped.String()))
	}
	var items []collection.Addition
	for _, container := range report.Containers {
		items = append(items, collection.Addition{Container: container.ID})
	}
	if len(items) > 0 {
		d.add(ctx, library, filepath.Base(music[0]), items)
	}
}

func (d *dropping) add(ctx context.Context, library *client.Client, name string, items []collection.Addition) {
	for i := range items {
		items[i].Heading = d.heading
	}
	if added, err := library.AddToCollection(ctx, d.into, items...); err != nil {
		d.problems = append(d.problems, fmt.Errorf("%s: %w", name, err))
	} else {
		d.view, d.added = added.View, append(d.added, added.New...)
	}
}

func (p *page) showDropped(d *dropping, err error) {
	if len(d.added) > 0 {
		p.adopt(p.view.Items, d.view)
		p.remember(change{slices.DeleteFunc(slices.Clone(p.items), func(item collection.Item) bool { return slices.Contains(d.added, item.ID) }), p.items})
		p.table.chooseItem(d.added[0])
	}
	var lines []string
	for _, problem := range append(d.problems, err) {
		if problem != nil && !cancelled(problem) {
			lines = append(lines, frame.Explain(problem))
		}
	}
	if shown := 4; len(lines) > shown {
		lines = append(lines[:shown], kit.Sentence(fmt.Errorf("and %d more", len(lines)-shown)))
	}
	if p.frame.Warn(d.warnings); len(lines) > 0 {
		p.frame.Notify(frame.Notice{Text: strings.Join(lines, "\n"), Failure: true})
	}
	if d.imported {
		p.frame.Shell.CatalogueChanged()
	}
}
