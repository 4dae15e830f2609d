package iiif

import (
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"

	"reprise/internal/catalog"
	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// object is any object of a manifest, as it is written.
type object struct {
	Context     []string       `json:"@context,omitempty"`
	ID          string         `json:"id,omitempty"`
	Type        string         `json:"type"`
	Motivation  string         `json:"motivation,omitempty"`
	Label       *english       `json:"label,omitempty"`
	Summary     *english       `json:"summary,omitempty"`
	Value       *string        `json:"value,omitempty"`
	Format      string         `json:"format,omitempty"`
	Duration    json.Number    `json:"duration,omitempty"`
	T           json.Number    `json:"t,omitempty"`
	Color       string         `json:"tl:backgroundColour,omitempty"`
	Settings    *settings      `json:"tl:settings,omitempty"`
	Level       timeline.Level `json:"reprise:level,omitempty"`
	Body        *object        `json:"body,omitempty"`
	Target      *target        `json:"target,omitempty"`
	Items       []object       `json:"items,omitempty"`
	Structures  []object       `json:"structures,omitempty"`
	Annotations []object       `json:"annotations,omitempty"`
}

// english is a language map, in the one language that IIIF Timeliner shows.
type english struct {
	Text [1]string `json:"en"`
}

func label(text string) *english { return &english{[1]string{text}} }

func summary(text string) *english {
	if text == "" {
		return nil
	}
	return label(text)
}

// target is the canvas, or with a time a point of it.
type target struct{ at json.Number }

func (t target) MarshalJSON() ([]byte, error) {
	if t.at == "" {
		return json.Marshal(canvasID)
	}
	return json.Marshal(struct {
		Type     string `json:"type"`
		Source   string `json:"source"`
		Selector object `json:"selector"`
	}{"SpecificResource", canvasID, object{Type: "PointSelector", T: t.at}})
}

// Write writes a manifest that is valid Presentation 3 and that IIIF Timeliner
// opens. Notes become plain text.
func Write(w io.Writer, t *timeline.Timeline) (warnings []string, err error) {
	points, warnings := foreign.Points(t)
	address, onTheWeb := soundAddress(t)
	if !onTheWeb {
		warnings = append(warnings, "the recording has no web address, so other programs will not play it until you put one in place of "+address)
	}
	duration := json.Number(foreign.FormatSeconds(t.Length()))
	painting := object{
		ID: canvasID + "/sound", Type: "Annotation", Motivation: "painting",
		Body: &object{ID: address, Type: "Sound", Duration: duration}, Target: &target{},
	}
	manifest := object{
		Context: []string{"http://digirati.com/ns/timeliner", "http://iiif.io/api/presentation/3/context.json"},
		ID:      base + "manifest", Type: "Manifest", Label: label(t.Title), Summary: summary(t.Description),
		Items: []object{{
			// The schema allows settings here, but not on the manifest, where IIIF Timeliner keeps them.
			ID: canvasID, Type: "Canvas", Duration: duration, Settings: settingsOf(t.Properties),
			Items: []object{{ID: canvasID + "/page", Type: "AnnotationPage", Items: []object{painting}}},
		}},
		Annotations: markerPages(points),
	}
	manifest.Structures, _ = ranges(t, 0, t.Length())
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return warnings, encoder.Encode(manifest)
}

func soundAddress(t *timeline.Timeline) (address string, onTheWeb bool) {
	content := t.Media.Content
	parsed, err := url.Parse(content)
	switch onTheWeb = err == nil && (parsed.Scheme == "http" || parsed.Scheme == "https") && parsed.Host != ""; {
	case onTheWeb:
		parsed.Fragment, parsed.RawQuery = "", strings.ReplaceAll(parsed.RawQuery, " ", "%20")
		address = parsed.String()
	case content == "" || catalog.ID(content).Type() != "":
		address = localSound + content
	default: // A manifest is for publishing, so it does not show the user's folders.
		address = localSound + url.PathEscape(path.Base(strings.ReplaceAll(content, `\`, "/")))
	}
	if start := timeline.Offset(t.Media.Offset); start > 0 {
		address += fragment(start, start+t.Length())
	}
	return address, onTheWeb
}

func fragment(start, end timeline.Offset) string {
	return "#t=" + foreign.FormatSeconds(start) + "," + foreign.FormatSeconds(end)
}

// ranges gives the bubbles from an index up to an offset, and the index that follows.
func ranges(t *timeline.Timeline, next int, end timeline.Offset) ([]object, int) {
	var siblings []object
	for next < len(t.Bubbles) && t.Bubbles[next].Start < end {
		b := t.Bubbles[next]
		part := object{
			ID: fmt.Sprintf("%srange/%d", base, next+1), Type: "Range",
			Label: label(b.Label), Summary: summary(b.Note.Text()), Color: t.Fill(b).String(), Level: b.Level,
		}
		if part.Items, next = ranges(t, next+1, b.End); len(part.Items) == 0 {
			part.Items = []object{{ID: canvasID + fragment(b.Start, b.End), Type: "Canvas"}}
		}
		siblings = append(siblings, part)
	}
	return siblings, next
}

func markerPages(points []timeline.Point) []object {
	if len(points) == 0 {
		return nil
	}
	page := object{ID: base + "markers", Type: "AnnotationPage"}
	for i, p := range points {
		at := json.Number(foreign.FormatSeconds(p.Offset))
		if p.Offset == 0 {
			at = "0.0001" // IIIF Timeliner drops a marker at exactly 0
		}
		page.Items = append(page.Items, object{
			ID: fmt.Sprintf("%smarker/%d", base, i+1), Type: "Annotation", Motivation: "commenting", Label: label(p.Label),
			Body: &object{Type: "TextualBody", Value: new(p.Note.Text()), Format: "text/plain"}, Target: &target{at},
		})
	}
	return []object{page}
}
