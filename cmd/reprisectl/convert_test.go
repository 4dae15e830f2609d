package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func timelineOf(media string) []byte {
	return fmt.Appendf(nil, `<Timeline title="Tone" mediaContent=%q mediaOffset="100" mediaLength="500">
		<Bubble level="2"><Bubble level="1" label="a" color="1,2,3"><Annotation>&lt;b>so&lt;/b> soft</Annotation></Bubble></Bubble>
		<Timepoints><Timepoint offset="0" label="x"/><Timepoint offset="500"/></Timepoints>
		<Markers><Marker offset="250" label="m"/></Markers></Timeline>`, media)
}

func TestInspectATimeline(t *testing.T) {
	const want = `{"kind":"timeline","title":"Tone","media":"A/Container/1","offset_ms":100,"length_ms":500,
		"bubbles":[{"level":1,"start_ms":0,"end_ms":500,"label":"a","annotation":"so soft","color":"#010203"}],
		"timepoints":[{"offset_ms":0,"label":"x","annotation":""},{"offset_ms":500,"label":"","annotation":""}],
		"markers":[{"offset_ms":250,"label":"m","annotation":""}]}`
	in, out := fixture.Write(t, filepath.Join(t.TempDir(), "a.tim"), timelineOf("A/Container/1")), filepath.Join(t.TempDir(), "a.v2x")
	assert.JSONEq(t, want, reprisectl(t, "inspect", in, "--json").stdout)
	require.Equal(t, result{}, reprisectl(t, "convert", in, out))
	assert.JSONEq(t, `{"kind":"v2x","commands":[{"window":"timeline","container":"A/Container/1","offset":100,"end_offset":600,"timeline":`+want+`}]}`,
		reprisectl(t, "inspect", out).stdout)
}

func TestConvert(t *testing.T) {
	folder := t.TempDir()
	in := fixture.Write(t, filepath.Join(folder, "week", "a.v2t"), timelineOf("a.wav"))
	for extension, want := range map[string]string{
		".tim": `mediaContent="week/a.wav"`, ".json": `"Manifest"`, ".txt": "0.000000\t0.500000\ta\n", ".csv": "0.000,0.500,a,1,so soft",
		".svg": "<svg", ".png": "PNG", ".pdf": "%PDF", ".html": "soft",
	} {
		out := filepath.Join(folder, "out"+extension)
		got := reprisectl(t, "convert", in, out)
		require.Zero(t, got.code, got.stderr)
		assert.Empty(t, got.stdout)
		assert.True(t, strings.Contains(string(fixture.Read(t, out)), want), extension)
	}
	assert.Contains(t, reprisectl(t, "convert", in, filepath.Join(folder, "out.txt")).stderr, "warning: ")
}

func TestConvertWithSound(t *testing.T) {
	folder, library := t.TempDir(), t.TempDir()
	tone := fixture.Tone(t, filepath.Join(folder, "a.wav"), 440, 1)
	container := strings.TrimSpace(reprisectl(t, "import", "--library", library, tone).stdout)
	for _, media := range []string{`C:\Music\a.wav`, container} {
		in, out := fixture.Write(t, filepath.Join(folder, "a.v2t"), timelineOf(media)), filepath.Join(folder, "a.html")
		require.Equal(t, result{}, reprisectl(t, "convert", in, out))
		silent := len(fixture.Read(t, out))
		got := reprisectl(t, "convert", in, out, "--audio", "--library", library)
		require.Zero(t, got.code, got.stderr)
		assert.Greater(t, len(fixture.Read(t, out)), silent+1000)
	}
}

func TestConvertRefuses(t *testing.T) {
	folder := t.TempDir()
	write := func(name string, content []byte) string {
		return fixture.Write(t, filepath.Join(folder, name), content)
	}
	in, labels, page := write("a.v2t", timelineOf("gone.wav")), write("a.txt", []byte("0\t1\ta")), filepath.Join(folder, "a.html")
	for want, args := range map[string][]string{
		".csv, and a picture's in": {in, filepath.Join(folder, "a.doc")},
		"must end in .html":        {in, filepath.Join(folder, "a.svg"), "--audio"},
		"gone.wav":                 {in, page, "--audio"},
		"does not fetch":           {write("web.v2t", timelineOf("https://reprise.invalid/a.mp3")), page, "--audio"},
		"the same file":            {labels, labels},
		"not a timeline":           {write("b.txt", []byte("notes")), page},
	} {
		got := reprisectl(t, append([]string{"convert"}, args...)...)
		assert.Equal(t, 1, got.code, want)
		assert.Contains(t, got.stderr, want)
	}
	assert.NoFileExists(t, page)
}
