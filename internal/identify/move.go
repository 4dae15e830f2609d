package identify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

// move is the change that attaches one container to another.
type move struct {
	from, to *catalog.Container
	// ours are the records related to the catalogued container, and theirs those of the other.
	ours, theirs *catalog.Records
	changed      []catalog.Record
	// stays, unless empty, is why the two only share their media.
	stays string
	// tagged are the people whom only the other container's tags may have brought into the library.
	tagged []catalog.ID
}

func planMove(ctx context.Context, library *client.Client, container catalog.ID, attachment Attachment) (*move, error) {
	var errs [4]error
	m := &move{}
	m.to, errs[0] = master[*catalog.Container](ctx, library, container)
	m.from, errs[1] = master[*catalog.Container](ctx, library, attachment.ID)
	m.ours, errs[2] = library.Related(ctx, container)
	m.theirs, errs[3] = library.Related(ctx, attachment.ID)
	switch err := cmp.Or(errs[:]...); {
	case err != nil || m.from.ID == m.to.ID:
		return m, err
	case len(m.from.MediaObjects) == 0:
		return m, fmt.Errorf("“%s” has no sound or pages to attach", m.from.Heading())
	case len(m.from.OtherSystemIDs) > 0:
		m.stays = "it has a catalogue record of its own"
	case !attachment.Fresh && m.shifts():
		m.stays = "its bookmarks and timelines would otherwise open at the wrong place"
	}
	before := catalog.Clone(m.to)
	if m.takeMedia(); m.stays == "" {
		m.takeDescription()
		m.changed = []catalog.Record{m.to, m.from}
	} else if !catalog.Same(before, m.to) {
		m.changed = []catalog.Record{m.to}
	}
	for _, record := range m.changed {
		catalog.Complete(record)
	}
	return m, nil
}

// shifts reports whether the media would come after other media of its kind.
func (m *move) shifts() bool {
	return slices.ContainsFunc([]catalog.DocumentType{catalog.Sound, catalog.Score}, func(kind catalog.DocumentType) bool {
		have, coming := m.to.Run(kind, m.ours.MediaObjects), m.from.Run(kind, m.theirs.MediaObjects)
		both := min(len(have), len(coming))
		return !slices.Equal(have[:both], coming[:both])
	})
}

// finish merges the emptied container away, with what that leaves twice over.
func (m *move) finish(ctx context.Context, library *client.Client) error {
	if m.from.ID == m.to.ID || m.stays != "" {
		return nil
	}
	if err := library.Merge(ctx, m.to.ID, m.from.ID); err != nil {
		return fmt.Errorf("the media is attached, but %s is left empty and should be merged into %s: %w", m.from.ID, m.to.ID, err)
	}
	var errs []error
	unbound := slices.DeleteFunc(slices.Clone(m.ours.Instantiations), func(in *catalog.Instantiation) bool { return len(in.Bindings) > 0 })
	for _, in := range m.theirs.Instantiations {
		if i := slices.IndexFunc(unbound, func(own *catalog.Instantiation) bool {
			return own.Work == in.Work && own.Document.Type == in.Document.Type
		}); i >= 0 {
			errs = append(errs, m.passBindings(ctx, library, unbound[i].ID, in.ID))
			unbound = slices.Delete(unbound, i, i+1)
		}
	}
	for _, id := range m.tagged {
		person, err := master[*catalog.Contributor](ctx, library, id)
		if err == nil && person.UniformName.Source == "tags" && person.Revision == 1 {
			err = library.Delete(ctx, person)
		}
		if !client.HasStatus(err, http.StatusConflict) { // another record uses them
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

// passBindings makes one of a catalogued instantiation and one that was identified before the attaching.
func (m *move) passBindings(ctx context.Context, library *client.Client, catalogued, identified catalog.ID) error {
	err := afresh(func() error {
		in, err := master[*catalog.Instantiation](ctx, library, identified)
		if err == nil {
			in.Contributions = slices.DeleteFunc(in.Contributions, func(c catalog.Contribution) bool { return slices.Contains(m.tagged, c.Contributor) })
			_, err = library.Save(ctx, in)
		}
		return err
	})
	if err != nil {
		return err
	}
	return library.Merge(ctx, catalogued, identified)
}

// takeDescription empties the other container of all that an import gives one, and keeps its words in
// a note for staff. Its people are taken only where the catalogue names no performer, or no creator,
// since no rule can tell that "Tchaikovsky" in a tag is the record's "Chaĭkovskiĭ".
func (m *move) takeDescription() {
	credits := slices.Clone(m.to.Contributions)
	for _, in := range m.ours.Instantiations {
		credits = append(credits, in.Contributions...)
	}
	for _, work := range m.ours.Works {
		credits = append(credits, work.Contributions...)
	}
	said := []string{m.from.Heading()}
	for _, title := range m.from.AdditionalTitles {
		said = append(said, title.Text)
	}
	for _, credit := range m.from.Contributions {
		person := catalog.Find(m.theirs.Contributors, credit.Contributor)
		if !slices.ContainsFunc(credits, func(own catalog.Contribution) bool {
			return own.Role.Performs() == credit.Role.Performs() || isCalled(catalog.Find(m.ours.Contributors, own.Contributor), cmp.Or(credit.NameUsed, person.Heading()))
		}) {
			m.to.Contributions = append(m.to.Contributions, credit)
		} else if said = append(said, person.Heading()); !slices.Contains(m.tagged, person.ID) {
			m.tagged = append(m.tagged, person.ID)
		}
	}
	m.to.Publisher, m.to.DateOfPublication = cmp.Or(m.to.Publisher, m.from.Publisher), cmp.Or(m.to.DateOfPublication, m.from.DateOfPublication)
	said = slices.DeleteFunc(append(said, m.from.Publisher, string(m.from.DateOfPublication)), func(s string) bool { return s == "" })
	catalog.SetAside(m.to, "Description", strings.Join(said, "; "), "in the attached "+string(m.from.ID))
	m.to.Instantiations = append(m.to.Instantiations, m.from.Instantiations...)

	f := m.from
	f.DisplayTitle, f.Status, f.AdditionalTitles, f.Contributions, f.Publisher, f.DateOfPublication = m.to.DisplayTitle, m.to.Status, nil, nil, "", ""
	f.MediaObjects, f.Instantiations, f.Structure, f.Cover = nil, nil, nil, nil
}
