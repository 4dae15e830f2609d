package cataloguing

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// Named gives a new contributor or work that has only its heading.
func Named(of catalog.Type, heading string) catalog.Record {
	if heading = catalog.CleanLine(heading); of == catalog.TypeContributor {
		return &catalog.Contributor{UniformName: catalog.SourcedText{Text: heading}}
	}
	return &catalog.Work{UniformTitle: catalog.Title{Text: heading}}
}

// Link gives the ID by which to link to a record, which may be one that Named made.
func (d *Draft) Link(record catalog.Record) catalog.ID {
	if record.Head().ID == "" {
		return d.Add(record)
	}
	d.learn(record)
	return record.Head().ID
}

// AddWork gives the container an instantiation of a work, under the title that it has there.
func (d *Draft) AddWork(work *catalog.Work, title string) {
	container := d.Record.(*catalog.Container)
	in := &catalog.Instantiation{Title: catalog.Title{Text: title}, Work: d.Link(work), Document: catalog.DocumentInfo{Type: catalog.Sound}}
	if len(container.Documents) > 0 && container.Documents[0].Type != "" {
		in.Document = container.Documents[0]
	}
	container.Instantiations = append(container.Instantiations, d.Add(in))
	d.Changed("")
}

// Accept makes a container's candidate an instantiation of a work. A new work gets
// the likely composer, and a note of where it came from.
func (d *Draft) Accept(index int, work *catalog.Work) {
	container := d.Record.(*catalog.Container)
	candidate := &container.Candidates[index]
	candidate.Verdict = catalog.Accepted
	if work.ID == "" {
		work.UniformTitle.Source, work.Contributions = candidate.Source, d.Composers(*candidate)
		work.Notes = []catalog.Note{{Type: catalog.SourceNote, Text: words.Line(candidate.Source, container.Heading(), candidate.Title, candidate.Responsibility)}}
	}
	if slices.ContainsFunc(container.Instantiations, func(id catalog.ID) bool {
		in := catalog.Find(d.Known.Instantiations, id)
		return in != nil && in.Work == work.ID
	}) {
		d.Changed("")
		return
	}
	d.AddWork(work, candidate.Title)
}

// Composers gives those of the container's people, performers apart, whose surname a
// candidate has. If it names no one, it is the container's composer, if there is just one.
func (d *Draft) Composers(candidate catalog.Candidate) []catalog.Contribution {
	var named, composers []catalog.Contribution
	said := " " + words.Fold(candidate.Responsibility) + " "
	for _, c := range d.Record.(*catalog.Container).Contributions {
		credit := catalog.Contribution{Contributor: c.Contributor, Role: catalog.Composer}
		surname, _, _ := strings.Cut(d.Name(c.Contributor), ",")
		if c.Role == catalog.Composer {
			composers = append(composers, credit)
		}
		if (c.Role == catalog.Composer || c.Role == catalog.Contributed) && strings.Contains(said, " "+words.Fold(surname)+" ") {
			named = append(named, credit)
		}
	}
	if candidate.Responsibility == "" && len(composers) == 1 {
		return composers
	}
	return slices.Compact(named)
}
