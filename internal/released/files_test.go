package released_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/bartimes"
	"reprise/internal/bookmarkfile"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/files"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
	"reprise/timeline"
	"reprise/v2x"
)

// assertForm holds for every format of a timeline.
func assertForm(t *testing.T, form *timeline.Timeline) {
	var bubbles []string
	for _, b := range form.Bubbles {
		bubbles = append(bubbles, fmt.Sprintf("%s %d %d-%d", b.Label, b.Level, b.Start, b.End))
	}
	require.Equal(t, []string{"A 2 0-2000", "a 1 0-1000", "a′ 1 1000-2000", "B 1 2000-2750"}, bubbles)
	last := form.Markers[len(form.Markers)-1]
	assert.Equal(t, "PAC 2500", fmt.Sprintf("%s %d", last.Label, last.Offset))
}

func assertNotesAndColour(t *testing.T, form *timeline.Timeline) {
	assert.Equal(t, "In B♭", form.Bubbles[0].Note.Text())
	assert.Equal(t, "V < I", form.Markers[len(form.Markers)-1].Note.Text())
	assert.Equal(t, "#ff8000", form.Fill(form.Bubbles[3]).String())
}

func assertWholeTimeline(t *testing.T, form *timeline.Timeline) {
	assertForm(t, form)
	assertNotesAndColour(t, form)
	assert.Equal(t, "Étude: form", form.Title)
	assert.Equal(t, "Question & answer", form.Description)
	assert.Equal(t, timeline.Media{Content: recording, Offset: 250}, form.Media)
	assert.True(t, form.ShowTimes && form.Editable)
	assert.Equal(t, []timeline.Run{{Text: "In "}, {Text: "B♭", Emphasis: timeline.Emphasis{Bold: true}}}, form.Bubbles[0].Note.Runs())
	assert.Equal(t, "HC", form.Timepoints[2].Label)
	assert.True(t, form.Timepoints[2].Overlap)
	assert.Len(t, form.Markers, 1)
}

func TestTimelines(t *testing.T) {
	for name, check := range map[string]func(*testing.T, *timeline.Timeline){
		"timeline.v2t": assertWholeTimeline, "timeline.tim": assertWholeTimeline, "timeline.v2x": assertWholeTimeline,
		"timeline.json": func(t *testing.T, form *timeline.Timeline) {
			assertNotesAndColour(t, form)
			assert.Equal(t, "Étude: form", form.Title)
			assert.Equal(t, timeline.Media{Content: recording, Offset: 250}, form.Media)
		},
		"timeline.csv": func(t *testing.T, form *timeline.Timeline) {
			assertNotesAndColour(t, form)
			assert.True(t, form.Timepoints[2].Overlap)
		},
		"timeline.txt": func(t *testing.T, form *timeline.Timeline) { assert.Equal(t, "HC", form.Markers[0].Label) },
	} {
		t.Run(name, func(t *testing.T) {
			opened, err := timelinefile.Open(file(t, name))
			require.NoError(t, err)
			assert.Empty(t, opened.Warnings)
			assertForm(t, opened.Timeline)
			check(t, opened.Timeline)
		})
	}
}

func TestBookmarkFiles(t *testing.T) {
	for _, name := range []string{"bookmarks.v2b", "bookmarks.html"} {
		tree, warnings, err := bookmarkfile.Open(file(t, name))
		require.NoError(t, err, name)
		assert.Empty(t, warnings, name)
		assert.Equal(t, keptBookmarks, listed(tree), name)
	}
}

func TestTheCommandFileAndLinks(t *testing.T) {
	lesson, err := v2x.ReadFile(file(t, "lesson.v2x"))
	require.NoError(t, err)
	assert.Empty(t, lesson.Problems)
	assert.Equal(t, []v2x.Command{passage, page, both, v2x.Search{Items: []v2x.RelItem{{ID: work, Value: 0.5}}}}, lesson.Commands)

	var linked []v2x.Command
	for link := range strings.FieldsSeq(string(fixture.Read(t, file(t, "links.txt")))) {
		command, err := v2x.ParseLink(link)
		require.NoError(t, err)
		linked = append(linked, command)
	}
	assert.Equal(t, []v2x.Command{passage, both}, linked)
}

func assertPlaylist(t *testing.T, quiz *playlist.Playlist) {
	lines := []string{quiz.Title}
	for _, item := range quiz.Items {
		lines = append(lines, fmt.Sprintf("%s|%s|%d-%d|%s|%s|%s", item.Label, item.Media, item.Begin, item.End, item.Work, item.Composer, item.Date))
		for _, b := range item.Bookmarks {
			lines = append(lines, fmt.Sprintf("%s|%s|%d", b.Name, b.Annotation, b.Offset))
		}
	}
	assert.Equal(t, []string{"Quiz 1", "Question|" + sound + "|0-1000|Étude|Anonymous|1725", "Answer|" + sound + "|2000-3000|||", "Last bar|Highest|500"}, lines)
}

func TestThePlaylist(t *testing.T) {
	quiz, warnings, err := playlist.ReadFile(file(t, "playlist.v2p"))
	require.NoError(t, err)
	assert.Empty(t, warnings)
	assertPlaylist(t, quiz)
}

func TestTheAnnotationFile(t *testing.T) {
	drawn, warnings, err := annotation.ReadFile(file(t, "annotations.v2a"))
	require.NoError(t, err)
	assert.Empty(t, warnings)
	assert.Equal(t, annotation.File{Title: "Four Bars", Container: score, Marks: []annotation.Placed{{Mark: slur}, {Mark: chord}}}, drawn)
}

func TestBarTimes(t *testing.T) {
	for _, name := range []string{"bars.txt", "bars.csv"} {
		bars, err := bartimes.Read(content(t, file(t, name)))
		require.NoError(t, err, name)
		assert.Equal(t, []bartimes.Bar{{Label: "1", End: 500 * time.Millisecond}, {Label: "2a", Begin: 500 * time.Millisecond, End: 1250 * time.Millisecond}}, bars, name)
	}
}

// The file is only read, since opening its library would call on the servers that it names.
func TestTheStorageFile(t *testing.T) {
	storage, err := library.ReadStorage(copyOf(t, "files"))
	require.NoError(t, err)
	assert.Equal(t, library.Storage{
		Database: "postgres://reprise@db.example.edu/music",
		Media:    &files.Bucket{Endpoint: "https://s3.example.edu", Name: "music", Prefix: "reprise", Region: "us-east-1", AccessKey: "key", SecretKey: "secret"},
	}, storage)
}
