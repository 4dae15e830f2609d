package identify_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/identify"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/v2x"
)

func span(begin, end identify.Index) identify.Span { return identify.Span{Begin: begin, End: end} }

func TestTheLatestImportsAreProposedWorkByWork(t *testing.T) {
	d := newDesk(t)
	d.imported(d.pdf("Older.pdf", 2))
	d.sonatas()

	first := d.propose()
	assert.Equal(t, "Sonata no. 8 in C minor, op. 13", first.Title)
	assert.Equal(t, []identify.Span{span(0, 3), span(4, 10)}, []identify.Span{first.Tracks, first.Pages})
	opus := d.opus(d.save(first))
	assert.Equal(t, []string{"I. Allegro", "II. Adagio", "III. Rondo"}, sectionNames(opus.Work))
	assert.Equal(t, []int{4, 6, 8}, turns(opus))
	assert.Equal(t, []string{"Ludwig van Beethoven (composer)"}, names(opus.Related, opus.Work.Contributions))
	assert.Equal(t, []string{"Fischer, Annie (performer)"}, names(opus.Related, opus.Recordings[0].Record.Contributions))

	second := d.propose()
	assert.Equal(t, "Sonata in A, K. 331", second.Title)
	opus = d.opus(d.save(second))
	assert.Equal(t, []int{1, 3}, turns(opus))
	assert.Equal(t, []string{"Haskil, Clara (performer)"}, names(opus.Related, opus.Recordings[0].Record.Contributions))
}

func TestSayingItTwiceChangesNothingAndSayingItOtherwiseCorrects(t *testing.T) {
	d := newDesk(t)
	recording, score := d.sonatas()
	statement := d.propose(recording, score)
	statement.Composer = "Beethoven"
	before := d.opus(d.save(statement))
	assert.Equal(t, before.Related, d.opus(d.save(statement)).Related)

	again := d.propose(recording, score)
	again.ChooseTracks(span(0, 3))
	require.NotNil(t, again.Work)
	assert.Equal(t, before.Related, d.opus(d.save(again)).Related)

	again.Movements[1].Page = 7
	after := d.opus(d.save(again))
	assert.Equal(t, []int{4, 7, 8}, turns(after))
	assert.Len(t, after.Related.Instantiations, 2)
	assert.Equal(t, 1, d.count(catalog.TypeWork))
}

func TestAWorkOrComposerThatTheLibraryHasIsNotMadeAgain(t *testing.T) {
	d := newDesk(t)
	known := d.related(d.catalogued(catalog.Score, "Sonatas, piano, no. 8, op. 13, C minor", "Sonatas, piano, no. 13, op. 27, no. 1").ID)
	d.sonatas()
	assert.Equal(t, known.Works[0].ID, d.opus(d.save(d.propose())).Work.ID)

	statement := d.propose(d.imported(d.pdf("Bagatelles.pdf", 2)))
	statement.Recording, statement.Work, statement.Title, statement.Composer = nil, nil, "Bagatelles", "L. van Beethoven"
	statement.Pages = statement.Score.Whole()
	statement.Arrange()
	d.save(statement)
	assert.Equal(t, known.Works[0].Contributions, d.related(statement.Score.Container.ID).Works[0].Contributions)
}

func TestAScoreOfAnotherWorkIsNotProposed(t *testing.T) {
	d := newDesk(t)
	recording := d.imported(d.disc("CD", []string{"Trio: I. Allegro", "Trio: II. Lento", "Quartet: I. Grave", "Quartet: II. Presto"}))
	trio := d.imported(d.pdf("Trio.pdf", 2))
	d.save(d.propose())
	next := d.propose(recording)
	assert.Equal(t, "Quartet", next.Title)
	assert.Nil(t, next.Score)
	insisted := d.propose(recording, trio)
	assert.Equal(t, "Those pages are already known as “Trio”.", insisted.Remark())
}

