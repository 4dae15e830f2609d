package export

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image/png"
	"io"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/net/html"

	"reprise/internal/diagram"
	"reprise/internal/diagram/diagramtest"
	"reprise/internal/fixture"
	"reprise/timeline"
)

func save(t *testing.T, name string, tl *timeline.Timeline, options Options) (path string, warnings []string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), name)
	warnings, err := Save(t.Context(), path, tl, options)
	require.NoError(t, err)
	return path, warnings
}

// awkward is text that every format has to escape.
const awkward = `</text><script>"x" & (y)\ ]]>`

func awkwardRondo() *timeline.Timeline {
	tl := diagramtest.Rondo()
	tl.Title, tl.Bubbles[0].Label, tl.Markers[0].Label = awkward+"\x00", awkward, awkward
	tl.Bubbles[0].Note = `<img src="picture.png" onerror="x()"><script>x()</script>` + timeline.PlainNote(awkward)
	return tl
}

func TestHandles(t *testing.T) {
	for path, want := range map[string]bool{"a.svg": true, "b.PNG": true, "c.pdf": true, "d.html": true, "e.htm": true, "f.v2t": false, "svg": false} {
		assert.Equal(t, want, Handles(path), path)
	}
	_, err := Save(t.Context(), filepath.Join(t.TempDir(), "a.gif"), diagramtest.Rondo(), Options{})
	assert.ErrorContains(t, err, ".svg, .png, .pdf or .html")
}

func TestACancelledExportLeavesTheOldFile(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for extension := range writers {
		path := fixture.Write(t, filepath.Join(t.TempDir(), "a"+extension), []byte("old"))
		_, err := Save(ctx, path, diagramtest.Rondo(), Options{})
		require.ErrorIs(t, err, context.Canceled)
		assert.Equal(t, "old", string(fixture.Read(t, path)))
	}
}

func TestSVGIsWellFormedWithRealText(t *testing.T) {
	path, warnings := save(t, "a.svg", awkwardRondo(), Options{})
	assert.Empty(t, warnings)
	var text strings.Builder
	for tokens := xml.NewDecoder(bytes.NewReader(fixture.Read(t, path))); ; {
		token, err := tokens.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		require.NoError(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			assert.Contains(t, []string{"svg", "title", "rect", "text", "tspan", "g", "path", "circle", "style"}, token.Name.Local)
		case xml.CharData:
			text.Write(token)
		}
	}
	for _, want := range []string{"\n" + awkward + "\n", "\nPAC in E♭\n", "\nGer⁺⁶\n"} {
		assert.True(t, strings.Contains(text.String(), want), want)
	}
	assert.True(t, bytes.Contains(fixture.Read(t, path), []byte(`fill-opacity="0">♭</tspan></text>`+"\n<path")), "a flat is drawn as an outline")
}

func TestPNGWidensForLabels(t *testing.T) {
	width := func(tl *timeline.Timeline) (int, []string) {
		path, warnings := save(t, "a.png", tl, Options{})
		picture, err := png.Decode(bytes.NewReader(fixture.Read(t, path)))
		require.NoError(t, err)
		return picture.Bounds().Dx(), warnings
	}
	tl := diagramtest.Rondo()
	usual, _ := width(tl)
	assert.Equal(t, narrowest*pngScale, usual)

	tl.Bubbles[2].Label = "Vordersatzwiederholung"
	wider, warnings := width(tl)
	assert.Greater(t, wider, usual)
	assert.Empty(t, warnings)

	tl.Bubbles[2].Label = strings.Repeat("m", 200)
	hopeless, warnings := width(tl)
	assert.Equal(t, usual, hopeless)
	assert.Contains(t, strings.Join(warnings, ""), "1 label,")
}

func TestHTMLHoldsUsersTextOnlyAsText(t *testing.T) {
	path, _ := save(t, "a.html", awkwardRondo(), Options{})
	root, err := html.Parse(bytes.NewReader(fixture.Read(t, path)))
	require.NoError(t, err)
	elements, texts := map[string]int{}, map[string]int{}
	for node := range root.Descendants() {
		if node.Type == html.TextNode {
			texts[node.Parent.Data+" "+node.Data]++
			continue
		}
		elements[node.Data]++
		for _, attribute := range node.Attr {
			assert.NotContains(t, []string{"src", "onerror"}, attribute.Key)
		}
	}
	assert.Equal(t, 1, elements["script"])
	assert.Zero(t, elements["img"]+elements["audio"])
	for _, want := range []string{"p " + awkward, "h3 " + awkward, "i rounded binary", "b each return", "span ₄₋₃"} {
		assert.Positive(t, texts[want], want)
	}
}

