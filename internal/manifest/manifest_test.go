package manifest

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
)

const home = "https://library.invalid/a/manifest.json"

// sketch writes a division as its label and brackets, and a chunk as its label and interval.
func sketch(parts []catalog.Part) string {
	var lines []string
	for _, part := range parts {
		if part.Interval == nil {
			lines = append(lines, part.Label+"("+sketch(part.Parts)+")")
		} else {
			lines = append(lines, fmt.Sprintf("%s:%d-%d", part.Label, part.Interval.Begin, part.Interval.End))
		}
	}
	return strings.Join(lines, " ")
}

func contents(container *catalog.Container, _ catalog.Run[catalog.ContainerOffset]) string {
	return sketch(container.Structure.Items[0].Parts)
}

const opera = `{"type": "Manifest", "label": {"it": ["L'opera"], "en": ["The opera"]}, "metadata": [{"label": "Cast", "value": {"none": ["<p>A &amp; B</p>"]}}],
"items": [
  {"id": "c1", "duration": "10", "items": [{"items": [{"motivation": "painting", "body": {"type": "Choice", "items": [
    {"id": "one.m3u8", "type": "Sound"}, {"id": "one.m4a", "type": "Sound"}, {"id": "act one.mp3#t=2", "type": "Audio"}, {"id": "file:///one.wav", "type": "Sound"}]}}]}]},
  {"id": "c2", "duration": 20, "items": {"items": {"body": [{"id": "two.flac"}]}}}],
"structures": [{"id": "top", "label": "Contents", "items": [
  {"id": "r1", "type": "Range", "label": "Act", "items": [
    {"label": "Aria", "items": [{"id": "c1#t=0,4.5"}]}, {"behavior": ["no-nav"], "items": ["c1#t=4.5,6"]},
    {"label": "Duet", "items": [{"id": "c1#t=6"}, {"source": "c2", "selector": {"value": "t=0,5"}}]}]},
  {"label": "Finale", "items": [{"id": "c2#t=npt:0:05,99"}, {"id": "gone#t=1,2"}]}]}]}`

func TestALooseManifestOfSound(t *testing.T) {
	m, err := Parse([]byte(opera), home)
	require.NoError(t, err)
	assert.Equal(t, "The opera", m.Title)
	assert.Equal(t, []Field{{"Cast", "A & B"}}, m.Fields)
	assert.Equal(t, []File{
		{Address: "https://library.invalid/a/act%20one.mp3", Begin: 2 * time.Second}, {Address: "https://library.invalid/a/one.m4a"}, {Address: "https://library.invalid/a/one.m3u8"},
	}, m.Sounds[0].Files)
	assert.Equal(t, "Act(Aria:0-4500 Duet:6000-15000) Finale:15000-30000", contents(m.Recording([]time.Duration{m.Sounds[0].Duration, m.Sounds[1].Duration})))
}

func TestVersion2NestsRangesByIDAndKeepsThePagesOutsideThem(t *testing.T) {
	var canvases []string
	for _, label := range []string{"i", "1", "2", "3"} {
		canvases = append(canvases, fmt.Sprintf(`{"@id": "p%[1]s", "label": %[1]q, "images": [{"resource": {"@id": "%[1]s.png"}}]}`, label))
	}
	m, err := Parse([]byte(`{"@type": "sc:Manifest", "label": [{"@value": "Lieder", "@language": "de"}], "sequences": [{"canvases": [`+strings.Join(canvases, ",")+`]}],
	"structures": [{"@id": "all", "ranges": ["a", "b"]}, {"@id": "a", "label": "A", "canvases": ["p1", "p2#xywh=0,0,5,5"]}, {"@id": "b", "label": "B", "canvases": ["p2"]}]}`), home)
	require.NoError(t, err)
	assert.Equal(t, "Lieder", m.Title)
	assert.Equal(t, "i:0-1 A(1:1-2 2:2-3) B(2:2-3) 3:3-4", contents(m.Score()))
}

func TestRefusalsNameTheCause(t *testing.T) {
	for document, cause := range map[string]string{
		"{\n\"type\": \"Manifest\",\n]": "line 3", `{"type": "Collection"}`: "collection", `<html>`: "a web page", " ": "empty", `{"type": "Manifest"}`: "no sound or pages",
		`{"@type": "sc:Collection", "manifests": [{"@id": "https://library.invalid/1", "label": "Lieder"}]}`: "“Lieder” at https://library.invalid/1",
	} {
		_, err := Parse([]byte(document), home)
		assert.ErrorContains(t, err, cause)
	}
}

func TestRealManifests(t *testing.T) {
	for name, want := range map[string][2]int{
		"v2-cookbook-0057": {0, 1}, "v3-bl-loose-ends": {2, 0}, "v3-cookbook-0002-mvm-audio": {1, 0}, "v3-cookbook-0009-book-1": {0, 5},
		"v3-cookbook-0014-accompanyingcanvas": {1, 1}, "v3-cookbook-0024-book-4-toc": {0, 6}, "v3-cookbook-0065-opera-multiple-canvases": {2, 0}, "v3-cookbook-0434-choice-av": {1, 0},
	} {
		path := fixture.Shared(t, "corpus/catalog/iiif/"+name+".json")
		assert.True(t, Recognises(path), name)
		m, err := Open(t.Context(), path)
		require.NoError(t, err)
		assert.Equal(t, want, [2]int{len(m.Sounds), len(m.Pages)}, name)
	}
	timelines, err := filepath.Glob(fixture.Shared(t, "corpus/timelines/iiif/*.json"))
	require.NoError(t, err)
	for _, path := range timelines {
		assert.False(t, Recognises(path), path)
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(opera))
	f.Fuzz(func(t *testing.T, document []byte) {
		m, err := Parse(document, home)
		if err != nil {
			return
		}
		container, run := m.Recording(slices.Repeat([]time.Duration{time.Minute}, len(m.Sounds)))
		for part := range container.Structure.All() {
			if part.Interval != nil {
				require.True(t, 0 <= part.Interval.Begin && part.Interval.Begin < part.Interval.End && part.Interval.End <= run[0].End, part)
			}
		}
		_, pages := m.Score()
		require.Len(t, m.Pages, int(pages.Len()))
	})
}

func TestAPagesLabelIsWhatIsPrintedOnIt(t *testing.T) {
	for label, want := range map[string]string{"p. 12": "12", "Page iv": "iv", "fol. 3r": "3r", "Seite [7]": "[7]", "Page of errata": "Page of errata"} {
		m, err := Parse(fmt.Appendf(nil, `{"items": [{"label": %q, "images": [{"resource": "a.png"}]}]}`, label), home)
		require.NoError(t, err)
		assert.Equal(t, want+":0-1", contents(m.Score()))
	}
}

func TestALegacyEncodingIsGuessedAndSaid(t *testing.T) {
	m, err := decode(strings.NewReader("{\"label\": \"\xd9\xe5\xeb\xea\xf3\xed\xf7\xe8\xea\", \"items\": [{\"images\": [{\"resource\": \"a.png\"}]}]}"), home)
	require.NoError(t, err)
	assert.Equal(t, "Щелкунчик", m.Title)
	assert.Contains(t, m.Fields[0].Value, "windows-1251")
}
