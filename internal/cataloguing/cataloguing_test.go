package cataloguing_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
)

type desk struct {
	*testing.T
	library *client.Client
}

func newDesk(t *testing.T) desk {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	return desk{t, client.InProcess(server.Own(lib))}
}

func (d desk) open(id catalog.ID) *cataloguing.Draft {
	master, err := d.library.Master(d.Context(), id)
	require.NoError(d, err)
	return cataloguing.Open(master)
}

func (d desk) save(draft *cataloguing.Draft) cataloguing.Outcome {
	outcome, err := draft.Submit(nil).Send(d.Context(), d.library)
	require.NoError(d, err)
	if len(outcome.Conflicts) == 0 {
		draft.Saved(outcome)
	}
	return outcome
}

func work(draft *cataloguing.Draft) *catalog.Work { return draft.Record.(*catalog.Work) }

func TestTypingInOneFieldIsOneStep(t *testing.T) {
	draft := cataloguing.New(catalog.TypeWork)
	for _, title := range []string{"M", "Ma", "Mass"} {
		work(draft).UniformTitle.Text = title
		draft.Changed("uniform_title/text")
	}
	work(draft).Key = "D major"
	draft.Changed("")
	require.True(t, draft.Undo())
	assert.Equal(t, [2]string{"Mass", ""}, [2]string{draft.Title(), work(draft).Key})
	require.True(t, draft.Undo())
	assert.False(t, draft.Dirty() || draft.Undo())
	require.True(t, draft.Redo())
	require.True(t, draft.Redo())
	assert.Equal(t, "D major", work(draft).Key)
}

func TestTwoPeoplesChangesAreBothKept(t *testing.T) {
	d := newDesk(t)
	mine, theirs, third := d.open("Sample/Work/1"), d.open("Sample/Work/1"), d.open("Sample/Work/1")
	work(theirs).PlaceOfComposition = "Dresden"
	d.save(theirs)
	work(third).DateOfFirstPublication = "1904"
	assert.True(t, d.save(third).Joined)

	work(mine).PlaceOfComposition, work(mine).OriginalTextTitle = "Leipzig", "None"
	outcome := d.save(mine)
	require.Len(t, outcome.Conflicts, 1)
	mine.Resolve(outcome, []bool{true})
	d.save(mine)
	assert.False(t, mine.Dirty())

	stored := work(d.open("Sample/Work/1"))
	assert.Equal(t, []string{"Dresden", "1904", "None"}, []string{stored.PlaceOfComposition, string(stored.DateOfFirstPublication), stored.OriginalTextTitle})
	assert.Contains(t, stored.Notes, catalog.Note{Type: catalog.AdministrativeNote, Text: "Place of composition, as proposed in a later save: Leipzig"})
}

func TestWhatIsTypedDuringASaveStays(t *testing.T) {
	d := newDesk(t)
	draft := cataloguing.New(catalog.TypeWork)
	work(draft).UniformTitle.Text = "Mass"
	work(draft).Contributions = []catalog.Contribution{{Contributor: draft.Link(cataloguing.Named(catalog.TypeContributor, "Smyth, Ethel")), Role: catalog.Composer}}
	draft.Link(cataloguing.Named(catalog.TypeContributor, "Never linked"))
	outcome, err := draft.Submit(nil).Send(t.Context(), d.library)
	require.NoError(t, err)
	work(draft).Key = "D major"
	draft.Saved(outcome)
	assert.True(t, draft.Dirty())
	assert.False(t, draft.IsNew())
	require.Len(t, work(draft).Contributions, 1)
	person := work(draft).Contributions[0].Contributor
	assert.Equal(t, "Smyth, Ethel", d.open(person).Title())
	missing, err := d.library.Missing(t.Context(), []catalog.ID{person[:len(person)-1] + "2"})
	require.NoError(t, err)
	assert.Len(t, missing, 1)
}

