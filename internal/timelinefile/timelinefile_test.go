package timelinefile_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/fixture"
	"reprise/internal/timelinefile"
	"reprise/timeline"
	"reprise/v2x"
)

// files all have one bubble, “é”, of a second and a half.
var files = map[string]string{
	"v2t":      `<Timeline mediaLength="1500"><Bubble><Bubble level="1" label="é"/></Bubble></Timeline>`,
	"v2x":      `<V2X><Search/><Timeline mediaLength="1500"><Bubble><Bubble level="1" label="é"/></Bubble></Timeline></V2X>`,
	"audacity": "0\t1.5\té\n",
	"lab":      "0 1.5 é",
	"csv":      "start;end;label\n0;1,5;é",
	"headless": "0, 1.5, é",
	"svl":      `<sv><data><model sampleRate="10" dataset="1"/><dataset id="1"><point frame="0" duration="15" label="é"/></dataset></data></sv>`,
	"tla":      `{"timelines":{"1":{"kind":"Hierarchy","components":{"1":{"start":0,"end":1.5,"label":"é"}}}}}`,
	"iiif":     `{"type":"Manifest","items":[{"duration":1.5}],"structures":[{"type":"Range","label":{"en":["é"]},"items":[{"id":"c#t=0,1.5"}]}]}`,
}

func open(t *testing.T, name, content string) (timelinefile.Opened, error) {
	return timelinefile.Open(fixture.Write(t, filepath.Join(t.TempDir(), name), []byte(content)))
}

func TestOpensByContent(t *testing.T) {
	for format, text := range files {
		utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		require.NoError(t, err)
		for _, content := range []string{text, "\uFEFF\r\n" + text, utf16, strings.ReplaceAll(text, "é", "\xe9")} {
			opened, err := open(t, "wrong.mp3", content)
			require.NoError(t, err, format)
			assert.Equal(t, []timeline.Bubble{{End: 1500, Level: 1, Label: "é"}}, opened.Timeline.Bubbles, format)
			assert.False(t, opened.Native, "saving would go by the extension")
		}
	}
	opened, err := open(t, "Song.v2t", files["lab"])
	require.NoError(t, err)
	assert.Equal(t, "Song", opened.Timeline.Title)
	assert.False(t, opened.Native)
}

func TestWarnsOfAnotherCodePage(t *testing.T) {
	opened, err := open(t, "a.lab", "0 1 \xd2\xe5\xec\xe0")
	require.NoError(t, err)
	assert.Contains(t, strings.Join(opened.Warnings, ""), "save it as UTF-8")
}

func TestOtherKindsOfFile(t *testing.T) {
	for _, content := range []string{
		"", "ID3\x04\x00\x00", "%PDF-1.4\n1 0 obj", "1 2 \x00\x01", "<html><p>", "<V2X><Search/></V2X>", `{"name": 1}`, "Dear class,\nstart here",
		`{"type":"Manifest","items":[{"width":1}]}`, "<collection>" + strings.Repeat(" ", 33<<20),
	} {
		_, err := open(t, "a.v2t", content)
		assert.ErrorIs(t, err, timelinefile.ErrNotTimeline, "%.40q", content)
	}
	_, err := timelinefile.Open(t.TempDir())
	assert.ErrorIs(t, err, timelinefile.ErrNotTimeline)
	_, err = timelinefile.Open(filepath.Join(t.TempDir(), "gone"))
	assert.ErrorIs(t, err, fs.ErrNotExist)
}

func TestABrokenTimelineIsNamed(t *testing.T) {
	for want, content := range map[string]string{
		"a.v2t: line 2: the file is cut short": "<Timeline\ntitle='",
		"a.v2t: line 2: “x” is not a time":     "0\t1\ta\n1\tx\tb",
		"a.v2t: line 1: “My” is not a time":    "My piece\n0 1 a\n1 2 b",
		"limit of 200":                         "<Timeline>" + strings.Repeat("<Bubble>", 200),
		"limit of 32 MB":                       "<Timeline>" + strings.Repeat(" ", 32<<20),
	} {
		_, err := open(t, "a.v2t", content)
		assert.ErrorContains(t, err, want)
		assert.NotErrorIs(t, err, timelinefile.ErrNotTimeline)
	}
}

