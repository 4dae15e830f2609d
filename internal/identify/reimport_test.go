package identify_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
)

// outline gives a container's contents, with each item or division as "Label:".
func outline(container *catalog.Container) (labels []string) {
	for _, item := range container.Structure.Items {
		if item.Label != "" {
			labels = append(labels, item.Label+":")
		}
		for part := range (&catalog.ContainerStructure{Items: []catalog.Item{item}}).All() {
			labels = append(labels, part.Label+map[bool]string{true: ":"}[part.Interval == nil])
		}
	}
	return labels
}

func (d *desk) container(id catalog.ID) *catalog.Container { return d.related(id).Containers[0] }

func TestImportingAgainKeepsBindingsThroughNewTagsAndLengths(t *testing.T) {
	d := newDesk(t)
	recording := d.imported(d.disc("CD", []string{"I. Allegro", "II. Adagio"}))
	d.imported(d.pdf("Sonata.pdf", 4, heading{0, 0, "Allegro"}, heading{2, 0, "Adagio"}))
	result := d.save(d.propose())
	media := d.container(recording).MediaObjects

	assert.Equal(t, recording, d.imported(d.disc("CD", []string{"I. Allegro vivo", "II. Largo"})))
	assert.Equal(t, []string{"I. Allegro vivo", "II. Largo"}, outline(d.container(recording)))
	assert.Equal(t, []int{0, 2}, turns(d.opus(result)))

	for _, seconds := range []float64{0.3, 1} {
		fixture.Tone(t, d.path("CD/02.flac"), 900, seconds, "title=II. Largo", "tracknumber=2")
		d.imported(d.path("CD"))
		assert.EqualValues(t, 500+1000*seconds, d.opus(result).Recordings[0].Run().Len())
	}
	assert.Equal(t, media, d.container(recording).MediaObjects)
}

func TestBindingsAndEditedLabelsStayWithTheirPages(t *testing.T) {
	d := newDesk(t)
	d.imported(d.disc("CD", []string{"I. Allegro", "II. Adagio"}))
	for i, name := range []string{"b", "d", "e"} {
		fixture.Page(t, d.path("Scans/"+name+".png"), uint8(i))
	}
	score := d.imported(d.path("Scans"))
	statement := d.propose()
	statement.Movements[1].Page = 1
	result := d.save(statement)
	d.edit(score, func(c *catalog.Container) {
		pages := c.Structure.Items[0].Parts
		pages[1].Label = "17"
		c.Structure.Items[0].Parts = []catalog.Part{pages[0], {Label: "Adagio", Parts: pages[1:]}}
	})

	for i, name := range []string{"a", "c", "d", "f"} {
		fixture.Page(t, d.path("Scans/"+name+".png"), uint8(10+i))
	}
	assert.Equal(t, score, d.imported(d.path("Scans")))
	assert.Equal(t, []int{1, 3}, turns(d.opus(result)))
	assert.Equal(t, []string{"1", "2", "3", "Adagio:", "17", "5", "6"}, outline(d.container(score)))
}

func TestImportingMoreKeepsEditedContentsAndFields(t *testing.T) {
	d := newDesk(t)
	shared := []string{"album=Songs", "albumartist=Ann Lee", "composer=Anon", "publisher=Lyra", "date=1990"}
	track := func(name, title, number string, more ...string) {
		d.track("CD/"+name+".flac", slices.Concat(shared, []string{"title=" + title, "tracknumber=" + number}, more)...)
	}
	track("2", "Two", "2")
	track("3", "Three", "3")
	track("5", "Five", "5")
	id := d.imported(d.path("CD"))
	d.edit(id, func(c *catalog.Container) {
		tracks := c.Structure.Items[0].Parts
		tracks[0].Label = "The second"
		c.Structure.Items[0].Parts = []catalog.Part{{Label: "Cycle", Parts: tracks[:2]}, tracks[2]}
		c.DisplayTitle.Text, c.Publisher, c.Edition = "Songs of travel", "", "2nd"
		c.Contributions = c.Contributions[1:]
		c.Contributions[0].Role = "singer"
	})

	shared[4] = "date=1991"
	track("1", "One", "1")
	track("2", "2nd", "2")
	track("3", "3rd", "3")
	track("4", "Suite: I. Prelude", "4", "conductor=Bo Ek")
	track("6", "Six", "1", "discnumber=2")
	assert.Equal(t, id, d.imported(d.path("CD")))
	related := d.related(id)
	now := related.Containers[0]
	assert.Equal(t, []string{"Disc 1:", "One", "Cycle:", "The second", "3rd", "Suite:", "I. Prelude", "Five", "Disc 2:", "Six"}, outline(now))
	assert.Equal(t, []string{"Songs of travel", "", "2nd", "1991"}, []string{now.Heading(), now.Publisher, now.Edition, string(now.DateOfPublication)})
	assert.Equal(t, []string{"Ann Lee (singer)", "Bo Ek (conductor)"}, names(related, now.Contributions))
}

