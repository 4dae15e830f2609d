//go:build linux

package e2e

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

const (
	flowingPrelude    catalog.ID = "Sample/Instantiation/4"
	reflectivePrelude catalog.ID = "Sample/Instantiation/5"
	preludeScore      catalog.ID = "Sample/Instantiation/6"
	preludePages      catalog.ID = "Sample/MediaObject/6"
	preludeWindow                = "Prelude in C major – Opus"
)

func sampleSound(t testing.TB, name string) []float64 {
	return fixture.Decode(t, fixture.Write(t, filepath.Join(t.TempDir(), name), fixture.SampleFile(t, name)), desktop.Rate)
}

// hear tells where in whole the sound at a recorded frame came from. It takes
// the best of three short excerpts, so that a busy machine's dropout cannot fail it.
func hear(t testing.TB, recorder *desktop.Recorder, frame int, whole []float64) time.Duration {
	t.Helper()
	const excerpt = 250 * time.Millisecond
	for i := range 3 {
		at, likeness := desktop.Locate(recorder.Take(desktop.Left, frame+i*desktop.Rate/4, excerpt), whole)
		if likeness > 0.97 {
			return at - time.Duration(i)*excerpt
		}
	}
	require.FailNow(t, "what was played is not in the recording")
	return 0
}

func preludeCommand(offset catalog.MediaOffset) string {
	return fmt.Sprintf(`<Opus><InstantiationRef offset="%d">%s</InstantiationRef><InstantiationRef>%s</InstantiationRef></Opus>`,
		offset, flowingPrelude, preludeScore)
}

func TestStudentFindsAWorkAndHearsIt(t *testing.T) {
	d, sample := startDark(t), fixture.Sample(t)
	recorder, program := d.Record(), d.Run(reprise)
	d.Window("Library – Search")
	d.Type("bach prel")
	d.Press("Return")
	score := newScoreReader(t, d, d.Window(preludeWindow), preludePages)
	d.Press("ctrl+0")
	d.Await("the first page", func() bool { return score.look().page == 0 })

	d.Press("space")
	first := fixture.Bars(sample, flowingPrelude, "1")[0].Interval
	heard := hear(t, recorder, recorder.Onset(desktop.Left, 0), sampleSound(t, "prelude-flowing.ogg"))
	assert.InDelta(t, clock.Duration(first.Begin).Seconds(), heard.Seconds(), 0.1)
	d.Await("the tint to reach bar 3", func() bool { return score.look().tints(fixture.Bars(sample, preludeScore, "3")[0]) })

	d.Press("ctrl+q")
	d.Await("the program to end", func() bool { return !program.Running() })
	assert.Zero(t, program.ExitCode())
}

func TestThePageTurnsWithTheMusic(t *testing.T) {
	d, sample := startDark(t), fixture.Sample(t)
	printed := func(bar int) catalog.Binding { return fixture.Bars(sample, preludeScore, fmt.Sprint(bar))[0] }
	played := func(in catalog.ID, bar int) catalog.Interval {
		return fixture.Bars(sample, in, fmt.Sprint(bar))[0].Interval
	}
	last := 1
	for printed(last+1).Interval.Begin == 0 {
		last++
	}
	flowing, reflective := sampleSound(t, "prelude-flowing.ogg"), sampleSound(t, "prelude-reflective.ogg")
	start := played(flowingPrelude, last).Begin

	recorder := d.Record()
	d.Run(reprise, commandFile(t, preludeCommand(start)))
	score := newScoreReader(t, d, d.Window(preludeWindow), preludePages)
	require.Len(t, d.Windows(), 1)
	d.Press("ctrl+0")
	d.Await("the last bar of page 1", func() bool { return score.look().tints(printed(last)) })
	require.True(t, desktop.Silent(recorder.Take(desktop.Left, recorder.Now(), 500*time.Millisecond)), "it opens paused")

	d.Press("space")
	onset := recorder.Onset(desktop.Left, 0)
	d.Await("the page to turn", func() bool { return score.look().page == 1 })
	turned := clock.Duration(start) + time.Duration(recorder.Now()-onset)*time.Second/desktop.Rate
	d.Await("the first bar of page 2", func() bool { return score.look().tints(printed(last + 1)) })
	assert.InDelta(t, clock.Duration(start).Seconds(), hear(t, recorder, onset, flowing).Seconds(), 0.1, "the passage that sounds")
	assert.Greater(t, turned, clock.Duration(start+played(flowingPrelude, last).End)/2, "the page stays for most of its last bar")

	// A click on a bar plays from it.
	d.Press("space")
	d.Await("silence", func() bool { return desktop.Silent(recorder.Take(desktop.Left, recorder.Now(), 200*time.Millisecond)) })
	before, clicked := recorder.Now(), last+6
	d.ClickAt(score.look().centre(printed(clicked)))
	assert.InDelta(t, clock.Duration(played(flowingPrelude, clicked).Begin).Seconds(),
		hear(t, recorder, recorder.Onset(desktop.Left, before), flowing).Seconds(), 0.1, "the bar that was clicked")

	// The other recording goes on from there.
	d.Press("Left", "2")
	heard := hear(t, recorder, recorder.Now()+desktop.Rate/2, reflective)
	assert.Greater(t, heard, clock.Duration(played(reflectivePrelude, clicked-2).Begin))
	assert.Less(t, heard, clock.Duration(played(reflectivePrelude, clicked+2).End))

	// A page turned by hand stays, until following is resumed.
	d.Press("Next")
	d.Await("page 3", func() bool { return score.look().page == 2 })
	recorder.Take(desktop.Left, recorder.Now(), time.Second)
	seen := score.look()
	require.Equal(t, 2, seen.page)
	button := extent(d.Capture(seen.paper), isAccent)
	d.ClickAt(button.Min.Add(button.Size().Div(2)))
	d.Await("page 2 again", func() bool { seen := score.look(); return seen.page == 1 && !seen.tint.Empty() })
}
