package search

import (
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// builder gathers the terms and names of one entry from its related records.
type builder struct {
	store.Entry
	related *catalog.Records
}

func workEntry(work *catalog.Work, related *catalog.Records) store.Entry {
	b := builder{related: related}
	b.Listing = api.Listing{ID: work.ID, Title: work.UniformTitle.Text, Date: work.DateOfComposition}
	if familiar := work.FamiliarTitle().Text; familiar != b.Listing.Title {
		b.Listing.KnownAs = familiar
	}
	b.work(work)
	for _, in := range related.Instantiations {
		b.instantiation(in)
		switch place := b.start(in); {
		case place == nil:
		case in.Document.Type == catalog.Sound:
			if b.Listing.Recordings++; b.Listing.Listen == nil {
				b.Listing.Listen = place
			}
		default:
			if b.Listing.Scores++; b.Listing.View == nil {
				b.Listing.View = place
			}
		}
	}
	if b.Listing.Listen != nil && b.Listing.View != nil {
		b.Listing.Follow = &api.Pair{Work: work.ID}
	}
	return b.Entry
}

// start gives where an instantiation begins in its container, or nil if it cannot be opened.
func (b *builder) start(in *catalog.Instantiation) *api.Place {
	holder := b.related.Holder(in.ID)
	run := in.Run(holder)
	if holder == nil || len(run) == 0 {
		return nil
	}
	offset, ok := holder.Run(in.Document.Type, b.related.MediaObjects).Offset(run[0].Media, run[0].Begin)
	if !ok {
		return nil
	}
	return &api.Place{Container: holder.ID, Offset: offset}
}

func containerEntry(container *catalog.Container, related *catalog.Records) store.Entry {
	b := builder{related: related}
	sound := container.Run(catalog.Sound, related.MediaObjects)
	b.Listing = api.Listing{
		ID: container.ID, Title: container.DisplayTitle.Text, Date: container.DateOfPublication,
		Milliseconds: sound.Len(), Pages: container.Run(catalog.Score, related.MediaObjects).Len(),
	}
	if b.Listing.Milliseconds > 0 {
		b.Listing.Listen = &api.Place{Container: container.ID}
	}
	if b.Listing.Pages > 0 {
		b.Listing.View = &api.Place{Container: container.ID}
	}
	b.term(store.OtherIndex, "displayTitle", container.DisplayTitle.Text)
	for _, title := range container.AdditionalTitles {
		b.term(store.OtherIndex, "additionalTitle", title.Text)
	}
	b.term(store.OtherIndex, "publisher", container.Publisher)
	b.contributions(container.Contributions)
	b.notes(&container.Header)
	for part := range container.Structure.All() {
		if part.Interval != nil {
			if _, isTrack := sound.Offset(part.Interval.Media, part.Interval.Begin); !isTrack {
				continue // a page's label is only its number
			}
			b.Listing.Tracks++
		}
		b.term(store.OtherIndex, "contents", part.Label)
	}
	for _, in := range related.Instantiations {
		b.instantiation(in)
		b.work(catalog.Find(related.Works, in.Work))
		if b.start(in) != nil {
			b.Pairs = append(b.Pairs, api.Pair{Work: in.Work, Instantiation: in.ID})
		}
	}
	return b.Entry
}

func (b *builder) work(work *catalog.Work) {
	b.term(store.WorkIndex, "uniformTitle", work.UniformTitle.Text)
	for _, title := range work.VariantTitles {
		b.term(store.WorkIndex, "variantTitle", title.Text)
	}
	for section := range work.Structure.All() {
		b.term(store.WorkIndex, "sectionTitle", section.Title)
	}
	b.term(store.OtherIndex, "key", work.Key)
	for _, instrument := range work.Instrumentation {
		b.term(store.OtherIndex, "instrumentation", instrument.Name)
	}
	for _, genre := range work.Genres {
		b.term(store.OtherIndex, "genre", genre)
	}
	b.contributions(work.Contributions)
	b.notes(&work.Header)
}

func (b *builder) instantiation(in *catalog.Instantiation) {
	b.term(store.OtherIndex, "title", in.Title.Text)
	b.contributions(in.Contributions)
}

func (b *builder) contributions(contributions []catalog.Contribution) {
	for _, contribution := range contributions {
		contributor := catalog.Find(b.related.Contributors, contribution.Contributor)
		index, names := store.CreatorIndex, &b.Listing.Creators
		if contribution.Role.Performs() {
			index, names = store.PerformerIndex, &b.Listing.Performers
		}
		if !slices.Contains(*names, contributor.UniformName.Text) {
			*names = append(*names, contributor.UniformName.Text)
		}
		b.term(index, "uniformName", contributor.UniformName.Text)
		for _, name := range contributor.VariantNames {
			b.term(index, "variantName", name)
		}
		if contribution.NameUsed != contributor.UniformName.Text {
			b.term(index, "nameUsed", contribution.NameUsed)
		}
	}
}

func (b *builder) notes(header *catalog.Header) {
	for _, note := range header.PublicNotes() {
		b.term(store.OtherIndex, "note", note.Text)
	}
}

func (b *builder) term(index store.Index, field, text string) {
	term := store.Term{Index: index, Match: api.Match{Field: field, Text: text}}
	if text != "" && !slices.Contains(b.Terms, term) {
		b.Terms = append(b.Terms, term)
	}
}