func TestEveryRealFileOpensAndSaves(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(fixture.Shared(t, "corpus/timelines"), "*", "*"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range append(paths, fixture.Shared(t, "samples/timeline.v2t")) {
		opened, err := timelinefile.Open(path)
		if filepath.Ext(path) == ".mp3" {
			assert.ErrorIs(t, err, timelinefile.ErrNotTimeline)
			continue
		}
		require.NoError(t, err)
		for extension, native := range map[string]bool{".v2t": true, ".TIM": true, ".v2x": true, ".json": false, ".txt": false, ".csv": false} {
			saved := filepath.Join(t.TempDir(), "a"+extension)
			_, err := timelinefile.Save(saved, opened.Timeline)
			require.NoError(t, err, path)
			again, err := timelinefile.Open(saved)
			require.NoError(t, err, path)
			assert.Empty(t, again.Warnings, path)
			assert.Equal(t, native, again.Native)
			assert.True(t, !native || again.Timeline.Equal(opened.Timeline), path)
			assert.Len(t, again.Timeline.Bubbles, len(opened.Timeline.Bubbles), path)
			assert.Equal(t, opened.Timeline.Length(), again.Timeline.Length(), path)
		}
	}
}

func TestSavingKeepsTheOtherCommands(t *testing.T) {
	path := fixture.Write(t, filepath.Join(t.TempDir(), "a.v2x"), []byte(files["v2x"]))
	made := timeline.New("New", timeline.Media{}, 10)
	_, err := timelinefile.Save(path, made)
	require.NoError(t, err)
	file, err := v2x.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, []v2x.Command{v2x.Search{}, v2x.Timeline{Timeline: made, Path: path}}, file.Commands)
}

func TestAFailedSaveLeavesTheOldFile(t *testing.T) {
	two, good := "<V2X>"+files["v2t"]+files["v2t"]+"</V2X>", timeline.New("", timeline.Media{}, 10)
	for name, c := range map[string]struct {
		made *timeline.Timeline
		want string
	}{"a.v2x": {good, "several timelines"}, "a.doc": {good, "must end in"}, "a.csv": {&timeline.Timeline{}, "needs a timepoint"}} {
		path := fixture.Write(t, filepath.Join(t.TempDir(), name), []byte(two))
		_, err := timelinefile.Save(path, c.made)
		assert.ErrorContains(t, err, c.want)
		assert.Equal(t, two, string(fixture.Read(t, path)))
	}
}

func TestRebase(t *testing.T) {
	from, to := filepath.Join("course", "week 1", "a.v2t"), filepath.Join("course", "b.v2t")
	for content, want := range map[string]string{
		"a.mp3": "week 1/a.mp3", `..\sound\a.mp3`: "sound/a.mp3", "": "", "A/Container/1": "A/Container/1",
		"/music/a.mp3": "/music/a.mp3", `C:\a.mp3`: `C:\a.mp3`, `\\host\a.mp3`: `\\host\a.mp3`, "https://example.org/a.mp3": "https://example.org/a.mp3",
	} {
		made := timeline.New("", timeline.Media{Content: content}, 1)
		timelinefile.Rebase(made, from, to)
		assert.Equal(t, want, made.Media.Content)
	}
}

func FuzzOpen(f *testing.F) {
	for _, text := range files {
		f.Add([]byte(text))
	}
	path := filepath.Join(f.TempDir(), "a")
	f.Fuzz(func(t *testing.T, content []byte) {
		require.NoError(t, os.WriteFile(path, content, 0o600))
		if opened, err := timelinefile.Open(path); err == nil {
			require.NoError(t, opened.Timeline.Validate())
		} else {
			require.ErrorContains(t, err, path)
		}
	})
}
