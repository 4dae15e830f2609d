package identify

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
)

// draft makes the records of one statement.
type draft struct {
	Statement
	*edits
}

func (d *draft) make(ctx context.Context) error {
	d.Movements = slices.Clone(d.Movements)
	if err := d.readWork(ctx); err != nil {
		return err
	}
	d.placeMovements()
	for _, source := range d.sources() {
		if err := d.instantiate(ctx, source); err != nil {
			return err
		}
	}
	return nil
}

// readWork makes d.Work the record to save.
func (d *draft) readWork(ctx context.Context) (err error) {
	d.Title, d.Composer = catalog.CleanLine(d.Title), catalog.CleanLine(d.Composer)
	var id catalog.ID
	if d.Work != nil {
		id = d.Work.ID
	} else if id, err = workCalled(ctx, d.library, d.Title, d.Composer); err != nil {
		return err
	} else if id == "" {
		return d.newWork(ctx)
	}
	work, err := ReadWork(ctx, d.library, id)
	if err != nil {
		return err
	}
	shown := Sections(d.Work)
	if d.Work = edit(d.edits, work); !slices.Equal(shown, Sections(work)) {
		d.findSections()
	}
	return nil
}

func (d *draft) newWork(ctx context.Context) error {
	d.Work = &catalog.Work{UniformTitle: catalog.Title{Text: d.Title}}
	if article := "the "; strings.HasPrefix(strings.ToLower(d.Title), article) {
		d.Work.UniformTitle.NonFiling = len(article)
	}
	if d.add(d.Work); d.Composer == "" {
		return nil
	}
	var known []*catalog.Contributor
	for _, source := range d.sources() {
		known = append(known, source.Related.Contributors...)
	}
	composer, err := composerCalled(ctx, d.library, d.Composer, known)
	if composer == nil {
		composer = &catalog.Contributor{UniformName: catalog.SourcedText{Text: d.Composer}}
		d.add(composer)
	}
	d.Work.Contributions = []catalog.Contribution{{Contributor: composer.ID, Role: catalog.Composer}}
	return err
}

// placeMovements gives each movement a node of the work.
func (d *draft) placeMovements() {
	if d.Work.Structure == nil {
		d.Work.Structure = &catalog.WorkStructure{ID: 1}
	}
	structure := d.Work.Structure
	// at is where a new section goes: after the movement before it.
	at := len(structure.Sections)
	place := func(node catalog.NodeID) int {
		return slices.IndexFunc(structure.Sections, func(s catalog.Section) bool { return s.ID == node })
	}
	for _, m := range slices.Backward(d.Movements) {
		if i := place(m.Section); i >= 0 {
			at = i
		}
	}
	for i := range d.Movements {
		m := &d.Movements[i]
		switch m.Section {
		case WholeWork:
			m.Section = structure.ID
		case NewSection:
			m.Section = structure.NextNode()
			structure.Sections = slices.Insert(structure.Sections, at, newSection(m.Section, m.Label, at+1))
		}
		if i := place(m.Section); i >= 0 {
			at = i + 1
		}
	}
}

// newSection puts a movement's words in the title, where a search finds them.
func newSection(node catalog.NodeID, label string, place int) catalog.Section {
	_, title := cutNumber(label)
	// An Arabic number may be the track's on its disc.
	return catalog.Section{ID: node, Type: catalog.Movement, Label: cmp.Or(romanMark(label), strconv.Itoa(place)), Title: title}
}
