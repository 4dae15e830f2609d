package main

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/internal/timetext"
)

// excerpt encodes what some ffmpeg filters leave of a sample recording.
func excerpt(t *testing.T, sample, filters, name string) string {
	folder := t.TempDir()
	in, out := fixture.Write(t, filepath.Join(folder, sample), fixture.SampleFile(t, sample)), filepath.Join(folder, name)
	fixture.Run(t, "ffmpeg", "-v", "error", "-i", in, "-af", filters, out)
	return out
}

func TestAlignPrintsALineForEachTime(t *testing.T) {
	a := excerpt(t, "minuet-brisk.ogg", "atrim=40:60,asetpts=N/SR/TB", "a.m4a")
	// Its last 14 seconds, played 1.1 times as fast and high, which is 165 cents.
	b := excerpt(t, "minuet-brisk.ogg", "atrim=46:60,asetpts=N/SR/TB,aresample=40000,asetrate=44000", "b.flac")
	times := fixture.Write(t, filepath.Join(t.TempDir(), "times.txt"), []byte("17\n2\n8.2\n-\n500\n17\n"))

	got := reprisectl(t, "align", a, b, "--times", times)
	require.Zero(t, got.code, got.stderr)
	lines := strings.Split(strings.TrimSuffix(got.stdout, "\n"), "\n")
	require.Len(t, lines, 6)
	assert.Equal(t, []string{"-", "-", "-", lines[0]}, []string{lines[1], lines[3], lines[4], lines[5]})
	for line, want := range map[int]float64{0: 10, 2: 2} {
		seconds, err := strconv.ParseFloat(lines[line], 64)
		require.NoError(t, err)
		assert.InDelta(t, want, seconds, 0.03)
	}
	assert.Contains(t, got.stderr, "transposed by +2 semitones")
	assert.Regexp(t, `tuned -3\d cents`, got.stderr)
	assert.Contains(t, got.stderr, "before 1 of the times")
	assert.Regexp(t, `unsure from 0:00\.000 to 0:0[67]`, reprisectl(t, "align", b, a, "--times", times).stderr)
}

func TestAlignSaysWhatIsWrong(t *testing.T) {
	folder := t.TempDir()
	minuet, prelude := excerpt(t, "minuet-brisk.ogg", "atrim=0:12", "minuet.wav"), excerpt(t, "prelude-flowing.ogg", "atrim=0:12", "prelude.mp3")
	text := func(name, content string) string {
		return fixture.Write(t, filepath.Join(folder, name), []byte(content))
	}
	times := text("times.txt", "1\n")
	for want, args := range map[string][]string{
		"prelude.mp3: the recordings are not of the same music": {minuet, prelude, "--times", times},
		"quiet.wav: it has no music":                            {minuet, fixture.Sound(t, filepath.Join(folder, "quiet.wav"), "anullsrc=d=5"), "--times", times},
		"blip.wav: it is too short":                             {fixture.Tone(t, filepath.Join(folder, "blip.wav"), 440, 1), minuet, "--times", times},
		"times.txt: ":                                           {minuet, times, "--times", times},
		"gone.txt":                                              {minuet, minuet, "--times", filepath.Join(folder, "gone.txt")},
		`"times" not set`:                                       {minuet, minuet},
		"empty.txt: it holds no times":                          {minuet, minuet, "--times", text("empty.txt", "# bars\n\n")},
		"line 3: “2.x” is not a time":                           {minuet, minuet, "--times", text("typo.txt", "1\n\n2.x\n3\n")},
		"line 1: “NaN”":                                         {minuet, minuet, "--times", text("nan.txt", "NaN\n2\n")},
		"line 1: -2 seconds":                                    {minuet, minuet, "--times", text("negative.txt", "-2\n")},
		"all on one line":                                       {minuet, minuet, "--times", text("row.txt", "1.5, 2.5, 3.5, 4.5\n")},
	} {
		got := reprisectl(t, append([]string{"align"}, args...)...)
		assert.Equal(t, 1, got.code, want)
		assert.Contains(t, got.stderr, want)
		assert.Empty(t, got.stdout, want)
	}
}

func TestTimesAreReadHoweverSaved(t *testing.T) {
	for name, content := range map[string]string{
		"plain":              "1.5\n62.25\n3",
		"Notepad":            "\uFEFF1.5\r\n62.25\r\n3\r\n\r\n",
		"UTF-16":             "\xff\xfe1\x00.\x005\x00\n\x006\x002\x00.\x002\x005\x00\n\x003\x00",
		"old Mac":            "1.5\r62.25\r3\r",
		"decimal commas":     "time\n1,5\n62,25\n3\n",
		"quoted":             "\"1,5\",a\n\"62,25\",b\n\"3\",c\n",
		"clock":              " 0:01.5\n1:02.250 \n0:00:03\n",
		"NumPy":              "# bars\n1.500000000000000000e+00\n6.225000000000000000e+01\n3.000000000000000000e+00\n",
		"Audacity":           "1.500000\t2.000000\tone, two\n\\\t100.0\t200.0\n62.250000\t62.250000\t\n3.000000\t4.000000\t7\n",
		"ASAP":               "1.5\t1.5\tdb,4/4,-3\n62.25\t62.25\tb\n3\t3\tb\n",
		"commas":             "1.5,1\n62.25,2\n3.0,3\n",
		"commas, some whole": "1.5,1\n62.25,2\n3,3\n",
		"semicolons":         "Downbeats in A\n1,5;a\n62,25;b\n;\n3;c\n",
		"bar times":          "bar,start,end\n1,1.5,3\n2,62.25,64\n3,3,4\n",
		"named column":       "Time (s),Bar\n1.5,1\n62.25,2\n3,3\n",
	} {
		times, _, err := readTimesFile(fixture.Write(t, filepath.Join(t.TempDir(), "times"), []byte(content)))
		require.NoError(t, err, name)
		var got []string
		for _, listed := range times {
			got = append(got, timetext.FormatSeconds(listed.at))
		}
		assert.Equal(t, []string{"1.500", "62.250", "3.000"}, got, name)
	}
}