func TestPDFCanBeReadAndSearched(t *testing.T) {
	tl := awkwardRondo()
	tl.Markers[2].Note = timeline.PlainNote(strings.Repeat("on and on ", 1000) + strings.Repeat("x", 300) + "\nFine 𝄐")
	path, warnings := save(t, "a.pdf", tl, Options{})
	assert.Empty(t, warnings)
	text := string(fixture.Run(t, "pdftotext", path, "-"))
	for _, want := range []string{awkward, "Hear A♮ replace A♭, and the F𝄪", "Fine 𝄐"} {
		assert.Contains(t, text, want)
	}
	assert.GreaterOrEqual(t, strings.Count(text, "x"), 300, "a long word breaks, and does not run off the page")
	assert.Greater(t, strings.Count(text, "\f"), 2)

	page, err := png.Decode(bytes.NewReader(fixture.Run(t, "pdftoppm", "-png", "-r", "72", "-singlefile", path)))
	require.NoError(t, err)
	var down []string
	for y := range page.Bounds().Dy() {
		r, g, b, _ := page.At(pageMargin+90, y).RGBA()
		down = append(down, timeline.Color{R: uint8(r), G: uint8(g), B: uint8(b)}.String())
	}
	assert.Subset(t, down, []string{tl.LevelColor(1).String(), tl.LevelColor(2).String(), tl.LevelColor(3).String()})
}

func TestRowsBreakAtTheGreatestBoundaryNearby(t *testing.T) {
	tl := diagramtest.Rondo()
	assert.Equal(t, []timeline.Offset{0, 90_000, 180_000}, breaks(tl, crossings(tl), 2))
	assert.Equal(t, []timeline.Offset{0, 71_000, 133_000, 180_000}, breaks(tl, crossings(tl), 3))
	whole := timeline.New("", timeline.Media{}, 100)
	assert.Equal(t, []timeline.Offset{0, 50, 100}, breaks(whole, crossings(whole), 2))
}

func TestALongPieceIsPrintedWholeOnOneScale(t *testing.T) {
	j := job{Timeline: diagramtest.Random(rand.New(rand.NewPCG(1, 1)), 200, 40*60_000)}
	rows := j.printedRows(t.Context())
	require.GreaterOrEqual(t, len(rows), 5)
	var reached float64
	for _, row := range rows {
		assert.InDelta(t, reached, row.At(diagram.Margin).Seconds(), 1e-6)
		assert.InDelta(t, rows[0].X(1e9)-rows[0].X(0), row.X(1e9)-row.X(0), 1e-6)
		assert.LessOrEqual(t, row.Width, float64(rowWidth))
		reached = row.At(row.Width - diagram.Margin).Seconds()
	}
	assert.InDelta(t, 40*60, reached, 1e-6)
}

func TestNotesComeUnderTheirGroupsWithLabelsThatWereCut(t *testing.T) {
	tl := diagramtest.Rondo()
	var got []string
	for _, e := range entries(tl, []diagram.Item{{Kind: diagram.Bubble, Index: len(tl.Bubbles) - 1}}) {
		got = append(got, fmt.Sprint(e.Depth, " ", e.Heading()))
	}
	assert.Equal(t, []string{"0 Exposition", "1 A: refrain", "1 B: first episode", "2 horn call", "1 A′", "0 Return", "1 Coda", "2 tag"}, got)
}

func TestExtremeTimelinesGiveBoundedPictures(t *testing.T) {
	tl := timeline.New("", timeline.Media{}, 1)
	tl.BubbleHeight, tl.Bubbles[0].Level = 1<<30, 200
	for extension := range writers {
		path, _ := save(t, "a"+extension, tl, Options{})
		assert.Less(t, len(fixture.Read(t, path)), 1<<20)
	}
}
