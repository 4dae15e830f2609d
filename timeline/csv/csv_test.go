package csv_test

import (
	stdcsv "encoding/csv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/timeline"
	"reprise/timeline/csv"
	"reprise/timeline/internal/formattest"
)

var reader = formattest.Reader(csv.Read)

var spellings = []string{
	"start,end,label\n0,1.5,é\n1.5,65.25,start\n",
	"\uFEFFsep=;\r\nLabel;Start time (s);End time (s)\r\né;0;1,5\r\n;;\r\nstart;1,5;65,25\r\n",
	"My \"piece\", from 1790\n\nsegment_start\tsegment_end\tname\t\n0:00\t0:01.5\t\xe9\t\n00:00:01,5\t1:05.25\tstart\t\n",
	"startMs, durationMs, Section\n0, 1500, \"é\"\n# second\n1500, 63750, start \n",
	"onset,offset,label\n\"1,5\",\"65,250\",start\nonset,offset,label\n0,\"1,500\",é\n",
	"0;1,5;é\n1,5;65,25;start",
	"0, 1.5, é\n1.5, 65.25, start",
}

func TestReadsHoweverItWasSaved(t *testing.T) {
	for _, text := range spellings {
		got, _ := reader.Read(t, text)
		assert.Equal(t, "é/1:0-1500 start/1:1500-65250", formattest.Outline(got), text)
	}
}

func TestPointsAndUnknownColumns(t *testing.T) {
	got, warnings := reader.Read(t, "time,label,player,empty\n2,a\",horn,\n\"1,002.5\",b,,\n")
	assert.Equal(t, `/1:0-1002500 a"@2000 b@1002500`, formattest.Outline(got))
	assert.Equal(t, "these columns were left out: “player”", warnings)
}

func TestRefusalsNameTheLineAndCause(t *testing.T) {
	reader.Refuses(t, map[string]string{
		"title\nstart,end\n0,soon":        "line 3: “soon” is not a time",
		"start,end,label\n0,5,1,5,a":      "line 2: the row has 5 cells for 3 columns",
		"start,end,label\n,5,a":           "line 2: the column “start” has no time",
		"start,end,label\n0,5,\"a\n5,6,b": "line 2: a quoted cell does not end",
		"start;end\n0.5;1,250":            "line 2: “1,250” may have decimals or thousands",
		"start_ms;end_ms\n0;1.250":        "line 2: “1.250” may have decimals or thousands",
		"composer,born\nHensel,1805":      "no row names the columns",
		"start (bars),end (bars)\n1,8\n":  "no row names the columns",
		"start,end\n0,1\n#REF!,5":         "line 3: “#REF!” is not a time",
		"start,end\n":                     "no spans",
	})
}

func TestFormulasStayTextAndAllReadsBack(t *testing.T) {
	text := rapid.StringOf(rapid.RuneFrom([]rune("=+-@' \t\n\",;a1♭#")))
	rapid.Check(t, func(r *rapid.T) {
		want := formattest.Minuet()
		want.Title, want.Media = "", timeline.Media{}
		want.Bubbles[1].Label, want.Markers[1].Label, want.Bubbles[2].Note = text.Draw(r, "bubble"), text.Draw(r, "marker"), "=SUM(A1)"
		want.Timepoints[1].Label, want.Timepoints[1].Overlap = text.Draw(r, "timepoint"), true
		file, _ := formattest.Write(t, csv.Write, want)
		rows, err := stdcsv.NewReader(strings.NewReader(file)).ReadAll()
		require.NoError(r, err)
		for _, row := range rows {
			for _, cell := range row {
				require.NotRegexp(r, `^\s*[=+@-]`, cell)
			}
		}
		got, warnings := reader.Read(t, file)
		require.Empty(r, warnings)
		require.Equal(r, want, got)
	})
}

func FuzzRead(f *testing.F) { reader.Fuzz(f, spellings...) }
