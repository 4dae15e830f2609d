package identify

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/v2x"
)

// Result is a statement that has been saved.
type Result struct {
	Title string
	// Open is an Opus, or a Player or a Viewer while the work lacks a score or a recording.
	Open v2x.Command
}

// Save writes the work, its instantiations and their containers, all or none.
func Save(ctx context.Context, library *client.Client, statement Statement) (Result, error) {
	if err := statement.Check(); err != nil {
		return Result{}, err
	}
	if err := writable(ctx, library); err != nil {
		return Result{}, err
	}
	var work catalog.ID
	err := afresh(func() (err error) {
		d := &draft{Statement: statement, library: library}
		work, err = d.save(ctx)
		return err
	})
	if err != nil {
		return Result{}, err
	}
	related, err := library.Related(ctx, work)
	if err != nil {
		return Result{}, err
	}
	return statement.result(related), nil
}

// afresh repeats a change, which reads its records anew, while others get in before it.
func afresh(change func() error) (err error) {
	const attempts = 5
	for range attempts {
		if err = change(); !client.Stale(err) {
			break
		}
	}
	return err
}

func (s *Statement) result(related *catalog.Records) Result {
	work := related.Works[0]
	together := v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(work.ID)}}
	var alone v2x.Command
	for _, source := range s.sources() {
		stated := source.intervals(s.span(source))
		for _, in := range related.Instantiations {
			if holder := related.Holder(in.ID); holder != nil && holder.Is(source.Container.ID) && touches(in, stated) {
				together.Instantiations = append(together.Instantiations, v2x.InstantiationRef{ID: v2x.ID(in.ID)})
				break
			}
		}
		offset, _ := source.Run.Offset(stated[0].Media, stated[0].Begin)
		place := v2x.ContainerRef{ID: v2x.ID(source.Container.ID), Offset: v2x.ContainerOffset(offset)}
		if alone = (v2x.Player{Container: place}); source.Kind == catalog.Score {
			alone = v2x.Viewer{Container: place}
		}
	}
	if _, err := follow.NewOpus(together, related); err != nil {
		return Result{work.FamiliarTitle().Text, alone}
	}
	return Result{work.FamiliarTitle().Text, together}
}

func (s *Statement) span(source *Source) Span {
	if source.Kind == catalog.Sound {
		return s.Tracks
	}
	return s.Pages
}

// draft is one attempt to save a statement.
type draft struct {
	Statement
	library *client.Client
	// read has the records as the library gave them, and edited those that may have changed since.
	read   []catalog.Record
	edited []catalog.Record
}

// edit gives the copy of a record that will be saved if it changes.
func edit[R catalog.Record](d *draft, record R) R {
	if found := catalog.Find(d.edited, record.Head().ID); found != nil {
		return found.(R)
	}
	d.read, d.edited = append(d.read, catalog.Clone(record)), append(d.edited, record)
	return record
}

func (d *draft) add(record catalog.Record) {
	record.Head().ID = catalog.DraftID(record.Type(), len(d.edited))
	d.edited = append(d.edited, record)
}

func (d *draft) save(ctx context.Context) (catalog.ID, error) {
	d.Movements = slices.Clone(d.Movements)
	if err := d.readWork(ctx); err != nil {
		return "", err
	}
	d.placeMovements()
	for _, source := range d.sources() {
		if err := d.instantiate(ctx, source); err != nil {
			return "", err
		}
	}
	var changed []catalog.Record
	for _, record := range d.edited {
		if was := catalog.Find(d.read, record.Head().ID); was == nil || !catalog.Same(was, record) {
			catalog.Complete(record)
			changed = append(changed, record)
		}
	}
	if len(changed) == 0 {
		return d.Work.ID, nil
	}
	saved, err := d.library.Save(ctx, changed...)
	if err == nil && d.Work.ID.Draft() {
		return saved.Records.Works[0].ID, nil
	}
	return d.Work.ID, err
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
	if d.Work = edit(d, work); !slices.Equal(shown, Sections(work)) {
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
