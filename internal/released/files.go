package released

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"reprise/bookmarks"
	"reprise/internal/annotation"
	"reprise/internal/bartimes"
	"reprise/internal/bookmarkfile"
	"reprise/internal/catalog"
	"reprise/internal/library"
	"reprise/internal/library/files"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
	"reprise/timeline"
	"reprise/v2x"
)

var (
	passage = v2x.Player{Container: v2x.ContainerRef{ID: recordingID, Offset: 2000, EndOffset: 3000}}
	page    = v2x.Viewer{Container: v2x.ContainerRef{ID: scoreID}}
	both    = v2x.Opus{Instantiations: []v2x.InstantiationRef{{ID: heardID, Offset: 500}, {ID: printedID}}, Work: v2x.WorkRef{ID: workID, StartNode: 2, EndNode: 3}}
)

// writeFiles writes those that users save, export or are sent.
func writeFiles(ctx context.Context, lib *library.Library) error {
	form, noTimeline := formTimeline()
	tree, noTree := bookmarkTree()
	scan, noScan := fileOf(ctx, lib, pageID)
	err := errors.Join(noTimeline, noTree, noScan)
	if err != nil {
		return err
	}
	for _, extension := range []string{".v2t", ".tim", ".v2x", ".json", ".txt", ".csv"} {
		_, failure := timelinefile.Save("files/timeline"+extension, form)
		err = errors.Join(err, failure)
	}
	stamp := bookmarkfile.Stamp{User: "student", Time: time.Now().UTC(), Server: school}
	drawn := annotation.File{Title: "Four Bars", Container: scoreID}
	for _, mark := range marks(scan) {
		drawn.Marks = append(drawn.Marks, annotation.Placed{Mark: mark})
	}
	bars := []bartimes.Bar{{Label: "1", End: 500 * time.Millisecond}, {Label: "2a", Begin: 500 * time.Millisecond, End: 1250 * time.Millisecond}}
	own, _ := v2x.Link("", passage)
	served, _ := v2x.Link(school, both)
	return errors.Join(err,
		bookmarkfile.Save("files/bookmarks.v2b", tree, "", stamp), bookmarkfile.Save("files/bookmarks.html", tree, "", stamp),
		v2x.WriteFile("files/lesson.v2x", []v2x.Command{passage, page, both, v2x.Search{Items: []v2x.RelItem{{ID: workID, Value: 0.5}}}}),
		writeFile("files/links.txt", []byte(strings.Join([]string{own, served, ""}, "\n"))),
		playlist.WriteFile("files/playlist.v2p", quiz()),
		writeWith("files/annotations.v2a", drawn.Write),
		writeWith("files/bars.txt", func(w io.Writer) error { return bartimes.WriteAudacity(w, bars) }),
		writeWith("files/bars.csv", func(w io.Writer) error { return bartimes.WriteCSV(w, bars) }),
		writeWith("files/records.xml", func(w io.Writer) error { return lib.ExportXML(ctx, nil, w, func(int) {}) }),
		writeJSON("files/storage.json", library.Storage{
			Database: "postgres://reprise@db.example.edu/music",
			Media:    &files.Bucket{Endpoint: "https://s3.example.edu", Name: "music", Prefix: "reprise", Region: "us-east-1", AccessKey: "key", SecretKey: "secret"},
		}),
	)
}

func formTimeline() (*timeline.Timeline, error) {
	t := timeline.New("Étude: form", timeline.Media{Content: recordingID, Offset: 250}, 2750)
	t.Description, t.ShowTimes = "Question & answer", true
	_, first := t.AddTimepoint(1000)
	_, second := t.AddTimepoint(2000)
	_, marked := t.AddMarker(2500)
	_, grouped := t.Group([]int{0, 1})
	if err := errors.Join(first, second, marked, grouped); err != nil {
		return nil, err
	}
	for i, label := range []string{"A", "a", "a′", "B"} {
		t.Bubbles[i].Label = label
	}
	t.Bubbles[0].Note = timeline.NewNote(timeline.Run{Text: "In "}, timeline.Run{Text: "B♭", Emphasis: timeline.Emphasis{Bold: true}})
	t.SetColor(3, timeline.Color{R: 0xff, G: 0x80})
	t.Markers[0].Label, t.Markers[0].Note = "PAC", timeline.PlainNote("V < I")
	t.Timepoints[2].Label = "HC"
	return t, t.SetOverlap(2, true)
}

func bookmarkTree() (*bookmarks.Tree, error) {
	answer := bookmarks.NewBookmark("The answer", bookmarks.Bookmark{FullName: "Four Tones", Command: passage})
	answer.Annotation = "Louder & <higher>"
	week := bookmarks.NewFolder("Week 1")
	week.Annotation, week.Children = "For Monday", []*bookmarks.Node{answer, bookmarks.NewBookmark("The page", bookmarks.Bookmark{Command: page})}
	return bookmarks.NewTree().Insert("", "", week, bookmarks.NewBookmark("Étude", bookmarks.Bookmark{Command: both}))
}

func quiz() *playlist.Playlist {
	return &playlist.Playlist{Title: "Quiz 1", Items: []playlist.Item{
		{Label: "Question", Media: soundID, End: 1000, Work: "Étude", Composer: "Anonymous", Date: "1725"},
		{Label: "Answer", Media: soundID, Begin: 2000, End: 3000, Bookmarks: []playlist.Bookmark{{Name: "Last bar", Annotation: "Highest", Offset: 500}}},
	}}
}

func marks(scan catalog.Digest) []annotation.Mark {
	sheet := annotation.Sheet{Scan: scan}
	return []annotation.Mark{
		{Key: annotation.Key{ID: "slur", Sheet: sheet}, Kind: annotation.Pen, Colour: "#1a4fd6", Size: 0.004, Points: []annotation.Point{{0.1, 0.2}, {0.2, 0.15}, {0.3, 0.2}}},
		{Key: annotation.Key{ID: "chord", Sheet: sheet}, Kind: annotation.Text, Colour: "#cc0000", Size: 0.03, Points: []annotation.Point{{0.5, 0.8}}, Text: "V⁷/♭VI"},
	}
}

func writeFile(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o644)
}

func writeWith(path string, write func(io.Writer) error) error {
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return err
	}
	return writeFile(path, content.Bytes())
}

func writeJSON(path string, value any) error {
	return writeWith(path, func(w io.Writer) error { return json.NewEncoder(w).Encode(value) })
}
