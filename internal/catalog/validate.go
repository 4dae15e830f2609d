package catalog

import (
	"fmt"
	"strings"
)

// Problem is one fault in one field.
type Problem struct {
	Field   string
	Message string
}

// InvalidError lists why a record cannot be saved.
type InvalidError struct {
	ID       ID
	Problems []Problem
}

func (e *InvalidError) Error() string {
	faults := make([]string, len(e.Problems))
	for i, problem := range e.Problems {
		faults[i] = problem.Field + ": " + problem.Message
	}
	return fmt.Sprintf("record %s: %s", e.ID, strings.Join(faults, "; "))
}

// Validate checks a record by itself and against the records that it links to,
// all of which linked must hold. The error is an *InvalidError.
func Validate(record Record, linked *Records) error {
	var p problems
	p.reference("id", record.Head().ID, record.Type())
	record.check(&p)
	if len(p) == 0 {
		p.links(record, linked)
	}
	if len(p) > 0 {
		return &InvalidError{ID: record.Head().ID, Problems: p}
	}
	return nil
}

type problems []Problem

func (p *problems) add(field, format string, args ...any) {
	*p = append(*p, Problem{field, fmt.Sprintf(format, args...)})
}

func (p *problems) require(field, value string) {
	if strings.TrimSpace(value) == "" {
		p.add(field, "is required")
	}
}

func (p *problems) reference(field string, id ID, want Type) {
	if id.Type() != want {
		p.add(field, "%q is not an ID of the form Prefix/%s/Number", id, want)
	}
}

func (p *problems) contributions(contributions []Contribution) {
	for _, contribution := range contributions {
		p.reference("contributions", contribution.Contributor, TypeContributor)
		p.require("role", string(contribution.Role))
	}
}

func (p *problems) interval(field string, interval Interval) {
	p.reference(field, interval.Media, TypeMediaObject)
	if interval.Begin < 0 || interval.End <= interval.Begin {
		p.add(field, "the interval from %d to %d is empty", interval.Begin, interval.End)
	}
}

func (p *problems) links(record Record, linked *Records) {
	all := linked.All()
	for _, id := range record.Links() {
		if Find(all, id) == nil {
			p.add("links", "%s does not exist", id)
		}
	}
	if len(*p) > 0 {
		return
	}
	switch r := record.(type) {
	case *Container:
		for part := range r.Structure.All() {
			if part.Interval != nil {
				p.within("structure", *part.Interval, linked)
			}
		}
	case *Instantiation:
		p.bindings(r, linked)
	}
}

func (p *problems) bindings(in *Instantiation, linked *Records) {
	nodes := map[NodeID]bool{}
	structure := Find(linked.Works, in.Work).Structure
	if structure != nil {
		nodes[structure.ID] = true
	}
	for section := range structure.All() {
		nodes[section.ID] = true
	}
	for _, binding := range in.Bindings {
		if !nodes[binding.Node] {
			p.add("bindings", "%s has no section %d", in.Work, binding.Node)
		}
		p.within("bindings", binding.Interval, linked)
	}
}

func (p *problems) within(field string, interval Interval, linked *Records) {
	if extent := Find(linked.MediaObjects, interval.Media).Extent(); interval.End > extent {
		p.add(field, "an interval ends at %d, but %s ends at %d", interval.End, interval.Media, extent)
	}
}
