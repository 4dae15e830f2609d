package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/fixture"
)

type result struct {
	code           int
	stdout, stderr string
}

func reprisectl(t *testing.T, args ...string) result {
	var stdout, stderr bytes.Buffer
	code := run(t.Context(), args, &stdout, &stderr)
	return result{code, stdout.String(), stderr.String()}
}

func TestImportThenSearch(t *testing.T) {
	library, rip := t.TempDir(), t.TempDir()
	fixture.Tone(t, filepath.Join(rip, "1.flac"), 440, 0.2, "album=Slavonic Dances", "composer=Antonín Dvořák")
	broken := fixture.Write(t, filepath.Join(rip, "2.flac"), []byte("fLaC"))

	first := reprisectl(t, "import", "--library", library, rip)
	require.Zero(t, first.code, first.stderr)
	assert.Regexp(t, `^\w+/Container/1\n$`, first.stdout)
	assert.Contains(t, first.stderr, "[1/2] 1.flac")
	assert.Contains(t, first.stderr, "skipped "+broken)
	assert.Equal(t, first.stdout, reprisectl(t, "import", "--library", library, rip).stdout)
	assert.Equal(t, 1, reprisectl(t, "import", "--library", library, broken).code)

	var found api.Results
	require.NoError(t, json.Unmarshal([]byte(reprisectl(t, "search", "--library", library, "--creator", "dvorak", "--json").stdout), &found))
	require.Equal(t, 1, found.Total)
	assert.EqualValues(t, strings.TrimSpace(first.stdout), found.Results[0].ID)
	assert.Equal(t, []api.Match{{Field: "uniformName", Text: "Antonín Dvořák"}}, found.Results[0].Matches)
	assert.JSONEq(t, `{"total":0,"results":[]}`, reprisectl(t, "search", "--library", library, "--work", "x", "--json").stdout)
}

func TestSearchSaysWhenItListsOnlySome(t *testing.T) {
	library, folder := t.TempDir(), t.TempDir()
	reprisectl(t, "import", "--library", library, fixture.Tone(t, filepath.Join(folder, "a.wav"), 440, 0.1), fixture.Tone(t, filepath.Join(folder, "b.wav"), 550, 0.1))
	some := reprisectl(t, "search", "--library", library, "--limit", "1")
	assert.Regexp(t, `^\w+/Container/1\ta\n$`, some.stdout)
	assert.Contains(t, some.stderr, "the first 1 of 2")
	assert.Empty(t, reprisectl(t, "search", "--library", library).stderr)
}

func TestClipAgreesWithFFmpeg(t *testing.T) {
	const rate = 48000
	for name, options := range map[string][]string{
		"8.wav": {"-c:a", "pcm_u8"}, "24.wav": {"-c:a", "pcm_s24le"}, "float.wav": {"-c:a", "pcm_f32le"},
		"16.flac": {"-sample_fmt", "s16", "-ac", "2"}, "vbr.mp3": {"-q:a", "3"}, "mono.ogg": nil,
	} {
		t.Run(name, func(t *testing.T) {
			in := fixture.Sound(t, filepath.Join(t.TempDir(), name), "anoisesrc=d=2.5003:c=pink:a=0.5:seed=1:r=48000", options...)
			out, want := filepath.Join(t.TempDir(), "out.wav"), fixture.Decode(t, in, rate)
			for _, span := range [][2]int{{0, 0}, {1234, 2001}, {2400, 9000}} {
				args := []string{"clip", in, out}
				part := want
				if span[1] > 0 {
					args = append(args, "--from", fmt.Sprint(span[0]), "--to", fmt.Sprint(span[1]))
					part = want[span[0]*rate/1000 : min(span[1]*rate/1000, len(want))]
				}
				require.Equal(t, result{}, reprisectl(t, args...))
				got, worst := fixture.Decode(t, out, rate), 0.0
				require.Len(t, got, len(part))
				for i := range got {
					worst = max(worst, math.Abs(got[i]-part[i]))
				}
				if lossy := strings.HasSuffix(name, "mp3") || strings.HasSuffix(name, "ogg"); lossy {
					assert.Less(t, worst, 1e-4)
				} else {
					assert.Less(t, worst, 1e-9)
				}
			}
		})
	}
}

func TestMistakesFailWithTheirCause(t *testing.T) {
	folder := t.TempDir()
	tone, out := fixture.Tone(t, filepath.Join(folder, "a.wav"), 440, 1), filepath.Join(folder, "out.wav")
	for want, args := range map[string][]string{
		"ends at 1000 ms":          {"clip", tone, out, "--from", "1000"},
		"must be more than --from": {"clip", tone, out, "--from", "500", "--to", "100"},
		"the same file":            {"clip", tone, tone},
		"notes.mp3: ":              {"clip", fixture.Write(t, filepath.Join(folder, "notes.mp3"), []byte("notes")), out},
		"must end in .wav":         {"clip", tone, filepath.Join(folder, "b.flac")},
		"not a loopback address":   {"serve", "--library", folder, "--listen", "0.0.0.0:0"},
		"cannot be opened":         {"search", "--library", tone},
		"not a V2X command file":   {"inspect", tone},
	} {
		got := reprisectl(t, args...)
		assert.Equal(t, 1, got.code, want)
		assert.Contains(t, got.stderr, want)
		assert.Empty(t, got.stdout)
	}
	assert.NoFileExists(t, out)
}

func TestInspect(t *testing.T) {
	file := fixture.Write(t, filepath.Join(t.TempDir(), "a.txt"), []byte(`<V2X><Search/><Viewer><ContainerRef>A/Container/1</ContainerRef></Viewer>
		<Opus><InstantiationRef>A/Instantiation/1</InstantiationRef><InstantiationRef offset="5">A/Instantiation/2</InstantiationRef></Opus></V2X>`))
	assert.JSONEq(t, `{"kind":"v2x","commands":[{"window":"search"},{"window":"viewer","container":"A/Container/1","offset":0},
		{"window":"opus","offset":5,"instantiations":["A/Instantiation/1","A/Instantiation/2"]}]}`, reprisectl(t, "inspect", file, "--json").stdout)
}
