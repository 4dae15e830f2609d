package cataloguing

import (
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// About gives the record's title, and on a second line what tells it from a duplicate.
func (d *Draft) About() string {
	var facts []string
	switch r := d.Record.(type) {
	case *catalog.Contributor:
		facts = []string{r.Lifetime()}
	case *catalog.Work:
		facts = []string{d.people(r.Contributions), r.DateOfComposition.Years()}
	case *catalog.Instantiation:
		if facts = []string{d.people(r.Contributions)}; d.Known.Holder(r.ID) != nil {
			facts = append(facts, "in "+d.Known.Holder(r.ID).Heading())
		}
	case *catalog.Container:
		facts = []string{d.people(r.Contributions), r.Publisher, r.DateOfPublication.Years(), words.Count(len(r.MediaObjects), "media object")}
	}
	if d.UsedBy.Total > 0 {
		facts = append(facts, "used by "+words.Count(d.UsedBy.Total, "record"))
	}
	return d.Title() + "\n" + words.Line(append(facts, string(d.Record.Head().ID))...)
}

func (d *Draft) people(contributions []catalog.Contribution) string {
	const most = 3
	var names []string
	for _, c := range contributions[:min(len(contributions), most)] {
		names = append(names, d.Name(c.Contributor))
	}
	return strings.Join(names, "; ")
}

// Likeness gives words that a duplicate would probably have too: a surname, or the start of a title.
func (d *Draft) Likeness() string {
	const enough = 4
	switch d.Record.Type() {
	case catalog.TypeContributor:
		surname, _, _ := strings.Cut(d.Title(), ",")
		return surname
	case catalog.TypeWork, catalog.TypeContainer:
		start := strings.Fields(d.Title())
		return strings.TrimRight(strings.Join(start[:min(len(start), enough)], " "), ",.:;")
	default:
		return ""
	}
}