func TestAnAcceptedCandidateBecomesAWorkOfItsComposer(t *testing.T) {
	d := newDesk(t)
	draft := d.open("Sample/Container/1")
	container := draft.Record.(*catalog.Container)
	container.Contributions = []catalog.Contribution{{Contributor: "Sample/Contributor/1", Role: catalog.Composer}, {Contributor: "Sample/Contributor/2", Role: catalog.Composer}}
	container.Candidates = []catalog.Candidate{{Title: "Musette", Responsibility: "J.S. Bach", Source: "MARC 505"}}
	d.save(draft)
	reviews, err := d.library.Reviews(t.Context(), 0)
	require.NoError(t, err)
	assert.Equal(t, 1, reviews.Total)

	draft.Accept(0, cataloguing.Named(catalog.TypeWork, "Musette").(*catalog.Work))
	d.save(draft)
	in := d.open(draft.Record.(*catalog.Container).Instantiations[1])
	made := work(d.open(in.Record.(*catalog.Instantiation).Work))
	assert.Equal(t, catalog.Title{Text: "Musette", Source: "MARC 505"}, made.UniformTitle)
	assert.Equal(t, []catalog.Contribution{{Contributor: "Sample/Contributor/2", Role: catalog.Composer}}, made.Contributions)
	reviews, err = d.library.Reviews(t.Context(), 0)
	require.NoError(t, err)
	assert.Zero(t, reviews.Total)

	require.NoError(t, cataloguing.Delete(t.Context(), d.library, in.Record))
	assert.Len(t, d.open("Sample/Container/1").Record.(*catalog.Container).Instantiations, 1)
}

func shape(outline cataloguing.Outline) string {
	var lines []string
	for _, row := range outline.Rows()[1:] {
		lines = append(lines, strings.Repeat(".", len(row.Place)-1)+row.Label)
	}
	return strings.Join(lines, " ")
}

func TestAnOutlineIsArranged(t *testing.T) {
	draft := cataloguing.New(catalog.TypeWork)
	work(draft).Structure = &catalog.WorkStructure{ID: 1, Sections: []catalog.Section{{ID: 2, Label: "a"}, {ID: 3, Label: "b"}, {ID: 4, Label: "c"}}}
	outline := draft.Outline(true)
	at := cataloguing.Place{1}
	for _, step := range []struct {
		move cataloguing.Move
		want string
	}{{cataloguing.Down, "a c b"}, {cataloguing.In, "a c .b"}, {cataloguing.Out, "a c b"}, {cataloguing.Up, "a b c"}, {cataloguing.In, "a .b c"}} {
		var err error
		at, err = outline.Move(at, step.move)
		require.NoError(t, err)
		assert.Equal(t, step.want, shape(outline))
		before, _, _ := strings.Cut(step.want, "b")
		assert.Equal(t, at, outline.Rows()[strings.Count(before, " ")+1].Place, "the selection follows it")
	}
	_, err := outline.Remove(cataloguing.Place{0})
	require.NoError(t, err)
	assert.Equal(t, "b c", shape(outline))
}

func TestNoEditOfAnOutlineLosesAPageOrMakesAFault(t *testing.T) {
	d, random := newDesk(t), rand.New(rand.NewPCG(3, 4))
	for _, id := range []catalog.ID{"Sample/Container/9", "Sample/Work/1"} {
		draft, made := d.open(id), 0
		for range 300 {
			outline := draft.Outline(true)
			rows := outline.Rows()
			at, want := rows[random.IntN(len(rows))].Place, len(rows)
			var err error
			switch edit := random.IntN(8); edit {
			case 4, 5:
				_, err = outline.Add(at, edit == 4)
				want++
			case 6:
				_, err = outline.Wrap(at)
				want++
			case 7:
				_, err = outline.Remove(at)
				want--
			default:
				_, err = outline.Move(at, cataloguing.Move(edit))
			}
			if outline.Commit(); err != nil {
				want = len(rows)
			} else {
				made++
			}
			require.Len(t, draft.Outline(true).Rows(), want, fmt.Sprint(id, at))
			require.NoError(t, catalog.Check(draft.Record, nil).Err())
		}
		assert.Greater(t, made, 100)
	}
}
