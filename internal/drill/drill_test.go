package drill_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/drill"
	"reprise/player/playlist"
)

func syllabus() (items []playlist.Item) {
	for i, row := range [][3]string{
		{"Prelude in C", "Bach, Johann Sebastian", "1722"},
		{"Prelude in C♯", "Johann Sebastian Bach (1685–1750)", "ca. 1722"},
		{"Messiah", "Handel", "1741"},
		{"The Creation", "Haydn", "1796–98"},
		{"Pathétique", "Beethoven", "1798"},
		{"PATHETIQUE", "Beethoven", "1799"},
		{"La mer", "Debussy", "1905"},
		{"Ionisation", "Varèse", "1931"},
		{"In C", "Riley", "1964"},
		{"Greensleeves", "", " "},
	} {
		begin := playlist.MediaOffset(100_000 * i)
		items = append(items, playlist.Item{Label: row[0], Begin: begin, End: begin + playlist.MediaOffset(4000+7000*i), Work: row[0], Composer: row[1], Date: row[2]})
	}
	return items
}

// questions gives all those of many drills in which nothing is missed.
func questions(t *testing.T, settings drill.Settings) (all []drill.Question) {
	for seed := range uint64(100) {
		d, err := drill.New(syllabus(), settings, seed)
		require.NoError(t, err)
		for ; !d.Done(); d.Mark(true) {
			all = append(all, d.Question())
		}
	}
	return all
}

func TestAnExcerptHasItsLengthAndLiesWithinItsItem(t *testing.T) {
	for _, anywhere := range []bool{false, true} {
		settings, starts := drill.Settings{Ask: drill.Work, Length: 11 * time.Second, Anywhere: anywhere}, map[playlist.MediaOffset]bool{}
		asked := questions(t, settings)
		for _, q := range asked {
			item := syllabus()[q.Excerpt.Begin/100_000]
			require.Equal(t, item.Work, q.Answer)
			require.Equal(t, min(item.Length(), 11000), q.Excerpt.Length())
			require.LessOrEqual(t, q.Excerpt.End, item.End)
			starts[q.Excerpt.Begin-item.Begin] = true
		}
		if assert.Equal(t, asked, questions(t, settings), "the same seeds"); anywhere {
			assert.Greater(t, len(starts), 700)
		} else {
			assert.Equal(t, map[playlist.MediaOffset]bool{0: true}, starts)
		}
	}
}

func TestExactlyOneOptionIsRight(t *testing.T) {
	for field, alike := range map[drill.Field][][2]string{
		drill.Work:     {{"Pathétique", "PATHETIQUE"}},
		drill.Composer: {{"Bach, Johann Sebastian", "Johann Sebastian Bach (1685–1750)"}},
		drill.Date:     {{"1722", "ca. 1722"}, {"1796–98", "1798"}},
	} {
		places := map[int]int{}
		for _, q := range questions(t, drill.Settings{Ask: field, MultipleChoice: true, Length: time.Second}) {
			require.Len(t, slices.Compact(slices.Sorted(slices.Values(q.Options))), 4)
			places[slices.Index(q.Options, q.Answer)]++
			for _, pair := range alike {
				require.False(t, slices.Contains(q.Options, pair[0]) && slices.Contains(q.Options, pair[1]), q.Options)
			}
		}
		for place := range 4 {
			assert.Greater(t, places[place], 170, "the answer is as often in one place as another")
		}
		assert.Zero(t, places[-1])
	}
}

func TestWrongOptionsComeFromNearby(t *testing.T) {
	var offered []string
	for _, q := range questions(t, drill.Settings{Ask: drill.Work, MultipleChoice: true, Length: time.Second}) {
		if q.Answer == "Prelude in C" {
			offered = append(offered, q.Options...)
		}
	}
	assert.Contains(t, offered, "Prelude in C♯")
	assert.NotContains(t, offered, "In C")
}

func TestAMissedItemReturnsUntilItIsKnown(t *testing.T) {
	d, err := drill.New(syllabus(), drill.Settings{Ask: drill.Date, MultipleChoice: true, Length: time.Second}, 1)
	require.NoError(t, err)
	assert.Equal(t, 1, d.LeftOut())
	hard := d.Question().Excerpt.Label
	var turns []int
	for turn := 0; !d.Done(); turn++ {
		q := d.Question()
		if assert.Equal(t, q.Excerpt.Label == hard && turn > 0, q.Again); q.Excerpt.Label == hard {
			turns = append(turns, turn)
		}
		d.Mark(q.Excerpt.Label != hard || len(turns) == 3)
	}
	assert.Equal(t, []int{0, 4, 8}, turns)
	assert.Equal(t, drill.Score{Right: 8, Missed: 1, Learnt: 9, Total: 9}, d.Score())
	require.Len(t, d.Missed(), 1)

	d.RepeatMissed()
	assert.Equal(t, drill.Score{Total: 1}, d.Score())
	assert.Equal(t, hard, d.Question().Excerpt.Label)
	assert.Len(t, d.Question().Options, 4)
}

func TestADrillThatCannotBeMadeSaysWhy(t *testing.T) {
	_, err := drill.New(syllabus()[9:], drill.Settings{Ask: drill.Composer}, 1)
	require.ErrorIs(t, err, drill.ErrNothingToAsk)
	_, err = drill.New(syllabus()[:2], drill.Settings{Ask: drill.Composer, MultipleChoice: true}, 1)
	require.ErrorIs(t, err, drill.ErrOneAnswer)
	_, err = drill.New(syllabus()[:2], drill.Settings{Ask: drill.Composer}, 1)
	require.NoError(t, err)
}
