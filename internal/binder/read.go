package binder

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"

	"reprise/internal/catalog"
)

// chart reads the movement from the records.
func (s *Subject) chart() Chart {
	c := Chart{Takes: map[catalog.ID]Take{}}
	c.readSections(*below(s.Work.Structure, s.scope()), 0)
	var longest []Node
	for _, recording := range s.Recordings {
		take := c.readTake(catalog.Find(s.Related.Instantiations, recording.ID), recording.Run)
		if c.Takes[recording.ID] = take; len(take) > len(longest)+1 {
			longest = take.route()
		}
	}
	c.inferSigns(longest)
	explainLabels(c.Bars)
	usual, _ := c.unfold(nil)
	for id, take := range c.Takes {
		if len(take) == 0 {
			c.Takes[id] = newTake(usual)
		}
	}
	s.readBoxes(&c)
	return c
}

func (c *Chart) readSections(sections []catalog.Section, parent Node) {
	for _, s := range sections {
		if s.Type == catalog.Measure {
			c.Bars = append(c.Bars, Bar{Node: s.ID, Label: s.Label, Signs: s.Signs, Title: s.Title, Note: s.DetailNote})
			continue
		}
		at, first := len(c.Parts), len(c.Bars)
		c.Parts = append(c.Parts, Part{Node: s.ID, Type: s.Type, Label: s.Label, Title: s.Title, Note: s.DetailNote, Parent: parent})
		if c.readSections(s.Sections, s.ID); first < len(c.Bars) {
			c.Parts[at].First, c.Parts[at].Last = c.Bars[first].Node, c.Bars[len(c.Bars)-1].Node
		}
	}
}

// readTake gives nil if no bar is bound.
func (c *Chart) readTake(in *catalog.Instantiation, run catalog.Run[Offset]) (take Take) {
	indexes := c.indexes()
	var end Offset
	var seams []Step // where a bar runs on into the next media object
	for _, b := range in.Bindings {
		at, within := run.Offset(b.Interval.Media, b.Interval.Begin)
		if _, isBar := indexes[b.Node]; !isBar || !within {
			continue
		}
		until := at + Offset(b.Interval.End-b.Interval.Begin)
		if _, goesOn := run.Offset(b.Interval.Media, b.Interval.End); !goesOn {
			seams = append(seams, Step{Bar: b.Node, At: until})
		}
		take, end = append(take, Step{b.Node, at, b.Timing}), max(end, until)
	}
	if len(take) == 0 {
		return nil
	}
	take = slices.DeleteFunc(take, func(s Step) bool { return slices.Contains(seams, Step{Bar: s.Bar, At: s.At}) })
	slices.SortStableFunc(take, func(a, b Step) int { return cmp.Compare(a.At, b.At) })
	last := Step{Bar: End, At: min(end, run.Len())}
	if !take[len(take)-1].Known() && take.Begun() {
		last.Timing = catalog.Filled
	}
	return append(take, last)
}

func (s *Subject) readBoxes(c *Chart) {
	score := s.score()
	boxes := map[Node][]Box{}
	for _, b := range score.Record.Bindings {
		if page, on := score.Pages.Offset(b.Interval.Media, b.Interval.Begin); on && b.Region != nil {
			boxes[b.Node] = append(boxes[b.Node], Box{Page: page, Region: *b.Region, Bar: b.Node, Joined: len(boxes[b.Node]) > 0})
		}
	}
	absent := 0
	for _, bar := range c.Bars {
		if own := boxes[bar.Node]; len(own) == 0 {
			absent, c.Fixed = absent+1, true
		} else {
			own[0].Absent, absent = absent, 0
			c.Boxes = append(c.Boxes, own...)
		}
	}
	for i, other := range s.Scores {
		c.Fixed = c.Fixed || i != s.Score && s.bindsBars(s.scope(), other.Record)
	}
}

// elsewhere gives the boxes of the score's other movements.
func (s *Subject) elsewhere() (boxes []Box) {
	score, own := s.score(), descendants(s.Work.Structure, s.scope())
	isBar := descendants(s.Work.Structure, s.Work.Structure.ID)
	for _, b := range score.Record.Bindings {
		if page, on := score.Pages.Offset(b.Interval.Media, b.Interval.Begin); on && b.Region != nil && isBar[b.Node] && !own[b.Node] {
			boxes = append(boxes, Box{Page: page, Region: *b.Region})
		}
	}
	return boxes
}

// fingerprint changes whenever the library's account of a movement does.
type fingerprint string

func (s *Subject) fingerprint() fingerprint { return s.fingerprintOf(s.Related.Instantiations) }

func (s *Subject) fingerprintOf(instantiations []*catalog.Instantiation) fingerprint {
	own := descendants(s.Work.Structure, s.scope())
	bound := map[catalog.ID][]catalog.Binding{}
	for _, in := range instantiations {
		for _, b := range in.Bindings {
			if _, isOwn := own[b.Node]; isOwn {
				bound[in.ID] = append(bound[in.ID], b)
			}
		}
	}
	sum := sha256.New()
	encoder := json.NewEncoder(sum) // records that came as JSON can be written as JSON
	_ = encoder.Encode(append([]catalog.Section{}, *below(s.Work.Structure, s.scope())...))
	_ = encoder.Encode(bound)
	return fingerprint(fmt.Sprintf("%x", sum.Sum(nil)))
}