func TestTheNextWorkOfAVolumeWithNoOutlineFollowsTheLast(t *testing.T) {
	d := newDesk(t)
	d.imported(d.disc("CD", []string{"Trio: I. Allegro", "Trio: II. Lento", "Quartet: I. Grave", "Quartet: II. Presto"}))
	d.imported(d.pdf("Volume.pdf", 6))
	first := d.propose()
	first.ChoosePages(span(0, 4))
	d.save(first)
	assert.Equal(t, span(4, 6), d.propose().Pages)
}

func TestTracksOfOneFileAreBoundByTheirStretches(t *testing.T) {
	d := newDesk(t)
	d.track("LP/side.flac")
	fixture.Write(t, d.path("LP/side.cue"), []byte("FILE \"side.flac\" WAVE\nTRACK 01 AUDIO\nTITLE \"Tuning\"\nINDEX 01 00:00:00\n"+
		"TRACK 02 AUDIO\nTITLE \"Suite: I. Air\"\nINDEX 01 00:00:15\nTRACK 03 AUDIO\nTITLE \"Suite: II. Gigue\"\nINDEX 01 00:00:30\n"))
	d.imported(d.path("LP"))
	d.imported(d.pdf("Suite.pdf", 2))
	recording := d.opus(d.save(d.propose())).Recordings[0]
	assert.Equal(t, []catalog.InstantiationOffset{0, 200}, recording.SectionStarts())
	assert.EqualValues(t, 200, recording.Run()[0].Begin)
}

func TestEitherSideMayComeAlone(t *testing.T) {
	d := newDesk(t)
	recording, score := d.sonatas()
	pages := d.propose(score)
	pages.Recording = nil
	pages.ChoosePages(span(4, 10))
	assert.Equal(t, identify.Result{Title: "Sonate Op. 13", Open: v2x.Viewer{Container: v2x.ContainerRef{ID: v2x.ID(score), Offset: 4}}}, d.save(pages))

	tracks := d.propose(recording)
	tracks.Score = nil
	found, err := identify.LookUp(t.Context(), d.library, "sonate 13", "")
	require.NoError(t, err)
	tracks.Work, err = identify.ReadWork(t.Context(), d.library, found[0].ID)
	require.NoError(t, err)
	tracks.Tracks = span(0, 3)
	tracks.Arrange()
	opus := d.opus(d.save(tracks))
	assert.Equal(t, []string{"1. Grave", "2. Adagio cantabile", "3. Rondo"}, sectionNames(opus.Work))
	assert.Equal(t, []int{4, 6, 8}, turns(opus))
}

func TestTracksFindTheMovementsThatAWorkHas(t *testing.T) {
	d := newDesk(t)
	d.sonatas()
	work := d.opus(d.save(d.propose())).Work
	for _, c := range []struct {
		titles     []string
		pages      []int
		incomplete bool
	}{
		{[]string{"Track 1", "Track 2", "Track 3"}, []int{4, 6, 8}, false},
		{[]string{"Adagio cantabile"}, []int{6}, true},
		{[]string{"Allegro", "Adagio", "Rondo (beginning)", "Coda"}, []int{4, 6, 8, 8}, false},
		{[]string{"Pathétique"}, []int{4}, false},
	} {
		statement := d.propose(d.imported(d.disc(c.titles[0], c.titles)))
		statement.Score, statement.Work = nil, work
		statement.Arrange()
		opus := d.opus(d.save(statement))
		assert.Equal(t, c.pages, turns(opus), c.titles)
		assert.Equal(t, c.incomplete, opus.Recordings[opus.Recording].Record.Incomplete, c.titles)
		assert.Len(t, sectionNames(opus.Work), 3)
	}
}

func TestAFurtherMovementLeavesTheOthersBound(t *testing.T) {
	d := newDesk(t)
	recording, score := d.sonatas()
	work := d.opus(d.save(d.propose())).Work
	other := d.imported(d.disc("Other", []string{"I. Allegro", "Interval", "III. Rondo"}))
	var result identify.Result
	for _, tracks := range []identify.Span{span(0, 1), span(2, 3)} {
		statement := d.propose(other, score)
		statement.Work, statement.Tracks = work, tracks
		statement.SuggestPages()
		result = d.save(statement)
	}
	opus := d.opus(result)
	assert.Equal(t, []int{4, 8}, turns(opus))
	require.Len(t, opus.Recordings, 2)
	opus.Recording = 0
	assert.Equal(t, recording, opus.Recordings[0].Holder.ID)
	assert.Equal(t, []int{4, 6, 8}, turns(opus))
}

