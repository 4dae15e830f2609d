package tilia_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/timeline"
	"reprise/timeline/internal/formattest"
	"reprise/timeline/tilia"
)

var reader = formattest.Reader(tilia.Read)

const analysis = `{"media": {"path": "song.ogg", "length": 20}, "media_metadata": {"title": "Song", "composer": "Lang", "genre": "", "notes": "a < b"},
"timelines": {
 "0": {"kind": "Slider", "components": {}},
 "1": {"kind": "HIERARCHY_TIMELINE", "name": "Form", "components": {
   "9": {"start": 4, "end": 10, "level": 1, "label": "b", "color": null, "pre_start": 3.5},
   "10": {"start": 0, "end": 10, "level": 3, "label": "A", "color": "#ff0080", "comments": "twice"}}},
 "2": {"kind": "Hierarchy", "name": "Keys", "components": {
   "1": {"start": 8, "end": 12, "level": 1, "label": "V"}, "2": {"start": 12, "end": 15, "level": 1, "label": "I"}}},
 "3": {"kind": "Marker", "components": {"5": {"time": 9.5, "label": "PAC"}}},
 "4": {"kind": "BEAT_TIMELINE", "name": "Bars", "components": {"6": {"time": 1}}}}}`

func TestRead(t *testing.T) {
	got, warnings := reader.Read(t, analysis)
	assert.Equal(t, "A/3:0-10000 /1:0-4000 b/1:4000-10000 /1:10000-12000 I/1:12000-15000 /1:15000-20000 V@8000 PAC@9500 V (end)@12000", formattest.Outline(got))
	assert.Equal(t, []string{"Song", "song.ogg", "composer: Lang", "a < b", "twice"},
		[]string{got.Title, got.Media.Content, got.Description, got.Note.Text(), got.Bubbles[0].Note.Text()})
	assert.Equal(t, timeline.Color{R: 255, B: 128}, got.Fill(got.Bubbles[0]))
	assert.Regexp(t, `(?s)“Form”: pre-starts.*beat timeline “Bars”.*“Form”, “Keys” were merged.*“V” .* crosses`, warnings)
	reader.Refuses(t, map[string]string{
		strings.Replace(analysis, `"start": 4,`, "", 1):       "component 9 of the timeline “Form”: a time is missing",
		strings.Replace(analysis, `"Marker",`, `"Marker"`, 1): "line 9: invalid character",
		strings.Replace(analysis, `"Slider"`, "7", 1):         "line 3: ",
		analysis[:len(analysis)-1]:                            "line 10: the file is cut short",
		`{"timelines":` + strings.Repeat("[", 201):            "limit of 200",
	})
}

func FuzzRead(f *testing.F) { reader.Fuzz(f, analysis) }
