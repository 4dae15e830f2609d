package identify_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/identify"
	"reprise/internal/importer"
)

func (d *desk) attach(container catalog.ID, paths ...string) identify.Attached {
	d.Helper()
	attached, _, err := identify.AttachFiles(d.Context(), d.library, container, paths, func(importer.Progress) {})
	require.NoError(d, err)
	return attached
}

func (d *desk) attachKnown(container, other catalog.ID) identify.Attached {
	d.Helper()
	attached, err := identify.Attach(d.Context(), d.library, container, []identify.Attachment{{ID: other}})
	require.NoError(d, err)
	return attached
}

func itemLabels(container *catalog.Container) (labels []string) {
	for _, item := range container.Structure.Items {
		labels = append(labels, item.Label)
	}
	return labels
}

func TestAttachedMediaLeavesTheDescriptionAlone(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound, "Sonatas, piano, no. 8, op. 13")
	fixture.Page(t, d.path("rip_0042/cover.png"), 9)
	old := d.imported(d.disc("rip_0042", []string{"Grave", "Adagio"}, "composer=L. v. Beethoven", "artist=Annie Fisher", "publisher=EMI", "date=2001"))
	tagged := d.related(old).Contributors
	assert.Empty(t, d.attachKnown(record.ID, old).Remarks)

	now := d.related(old).Containers[0]
	assert.Equal(t, record.ID, now.ID)
	assert.Len(t, now.MediaObjects, 2)
	assert.NotNil(t, now.Cover)
	assert.Equal(t, []string{"Description, in the attached " + string(old) + ": rip 0042; L. v. Beethoven; Annie Fisher; EMI; 2001"}, []string{now.Notes[0].Text})
	assert.Len(t, now.Notes, 1)
	assert.Empty(t, now.PublicNotes())
	now.MediaObjects, now.Structure, now.Cover, now.Notes, now.FormerIDs = nil, nil, nil, nil, nil
	assert.True(t, catalog.Same(record, now), "%+v", now)
	assert.Equal(t, 1, d.count(catalog.TypeContainer))
	missing, err := d.library.Missing(t.Context(), []catalog.ID{tagged[0].ID, tagged[1].ID})
	require.NoError(t, err)
	assert.Len(t, missing, 2, "the people of the tags are gone")
}

func TestTagsNameThePerformersOfARecordThatHasNone(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound, "Sonatas")
	d.edit(record.ID, func(c *catalog.Container) { c.Contributions = nil })
	d.attach(record.ID, d.disc("CD", []string{"Grave"}, "artist=Beethoven", "performer=Wilhelm Kempff"))
	related := d.related(record.ID)
	assert.Equal(t, []string{"Wilhelm Kempff (performer)"}, names(related, related.Containers[0].Contributions))
}

func TestASecondDiscAndABookletComeAfterWhatIsThere(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound)
	d.attach(record.ID, d.disc("one", []string{"Grave", "Adagio"}))
	first := d.related(record.ID).Containers[0].MediaObjects
	d.attach(record.ID, d.pdf("booklet.pdf", 3), d.disc("two", []string{"Rondo", "Presto"}))
	d.attach(record.ID, d.track("encore.flac"))
	now := d.related(record.ID).Containers[0]
	assert.Equal(t, []string{"Disc 1", "", "Disc 2"}, itemLabels(now))
	assert.Len(t, now.Structure.Items[2].Parts, 3)
	assert.Equal(t, first, now.MediaObjects[:2])
	assert.Equal(t, []catalog.DocumentType{catalog.Sound, catalog.Score}, []catalog.DocumentType{now.Documents[0].Type, now.Documents[1].Type})
	assert.Equal(t, 1, d.count(catalog.TypeContainer))

	d.attach(record.ID, d.path("one"), d.path("two"), d.path("booklet.pdf"))
	assert.Equal(t, now, d.related(record.ID).Containers[0], "attaching again changes nothing")
}

func TestLonePagesAreNumberedOn(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Score)
	d.attach(record.ID, d.pdf("music.pdf", 2), d.pdf("errata.pdf", 1))
	assert.Equal(t, []string{"1", "2", "3"}, outline(d.container(record.ID)))
}

func TestWhatMergingWouldHarmStaysByItself(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound)
	d.attach(record.ID, d.disc("one", []string{"Grave", "Adagio"}))
	bookmarked, described := d.imported(d.disc("two", []string{"Rondo", "Presto"})), d.imported(d.pdf("score.pdf", 2))
	d.edit(described, func(c *catalog.Container) { c.OtherSystemIDs = []string{"(OCoLC)1"} })
	for id, reason := range map[catalog.ID]string{bookmarked: "bookmarks", described: "catalogue record"} {
		before := d.related(id)
		for range 2 {
			assert.Contains(t, d.attachKnown(record.ID, id).Remarks[0], reason)
		}
		assert.Equal(t, before, d.related(id))
		assert.Subset(t, d.related(record.ID).Containers[0].MediaObjects, before.Containers[0].MediaObjects)
	}
	assert.Len(t, d.related(record.ID).Containers[0].Structure.Items, 3)
}