func TestACueSheetRecutsOnlyWhatNobodyHasEdited(t *testing.T) {
	const sheet = "FILE \"01.flac\" WAVE\nTRACK 01 AUDIO\nTITLE \"A\"\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nTITLE \"B\"\nINDEX 01 00:00:15\n" +
		"FILE \"02.flac\" WAVE\nTRACK 03 AUDIO\nTITLE \"C\"\nINDEX 01 00:00:00\nTRACK 04 AUDIO\nTITLE \"D\"\nINDEX 01 00:00:15\n"
	d := newDesk(t)
	id := d.imported(d.disc("LP", []string{"Side 1", "Side 2"}))
	d.edit(id, func(c *catalog.Container) { c.Structure.Items[0].Parts[1].Label = "Applause" })
	fixture.Write(t, d.path("LP/LP.cue"), []byte(sheet))
	d.imported(d.path("LP"))
	assert.Equal(t, []string{"A", "B", "Applause"}, outline(d.container(id)))
}

func TestEachPartOfAMergedContainerIsImportedAgainByItself(t *testing.T) {
	d := newDesk(t)
	recording := d.imported(d.disc("CD", []string{"One", "Two"}))
	fixture.Page(t, d.path("Scans/1.png"), 1)
	fixture.Page(t, d.path("Scans/2.png"), 2)
	require.NoError(t, d.library.Merge(t.Context(), recording, d.imported(d.path("Scans"))))
	merged := d.container(recording)
	assert.Equal(t, []catalog.ID{recording, recording}, []catalog.ID{d.imported(d.path("Scans")), d.imported(d.path("CD"))})
	assert.Equal(t, merged, d.container(recording))

	fixture.Page(t, d.path("Scans/3.png"), 3)
	d.track("CD/03.flac", "title=Three", "tracknumber=3")
	assert.Equal(t, []catalog.ID{recording, recording}, []catalog.ID{d.imported(d.path("Scans")), d.imported(d.path("CD"))})
	now := d.container(recording)
	assert.Equal(t, []string{"One", "Two", "Three", "1", "2", "3"}, outline(now))
	assert.Len(t, now.MediaObjects, 4)
	assert.Equal(t, "CD", now.Heading())
}

func TestImportingIntoACataloguedContainerAddsOnlyMedia(t *testing.T) {
	d := newDesk(t)
	record := d.catalogued(catalog.Sound)
	d.attach(record.ID, d.disc("one", []string{"One", "Two"}, "album=The great sonatas"), d.disc("two", []string{"Three", "Four"}))
	before := d.container(record.ID)

	d.disc("one", []string{"1st", "2nd"}, "album=Ripped", "artist=Somebody Else")
	d.track("two/03.flac", "title=Five", "tracknumber=3")
	assert.Equal(t, []catalog.ID{record.ID, record.ID}, []catalog.ID{d.imported(d.path("one")), d.imported(d.path("two"))})
	now := d.container(record.ID)
	assert.Equal(t, []string{"Disc 1:", "1st", "2nd", "Disc 2:", "Three", "Four", "Five"}, outline(now))
	now.Structure, now.MediaObjects = before.Structure, before.MediaObjects
	assert.True(t, catalog.Same(before, now), "%+v", now)
}

func TestACoverThatWasTakenAwayStaysAway(t *testing.T) {
	d := newDesk(t)
	id := d.imported(d.disc("CD", []string{"One", "Two"}))
	fixture.Page(t, d.path("CD/cover.png"), 1)
	require.NotNil(t, d.container(d.imported(d.path("CD"))).Cover)
	d.edit(id, func(c *catalog.Container) { c.Cover = nil })
	assert.Nil(t, d.container(d.imported(d.path("CD"))).Cover)
}

func TestOddTagsNeverKeepAFileOut(t *testing.T) {
	d := newDesk(t)
	for i, odd := range []string{"\x01\x02", "\uffff", "\u00a0 (piano)", "The \uffff", "(/)", "\xff\xfe", "a\r\nb: I.", "99999"} {
		var tags []string
		for _, name := range []string{"title", "album", "artist", "composer", "conductor", "publisher", "date", "ISRC", "WORK", "MOVEMENTNAME", "discnumber"} {
			tags = append(tags, name+"="+odd)
		}
		related := d.related(d.imported(d.track(string(rune('a'+i))+"/\uffff.flac", tags...)))
		assert.NotEmpty(t, related.Containers[0].Heading(), "%q", odd)
	}
}
