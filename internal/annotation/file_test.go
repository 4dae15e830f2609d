package annotation

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/catalog"
)

var scan = catalog.Digest(strings.Repeat("ab", 32))

func handout() File {
	return File{Title: `Études "<1>"`, Container: "IU/Container/6", Marks: []Placed{
		{Mark{Key: Key{"a", Sheet{scan, 0}}, Kind: Text, Colour: "#d61f2c", Size: 0.02, Points: []Point{{0.1, 0.2}}, Text: "V⁶₄\n♭VI", Turn: 1}, 0},
		{Mark{Key: Key{"b", Sheet{scan, 2}}, Kind: Arrow, Colour: "#1a56db", Size: 0.003, Points: []Point{{0, 0}, {1, 0.5}}}, 2},
	}}
}

func written(t testing.TB) string {
	var text bytes.Buffer
	require.NoError(t, handout().Write(&text))
	return text.String()
}

func TestAFileReadsBackHoweverItIsSaved(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(written(t))
	require.NoError(t, err)
	for _, text := range []string{written(t), "\uFEFF" + strings.ReplaceAll(written(t), "\n", "\r\n"), wide} {
		file, warnings, err := Read(strings.NewReader(text))
		require.NoError(t, err)
		assert.Empty(t, warnings)
		assert.Equal(t, handout(), file)
	}
}

func TestABadFileNamesTheCause(t *testing.T) {
	whole := written(t)
	for text, cause := range map[string]string{
		"":                    "empty",
		`{"marks":[]}`:        "not a file of annotations",
		"<V2X/>":              "not a file of annotations",
		whole[:len(whole)-20]: "line 3: the file is cut short",
		strings.Replace(whole, `"version":1`, `"version":2`, 1): "needs a newer Reprise",
	} {
		_, _, err := Read(strings.NewReader(text))
		assert.ErrorContains(t, err, cause)
	}
}

func TestABadMarkIsNamedAndTheRestAreRead(t *testing.T) {
	for _, fault := range [][3]string{
		{`"arrow"`, `"cloud"`, `kind, "cloud", is unknown`}, {`#1a56db`, `blue`, "colour"}, {`0.003`, `7`, "size"},
		{`[1,0.5]`, `[1e9,0.5]`, "off the page"}, {`,[1,0.5]`, ``, "1 points"}, {`"page":2`, `"page":"2"`, "page"},
	} {
		file, warnings, err := Read(strings.NewReader(strings.Replace(written(t), fault[0], fault[1], 1)))
		require.NoError(t, err)
		assert.Equal(t, handout().Marks[:1], file.Marks)
		require.Len(t, warnings, 1)
		assert.Contains(t, warnings[0], "mark 2 is left out")
		assert.Contains(t, warnings[0], fault[2])
	}
}

func TestMarksFindTheirPagesInAnotherScore(t *testing.T) {
	other := catalog.Digest(strings.Repeat("cd", 32))
	own, moved, beyond := handout().For(append(Sheets(other, 1), Sheets(scan, 3)...))
	assert.Equal(t, []int{2, 0, 0}, []int{len(own), len(moved), beyond}, "a cover was put in front")

	own, moved, beyond = handout().For(Sheets(other, 2))
	require.Equal(t, []int{0, 1, 1}, []int{len(own), len(moved), beyond})
	assert.Equal(t, Sheet{other, 0}, moved[0].Sheet)
}

func FuzzRead(f *testing.F) {
	f.Add(written(f))
	f.Fuzz(func(t *testing.T, text string) {
		file, _, _ := Read(strings.NewReader(text))
		for _, mark := range file.Marks {
			bounds := mark.On(Leaf{Rect: Rect{Max: Vec{600, 800}}}).Bounds
			assert.True(t, bounds.Holds(bounds.Min))
		}
	})
}

func TestAFileIsRecognisedWhereverItNamesItsFormat(t *testing.T) {
	path, marks := filepath.Join(t.TempDir(), "marks.json"), `"marks":[`+strings.Repeat("{},", 2000)+`{}]`
	for text, want := range map[string]bool{
		`{"format":"reprise-annotations",` + marks + `}`: true,
		`{` + marks + `,"format":"reprise-annotations"}`: true,
		`{` + marks + `}`: false,
	} {
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
		assert.Equal(t, want, Recognises(path))
	}
}
