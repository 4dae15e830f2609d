package ingest

import (
	"cmp"
	"regexp"
	"strconv"

	"reprise/internal/catalog"
	"reprise/internal/tags"
)

var (
	movementTitle = regexp.MustCompile(`^(.+?)(?: ?:| [-–—]) ((?:[IVXL]+|\d{1,2})[a-e]?\.(?: .+)?)$`)
	numbered      = regexp.MustCompile(`^(?:[IVXL]+|\d+)[a-e]?\.`)
)

// track is a chunk of sound, and the work of which it is a movement, if any.
type track struct {
	catalog.Part
	work string
}

// titledTrack reads a label like "Sonata: II. Adagio".
func titledTrack(part catalog.Part) track {
	found := movementTitle.FindStringSubmatch(part.Label)
	if found == nil {
		return track{Part: part}
	}
	part.Label = found[2]
	return track{part, found[1]}
}

func newTrack(part catalog.Part, t tags.Tags) track {
	titled := titledTrack(part)
	work := cmp.Or(t.Work, titled.work)
	if t.Movement == "" && (work == part.Label || movementTitle.MatchString(work)) {
		return titled // the tag names this track alone
	}
	if work != "" {
		titled.work, titled.Label = work, cmp.Or(t.Movement, titled.Label)
		if t.MovementNumber > 0 && !numbered.MatchString(titled.Label) {
			titled.Label = strconv.Itoa(t.MovementNumber) + ". " + titled.Label
		}
	}
	return titled
}

// appendTo adds the track to a disc, in a division with the movements just before it.
func (t track) appendTo(parts []catalog.Part) []catalog.Part {
	if t.work == "" {
		return append(parts, t.Part)
	}
	if n := len(parts); n == 0 || parts[n-1].Interval != nil || parts[n-1].Label != t.work {
		parts = append(parts, catalog.Part{Label: t.work})
	}
	division := &parts[len(parts)-1]
	division.Parts = append(division.Parts, t.Part)
	return parts
}
