package v2t_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/internal/xmlfile"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

func write(t require.TestingT, made *timeline.Timeline) string {
	var file strings.Builder
	_, err := v2t.Write(&file, made)
	require.NoError(t, err)
	return file.String()
}

func requireRoundTrip(t require.TestingT, want *timeline.Timeline) {
	got, warnings := read(t, write(t, want))
	require.Empty(t, warnings)
	if !got.Equal(want) {
		require.Equal(t, want, got)
	}
}

func TestUnknownMarkupSurvives(t *testing.T) {
	got, _ := read(t, minuet)
	requireRoundTrip(t, got)
	file := write(t, got)
	for _, want := range []string{
		"<!-- for Tuesday -->\n<Timeline ", ` xmlns:s="urn:school" s:course="T151">`,
		`<s:Rubric points="10">Find the <s:em>cadences</s:em>&#160;<![CDATA[<here>]]></s:Rubric>`,
		`<Timepoints unit="ms">`, "<Gap/>", ` sure="no">`, `<Annotation by="me">half<Stamp/></Annotation>`, `<Markers kind="cues">`,
		`<Bubble level="7" label="all" color="1,2,3">`, "<Annotation>the root</Annotation>", "<!-- first phrase -->", "<s:Bubble/>",
		`g:weight="2" s:label="other" xmlns:g="urn:group">`, "<Annotation>second</Annotation>", "&lt;span&gt;&lt;b&gt;open<",
	} {
		assert.Contains(t, file, want)
	}
}

func TestAnyTimelineReadsBackTheSame(t *testing.T) {
	text := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune(" \t\r\n\"'<>&]\v\uFFFE♭a"))), rapid.Just("\xff"))
	color := rapid.OneOf(rapid.Make[timeline.Color](), rapid.SampledFrom(timeline.Schemes()[0].Colors))
	rapid.Check(t, func(t *rapid.T) {
		offset := func() timeline.Offset { return timeline.Offset(rapid.Int64Range(0, 500).Draw(t, "offset")) }
		spans := make([]timeline.Bubble, rapid.IntRange(0, 12).Draw(t, "count"))
		for i := range spans {
			spans[i] = timeline.Bubble{Start: offset(), End: offset(), Level: timeline.Level(rapid.IntRange(0, 11).Draw(t, "level"))}
		}
		made, _ := timeline.FromSpans(text.Draw(t, "title"), timeline.Media{Content: text.Draw(t, "media"), Offset: 7}, 0, spans, nil)
		made.Description, made.Note, made.Background = text.Draw(t, "description"), timeline.Note(text.Draw(t, "note")), color.Draw(t, "background")
		for _, flag := range []*bool{
			&made.AutoScale, &made.Resizable, &made.BlackAndWhite, &made.ShowTimes, &made.ShowMarkerTimes, &made.Editable, &made.PlayOnClick, &made.StopAtSelectionEnd,
		} {
			*flag = rapid.Bool().Draw(t, "flag")
		}
		for i := range made.Bubbles {
			b := &made.Bubbles[i]
			b.Label, b.Note, b.Raised = text.Draw(t, "label"), timeline.Note(text.Draw(t, "note")), rapid.Bool().Draw(t, "raised")
			if b.OwnColor = rapid.Bool().Draw(t, "own"); b.OwnColor {
				b.Color = color.Draw(t, "color")
			}
		}
		for _, points := range [][]timeline.Point{made.Timepoints, made.Markers} {
			for i := range points {
				p := &points[i]
				p.Label, p.Note, p.Overlap = text.Draw(t, "label"), timeline.Note(text.Draw(t, "note")), rapid.Bool().Draw(t, "overlap")
			}
		}
		requireRoundTrip(t, made)
	})
}

func TestWritesWhatAudioTimelinerRequires(t *testing.T) {
	file := write(t, timeline.New("New", timeline.Media{}, 1000))
	root, err := xmlfile.Read(strings.NewReader(file))
	require.NoError(t, err)
	for name, want := range map[string]string{
		"bubbleHeight": "40", "bubbleType": "0", "bgColor": "255,255,255", "mediaOffset": "0", "mediaLength": "1000", "editable": "true", "stopPlay": "false",
	} {
		got, _ := root.Attr(name)
		assert.Equal(t, want, got, name)
	}
	require.Equal(t, "LevelColors", root.Children[0].Name, "they are needed to read the bubbles")
	require.Len(t, root.Children[0].Children, 9)
	for _, color := range root.Children[0].Children {
		assert.Regexp(t, `^\d+,\d+,\d+$`, color.Text)
	}
	assert.Regexp(t, `<Bubble level="2">\s*<Bubble [^>]*level="1"`, file)
	assert.NotRegexp(t, "overlap|levelSetByUser", file, "being there makes them true")
}

// phrases makes a timeline of 75 minutes, with one group to every four leaves.
func phrases(bubbles int) *timeline.Timeline {
	var spans []timeline.Bubble
	step := timeline.Offset(75 * 60_000 / (bubbles * 4 / 5))
	for i := range timeline.Offset(bubbles * 4 / 5) {
		spans = append(spans, timeline.Bubble{Start: i * step, End: (i + 1) * step, Label: fmt.Sprint("a", i), Note: "A <b>half</b> cadence"})
		if i%4 == 0 {
			spans = append(spans, timeline.Bubble{Start: i * step, End: (i + 4) * step, Label: "A"})
		}
	}
	made, _ := timeline.FromSpans("Long", timeline.Media{}, 0, spans, nil)
	return made
}

func TestWarnsOfAudioTimelinersLimits(t *testing.T) {
	warnings, err := v2t.Write(io.Discard, phrases(1245))
	require.NoError(t, err)
	assert.Empty(t, warnings)
	warnings, err = v2t.Write(io.Discard, phrases(1250))
	require.NoError(t, err)
	assert.Equal(t, []string{"Audio Timeliner cannot open this file: it has 1001 timepoints, and that program holds 1000"}, warnings)
}

func BenchmarkFile(b *testing.B) {
	for _, bubbles := range []int{2000, 20000} {
		made := phrases(bubbles)
		file := write(b, made)
		b.Run(fmt.Sprint("read/", bubbles), func(b *testing.B) {
			for b.Loop() {
				read(b, file)
			}
		})
		b.Run(fmt.Sprint("write/", bubbles), func(b *testing.B) {
			for b.Loop() {
				write(b, made)
			}
		})
	}
}