func TestWhatWasIdentifiedBeforeBindsTheRecordsOwnInstantiation(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound, "Sonatas, piano, no. 8, op. 13")
	old := d.imported(d.disc("CD", []string{"Grave", "Adagio"}, "artist=Annie Fisher"))
	statement := d.propose(old)
	statement.Work = d.related(record.ID).Works[0]
	d.save(statement)
	d.attachKnown(record.ID, old)
	now := d.related(record.ID)
	assert.Equal(t, record.Instantiations, now.Containers[0].Instantiations)
	assert.Len(t, now.Instantiations[0].Bindings, 2)
	assert.Len(t, now.Contributors, 2)
}

func TestTheWorksOfARecordAreFoundByTheirTitles(t *testing.T) {
	const pathetique, moonlight, elise = "Sonatas, piano, no. 8, op. 13, C minor", "Sonatas, piano, no. 14, op. 27, no. 2", "Für Elise"
	for name, c := range map[string]struct {
		works, tracks []string
		want          []identify.Span
	}{
		"divisions in another order": {[]string{pathetique, moonlight, elise},
			[]string{"Piano Sonata No. 14: I. Adagio", "Piano Sonata No. 14: II. Allegretto", "Fur Elise", "Sonata Op.13: I. Grave"}, []identify.Span{span(3, 4), span(0, 2), span(2, 3)}},
		"titles without a mark": {[]string{pathetique, moonlight}, []string{"Sonata 8 Grave", "Sonata 8 Adagio cantabile", "Sonata 14 Adagio"}, []identify.Span{span(0, 2), span(2, 3)}},
		"movements alone":       {[]string{pathetique, moonlight}, []string{"I. Grave", "II. Adagio", "I. Adagio", "II. Allegretto"}, []identify.Span{span(0, 2), span(2, 4)}},
		"one work":              {[]string{pathetique}, []string{"Track 1", "Track 2"}, []identify.Span{span(0, 2)}},
		"nothing to go by":      {[]string{pathetique, moonlight}, []string{"a", "b", "c"}, []identify.Span{{}, {}}},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			record := d.catalogued(catalog.Sound, c.works...)
			d.attach(record.ID, d.disc("CD", c.tracks))
			works, err := identify.Unbound(t.Context(), d.library, record.ID)
			require.NoError(t, err)
			var spans []identify.Span
			var statements []identify.Statement
			for _, work := range works {
				if spans = append(spans, work.Span); work.Span != (identify.Span{}) {
					statements = append(statements, work.Statement())
				}
			}
			require.Equal(t, c.want, spans)
			_, err = identify.SaveAll(t.Context(), d.library, statements)
			require.NoError(t, err)
			now := d.related(record.ID)
			assert.Equal(t, record.Instantiations, now.Containers[0].Instantiations)
			for i, in := range now.Instantiations {
				assert.Len(t, in.Bindings, int(spans[i].End-spans[i].Begin))
			}
		})
	}
}

func TestIdentifyingBindsTheInstantiationThatARecordLists(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound, "Sonatas, piano, no. 8, op. 13, C minor")
	recording, _ := d.sonatas()
	d.attachKnown(record.ID, recording)
	opus := d.opus(d.save(d.propose(record.ID)))
	assert.Equal(t, record.Instantiations, []catalog.ID{opus.Recordings[0].Record.ID})
	assert.Equal(t, []int{4, 6, 8}, turns(opus))
	assert.Equal(t, 1, d.count(catalog.TypeWork))
}

func TestAttachingTheWrongThingSaysWhy(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound, "Sonatas")
	attach := func(id catalog.ID, path string) error {
		_, _, err := identify.AttachFiles(t.Context(), d.library, id, []string{path}, func(importer.Progress) {})
		return err
	}
	d.disc("Music/one", []string{"a", "b"})
	d.disc("Music/two", []string{"c", "d"})
	assert.ErrorContains(t, attach(record.Instantiations[0], d.path("Music")), "is not a container")
	assert.Equal(t, 1, d.count(catalog.TypeContainer), "nothing is imported for it")
	assert.ErrorContains(t, attach(record.ID, fixture.Write(t, d.path("notes.txt"), []byte("notes"))), "no sound or pages")
	assert.ErrorContains(t, attach(record.ID, d.path("Music")), "make 2 recordings")
	assert.Empty(t, d.related(record.ID).MediaObjects)
}
