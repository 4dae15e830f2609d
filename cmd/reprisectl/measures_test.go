package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

// The sample's minuet has 32 bars in six systems.
func minuetPage(t *testing.T) string {
	return fixture.Write(t, filepath.Join(t.TempDir(), "minuet.png"), fixture.SampleFile(t, "minuet-page-1.png"))
}

func measured(t *testing.T, path string) []measure {
	found := reprisectl(t, "measures", path, "--json")
	require.Zero(t, found.code, found.stderr)
	var report measuresReport
	require.NoError(t, json.Unmarshal([]byte(found.stdout), &report))
	return report.Measures
}

func TestMeasuresAreInReadingOrderThroughThePages(t *testing.T) {
	music := minuetPage(t)
	score := fixture.PDF(t, filepath.Join(t.TempDir(), "score.pdf"), func(pdf *fpdf.Fpdf, page int) {
		if page != 1 {
			pdf.Image(music, 0, 0, 210, 297, false, "", 0, "")
		}
	}, 255, 255, 255, 255)
	measures := measured(t, score)
	require.Len(t, measures, 3*32)
	for i, m := range measures {
		assert.Equal(t, []int{0, 2, 3}[i/32], m.Page)
		switch before := measures[max(i-1, 0)]; {
		case i%32 == 0:
			assert.Zero(t, m.System)
		case m.System == before.System:
			assert.InDelta(t, before.X+before.Width, m.X, 1e-9)
		default:
			assert.Equal(t, before.System+1, m.System)
			assert.Greater(t, m.Y, before.Y+before.Height)
		}
	}
}

func TestMeasuresAreTheSameInEachPictureFormat(t *testing.T) {
	page := minuetPage(t)
	want := measured(t, page)
	require.Len(t, want, 32)
	for extension, options := range map[string][]string{".jpg": {"-q:v", "4"}, ".tif": {"-compression_algo", "deflate", "-pix_fmt", "gray"}} {
		fixture.Run(t, "ffmpeg", append(append([]string{"-v", "error", "-i", page}, options...), page+extension)...)
		got := measured(t, page+extension)
		require.Len(t, got, len(want), extension)
		for i := range want {
			assert.InDelta(t, want[i].X, got[i].X, 0.01, extension)
			assert.InDelta(t, want[i].Y, got[i].Y, 0.002, extension)
		}
	}
}

func TestMeasuresPrintsATableOrTheAgreedKeys(t *testing.T) {
	page := minuetPage(t)
	rows := strings.Split(strings.TrimSpace(reprisectl(t, "measures", page).stdout), "\n")
	require.Len(t, rows, 33)
	assert.Equal(t, []string{"bar", "page", "system", "x", "y", "width", "height"}, strings.Fields(rows[0]))
	assert.Regexp(t, `^ +32 +1 +6( +0\.\d{4}){4}$`, rows[32])
	assert.Regexp(t, `^\{"measures":\[\{"page":0,"system":0,"x":0\.\d+,"y":0\.\d+,"width":0\.\d+,"height":0\.\d+\},`,
		strings.Join(strings.Fields(reprisectl(t, "measures", page, "--json").stdout), ""))
}

func TestMeasuresOfAPageWithoutMusicAreAnEmptyList(t *testing.T) {
	found := reprisectl(t, "measures", fixture.Page(t, filepath.Join(t.TempDir(), "blank.png"), 240), "--json")
	assert.Zero(t, found.code)
	assert.JSONEq(t, `{"measures":[]}`, found.stdout)
	assert.Contains(t, found.stderr, "no music was found")
}

func TestMeasuresNamesWhatIsWrongWithAFile(t *testing.T) {
	folder := t.TempDir()
	write := func(name string, content []byte) string {
		return fixture.Write(t, filepath.Join(folder, name), content)
	}
	for path, reason := range map[string]string{
		folder:                            "is a folder",
		filepath.Join(folder, "gone.pdf"): "gone.pdf",
		write("empty.pdf", nil):           "not a PDF, PNG, JPEG or TIFF file",
		write("cut.pdf", []byte("%PDF-")): "cut short",
		write("cut.png", fixture.SampleFile(t, "minuet-page-1.png")[:5000]): "cut short",
	} {
		found := reprisectl(t, "measures", path, "--json")
		assert.Equal(t, 1, found.code, path)
		assert.Empty(t, found.stdout)
		assert.Contains(t, found.stderr, path)
		assert.Contains(t, found.stderr, reason)
	}
}
