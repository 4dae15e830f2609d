package iiif_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/timeline"
	"reprise/timeline/iiif"
	"reprise/timeline/internal/formattest"
)

var reader = formattest.Reader(iiif.Read)

const manifest = `{"type": "Manifest", "label": {"de": ["Lied"]}, "summary": {"en": ["Strophic"]},
"items": [
 {"id": "c1", "type": "Canvas", "items": [{"items": [{"body": {"type": "Choice", "items": [{"type": "Sound", "id": "https://example.org/a b.mp3#t=100,130"}]}}]}]},
 {"id": "c2", "type": "Canvas", "duration": 5}],
"structures": [
 {"type": "Range", "label": {"en": ["coda"]}, "items": [{"type": "Canvas", "id": "c1#t=20"}]},
 {"type": "Range", "label": {"en": ["elsewhere"]}, "items": [{"type": "Canvas", "id": "c2#t=0,5"}]},
 {"type": "Range", "label": {"en": ["A"]}, "summary": {"en": ["x < y"]}, "tl:backgroundColour": "rgba(1, 2, 3, 1)", "items": [
  {"type": "Range", "label": {"none": ["a"]}, "items": [{"type": "SpecificResource", "source": "c1", "selector": {"value": "t=0,10.0004"}}]}]}],
"annotations": [{"items": [{"label": {"en": ["m"]}, "body": [{"value": "soft"}], "target": {"source": "c", "selector": {"t": 1.5}}}]}],
"tl:settings": {"tl:bubblesStyle": "square", "tl:bubbleHeight": 80, "tl:backgroundColour": "#fe0", "tl:showTimes": true}}`

func TestRead(t *testing.T) {
	got, warnings := reader.Read(t, manifest)
	assert.Equal(t, "A/2:0-10000 a/1:0-10000 /1:10000-20000 coda/1:20000-30000 m@1500", formattest.Outline(got))
	assert.Equal(t, timeline.Properties{
		Title: "Lied", Description: "Strophic", Media: timeline.Media{Content: "https://example.org/a b.mp3", Offset: 100_000},
		Shape: timeline.Square, BubbleHeight: 80, Background: timeline.Color{R: 255, G: 238}, ShowTimes: true, Resizable: true, Editable: true,
	}, got.Properties)
	assert.Equal(t, timeline.Color{R: 1, G: 2, B: 3}, got.Fill(got.Bubbles[0]))
	assert.Equal(t, "x < y soft", got.Bubbles[0].Note.Text()+" "+got.Markers[0].Note.Text())
	assert.Contains(t, warnings, "only canvas 1 of the manifest's 2")
	reader.Refuses(t, map[string]string{
		strings.Replace(manifest, "t=20", "t=20,3", 1): "the range “coda”: t=20,3 ends before it starts",
		`{"items": [{"type": "Canvas", "width": 9}]}`:  "no sound",
	})
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	want := formattest.Minuet()
	want.Media.Offset, want.Shape, want.Description = 1500, timeline.Square, "Binary"
	file, warnings := formattest.Write(t, iiif.Write, want)
	assert.Empty(t, warnings)
	got, _ := reader.Read(t, file)
	assert.Equal(t, want, got)

	want.Media.Content = `C:\Users\me\Für #1.mp3`
	file, warnings = formattest.Write(t, iiif.Write, want)
	assert.Contains(t, warnings, "no web address")
	got, _ = reader.Read(t, file)
	assert.Equal(t, timeline.Media{Content: "Für #1.mp3", Offset: 1500}, got.Media)
}

func TestWhatIsWrittenIsValid(t *testing.T) {
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	schema, err := compiler.Compile(fixture.Shared(t, "corpus/catalog/iiif/schema/iiif_3_0.json"))
	require.NoError(t, err)
	for _, content := range []string{"", "A/Container/1", "../Für Elise.ogg", "https://example.org/a b.mp3?x=a b#t=1"} {
		for _, made := range []*timeline.Timeline{formattest.Minuet(), timeline.New("", timeline.Media{Offset: 9}, 1)} {
			made.Media.Content = content
			file, _ := formattest.Write(t, iiif.Write, made)
			value, err := jsonschema.UnmarshalJSON(strings.NewReader(file))
			require.NoError(t, err)
			assert.NoError(t, schema.Validate(value), content)
		}
	}
}

// Its reader fails or drops things without each of these.
func TestWritesWhatIIIFTimelinerRequires(t *testing.T) {
	type part struct {
		ID    string
		Items []part
		// A painting's target must be a string.
		Target   string
		Duration json.Number
	}
	var got struct {
		Items, Structures []part
		Annotations       []struct {
			Items []struct {
				Label  struct{ En []string }
				Body   struct{ Value *string }
				Target struct{ Selector struct{ T float64 } }
			}
		}
	}
	file, _ := formattest.Write(t, iiif.Write, formattest.Minuet())
	require.NoError(t, json.Unmarshal([]byte(file), &got))
	canvas := got.Items[0]
	assert.Equal(t, canvas.ID, canvas.Items[0].Items[0].Target)
	assert.Equal(t, canvas.ID+"#t=0.000,12.000", got.Structures[0].Items[0].Items[0].ID)
	assert.Equal(t, canvas.ID+"#t=30.250,"+canvas.Duration.String(), got.Structures[1].Items[0].ID)
	atStart := got.Annotations[0].Items[0]
	assert.Positive(t, atStart.Target.Selector.T)
	assert.Equal(t, []string{"upbeat"}, atStart.Label.En)
	assert.NotNil(t, atStart.Body.Value)
}

func FuzzRead(f *testing.F) { reader.Fuzz(f, manifest) }