func TestBarsThatAreBoundStayBound(t *testing.T) {
	d := newDesk(t)
	require.NoError(t, d.own.Seed(t.Context(), assets.Sample()))
	works, err := identify.LookUp(t.Context(), d.library, "elise", "")
	require.NoError(t, err)
	before := d.related(works[0].ID)
	var containers []catalog.ID
	for _, container := range before.Containers {
		containers = append(containers, container.ID)
	}
	d.save(d.propose(containers...))
	after := d.related(works[0].ID)
	assert.Equal(t, before.Works, after.Works)
	require.Len(t, after.Instantiations, len(before.Instantiations))
	for i, in := range before.Instantiations {
		assert.Subset(t, after.Instantiations[i].Bindings, in.Bindings)
	}
}

func TestAStaleSaveIsMadeAgainOnFreshRecords(t *testing.T) {
	d := newDesk(t)
	recording, _ := d.sonatas()
	statement := d.propose()
	d.before = func(r *http.Request) {
		if r.Method == http.MethodPost && strings.HasSuffix(r.URL.Path, "/records") {
			d.before = nil
			d.edit(recording, func(c *catalog.Container) { c.Publisher = "Hungaroton" })
		}
	}
	opus := d.opus(d.save(statement))
	assert.Equal(t, "Hungaroton", opus.Recordings[0].Holder.Publisher)
	assert.Equal(t, 1, d.count(catalog.TypeWork))
}

func TestWhatCannotBeSavedSaysWhy(t *testing.T) {
	d := newDesk(t)
	d.sonatas()
	for want, spoil := range map[string]func(*identify.Statement){
		"give the work’s title":                           func(s *identify.Statement) { s.Title = " " },
		"choose a recording or a score":                   func(s *identify.Statement) { s.Recording, s.Score = nil, nil },
		"the last page comes before the first":            func(s *identify.Statement) { s.Pages = span(5, 3) },
		"“II. Adagio” must begin on one of pages 5 to 10": func(s *identify.Statement) { s.Movements[1].Page = 2 },
	} {
		statement := d.propose()
		spoil(&statement)
		_, err := identify.Save(t.Context(), d.library, statement)
		assert.EqualError(t, err, want)
	}
	_, err := d.propose().Score.Page("xi", 0)
	assert.EqualError(t, err, "there is no page “xi”; the pages run from 1 to 10")
	_, err = identify.Propose(t.Context(), client.InProcess(server.Shared(d.own, library.SignInPolicy{})), nil)
	assert.ErrorIs(t, err, client.ErrReadOnly)
	assert.Zero(t, d.count(catalog.TypeWork))
}

func TestTracksAreTheWholeOfAWorkThatHasOnlyBarsAndSections(t *testing.T) {
	d := newDesk(t)
	bar, phrase := catalog.Section{ID: 2, Type: catalog.Measure, Label: "0"}, catalog.Section{ID: 3, Type: catalog.PlainSection, Label: "Opening phrase"}
	for _, titles := range [][]string{{"Encore"}, {"Side A", "Side B"}} {
		statement := d.propose(d.imported(d.disc(titles[0], titles)))
		for _, sections := range [][]catalog.Section{{bar}, {phrase}, {bar, phrase}} {
			statement.Work = &catalog.Work{Structure: &catalog.WorkStructure{ID: 1, Sections: sections}}
			statement.Arrange()
			require.Len(t, statement.Movements, len(titles))
			for _, movement := range statement.Movements {
				assert.Equal(t, identify.WholeWork, movement.Section, "%v of %v", titles, sections)
			}
		}
	}
}
