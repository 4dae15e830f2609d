package bartimes

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/textfile"
)

const ms = time.Millisecond

func TestReadTellsTheFormat(t *testing.T) {
	regions := []Bar{{"11", 500 * ms, 2250 * ms}, {"12", 2250 * ms, 64000 * ms}, {"12a", 64000 * ms, 66500 * ms}}
	points := []Bar{{"11", 500 * ms, 0}, {"12", 2250 * ms, 0}, {"12a", 64000 * ms, 0}}
	bare := []Bar{{"", 500 * ms, 0}, {"", 2250 * ms, 0}, {"", 64000 * ms, 0}}
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("Bar\tTime\r\n11\t0.5\r\n12\t2.25\r\n12a\t64\r\n")
	require.NoError(t, err)
	for name, c := range map[string]struct {
		file string
		want []Bar
	}{
		"regions":              {"0.5\t2.25\t11\n\\\t100.0\t900.0\n2.25\t64\t12\n64\t66.5\t12a\n", regions},
		"points, commas":       {"0,500000\t0,500000\tm. 11\n2,250000\t2,250000\tBar 12\n64,000000\t64,000000\tm.12a", points},
		"unnamed points":       {"0.5\t0.5\t\n2.25\t2.25\t\n64\t64\n", bare},
		"any order":            {"Rag\n\nEnd (s);Measure;Start (s)\n2,25;11;0,5\n1:04;12;2,25\n1:06,5;12a;1:04\n;;\n", regions},
		"durations":            {"m.,start (ms),duration (ms)\n11.0,500,1750\n12.0,2250,61750\n12a,64000,2500\n", regions},
		"UTF-16":               {wide, points},
		"sorted otherwise":     {"bar,start\n12a,64\n13,\n12,2.25\n11,0.5\n", points},
		"headless":             {"11,0.5,2.25\n12,2.25,64\n12a,64,66.5\n", regions},
		"headless, bar last":   {"0.5;11\n2.25;12\n1:04;12a\n", points},
		"an unknown header":    {"Compás;Tiempo\n11;0,5\n12;2,25\n12a;64\n", points},
		"spaces":               {"0.5 2.25 m. 11\n2.25 64 m. 12\n64 66.5 m. 12a\n", regions},
		"list":                 {"# taps\n0.5\n\n0:02.25\n-\n64\n", bare},
		"list, commas":         {"0,5\n2,25\n64\n", bare},
		"marked beats":         {"0.1\t0.1\tb,,6\n0.5\t0.5\tdb,4/4\n1\t1\tbR\n2.25\t2.25\tdb\n3\t3\tb\n64\t64\tdb,,3\n", bare},
		"counted beats":        {"time,bar,beat\n0.5,11,1\n1,11,2\n2.25,12,1\n3,12,2\n64,12a,1\n", points},
		"not thousands":        {"1,120.5\n2,122.5\n", []Bar{{"1", 120500 * ms, 0}, {"2", 122500 * ms, 0}}},
		"whole seconds":        {"0,2,1\n2,4,2\n4,6,3\n", []Bar{{"1", 0, 2000 * ms}, {"2", 2000 * ms, 4000 * ms}, {"3", 4000 * ms, 6000 * ms}}},
		"whole seconds, later": {"1,0,2\n2,2,4\n3,4,6\n", []Bar{{"1", 0, 2000 * ms}, {"2", 2000 * ms, 4000 * ms}, {"3", 4000 * ms, 6000 * ms}}},
		"a total":              {"bar,start\n11,0.5\n12,2.25\n12a,64\nTotal,66.75\n", points},
		"Cyrillic":             {"bar,start\n\xca\xee\xe4\xe0 \xf2\xe5\xec\xe0,0.5\n", []Bar{{"Кода тема", 500 * ms, 0}}},
		"one line":             {"0.5, 2.25, 64, 65\n", append(bare[:3:3], Bar{Begin: 65000 * ms})},
	} {
		t.Run(name, func(t *testing.T) {
			bars, err := Read(strings.NewReader(c.file))
			require.NoError(t, err)
			require.Equal(t, c.want, bars)
		})
	}
}

func TestReadNamesTheFault(t *testing.T) {
	for file, want := range map[string]string{
		"":                            "no bar times",
		"Dear diary\n":                "no bar times",
		"0.5\n1.5\nsoon\n3\n":         "line 3: “soon” is not a time",
		"0.5\n2.5\n1.5\n":             "line 3: the bar starts at 0:01.500, no later than the one on line 2",
		"bar,start\n1,0.5\n2,0.5\n":   "line 3: the bar starts",
		"bar,start,end\n1,5,4\n":      "line 2: the end",
		"bar,start\n1,0,5\n":          "line 2: the row has 3 cells",
		"bar,start\n1,-2\n":           "line 2: -2 seconds",
		"1,0\n2,3\n3,6\n":             "line 1: “1,0” may be one time",
		"1.5\t1.5\tb\n2.5\t2.5\tb\n":  "none is marked db",
		"1.5\t1.5\tdb\n2.5\t2.5\tx\n": "line 2: “x” marks neither",
	} {
		_, err := Read(strings.NewReader(file))
		require.ErrorContains(t, err, want, file)
	}
	_, err := Read(bytes.NewReader(make([]byte, textfile.MaxBytes+1)))
	require.ErrorIs(t, err, textfile.ErrTooLarge)
}

func TestWrittenBarsReadBack(t *testing.T) {
	bars := []Bar{{"1", 0, 1500 * ms}, {"=2+2", 1500 * ms, 3001 * ms}, {`Coda, "più"`, 3001 * ms, 4000 * ms}, {"1", 4000 * ms, 0}}
	for want, write := range map[string]func(io.Writer, []Bar) error{
		"0.000000\t1.500000\t1\n":                    WriteAudacity,
		"\uFEFFbar,start,end\n1,0.000,1.500\n'=2+2,": WriteCSV,
	} {
		var file bytes.Buffer
		require.NoError(t, write(&file, bars))
		require.True(t, strings.HasPrefix(file.String(), want), file.String())
		back, err := Read(&file)
		require.NoError(t, err)
		require.Equal(t, bars, back)
	}
}

func TestReadGivesTheDownbeatsOfRealBeatLists(t *testing.T) {
	if os.Getenv("REPRISE_SHARED") == "" {
		t.Skip("REPRISE_SHARED is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("REPRISE_SHARED"), "corpus/music/align/asap/*/*_annotations.txt"))
	require.NotEmpty(t, paths)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		bars, err := Read(bytes.NewReader(data))
		require.NoError(t, err, path)
		require.Len(t, bars, bytes.Count(data, []byte("\tdb")), path)
	}
}
