package identify

import (
	"cmp"
	"slices"
	"strconv"

	"reprise/internal/catalog"
)

// Arrange proposes the movements, after a change of the work, the tracks or the pages.
func (s *Statement) Arrange() {
	s.Movements = nil
	headings := s.headings()
	switch sections := Sections(s.Work); {
	case s.Recording != nil:
		for i := s.Tracks.Begin; i < s.Tracks.End; i++ {
			track := s.Recording.Chunks[i]
			s.Movements = append(s.Movements, Movement{Label: cmp.Or(track.Label, "Track "+strconv.Itoa(track.Number)), Track: i, Page: None})
		}
		s.findSections()
	case s.Score != nil && len(sections) > 0:
		for _, section := range sections {
			if section.Depth == 0 {
				s.Movements = append(s.Movements, Movement{section.Name, None, section.Node, None})
			}
		}
	case len(outermost(headings)) > 1:
		for _, heading := range outermost(headings) {
			s.Movements = append(s.Movements, Movement{heading.Title, None, NewSection, heading.Begin})
		}
		return
	}
	if s.Score != nil {
		s.findPages(headings)
	}
}

// findSections says which of the work's sections each movement is.
func (s *Statement) findSections() {
	sections := Sections(s.Work)
	pairs := pairInOrder(len(s.Movements), len(sections), func(i, j int) float64 {
		// Of two that are equally like, the movement is meant and not its first part.
		return movementLikeness(s.Movements[i].Label, sections[j].Name) / (1 + 0.01*float64(sections[j].Depth))
	})
	var top []int
	for i, section := range sections {
		if section.Depth == 0 {
			top = append(top, i)
		}
	}
	// Bars and plain sections are an analysis, which need not cover the work.
	analysed := s.Work != nil && s.Work.Structure != nil && len(s.Work.Structure.Sections) > 0 && s.Work.Structure.Sections[0].Type != catalog.Movement
	if len(top) == len(pairs) && slices.Contains(pairs, -1) && (len(pairs) > 1 || !analysed) {
		pairs = top
	}
	for i, pair := range pairs {
		switch m := &s.Movements[i]; {
		case len(pairs) == 1 && (pair < 0 || len(top) > 1 && bestLikeness(titlesOf(s.Work), withoutNumber(m.Label)) > likeness(withoutNumber(m.Label), withoutNumber(sections[pair].Name))):
			m.Section = WholeWork
		case pair >= 0:
			m.Section = sections[pair].Node
		case i > 0 && len(pairs) > len(top) && len(top) > 1 && !slices.ContainsFunc(top, func(t int) bool { return !slices.Contains(pairs, t) }):
			m.Section = s.Movements[i-1].Section // every movement has been found, so this track continues one
		case analysed && !slices.ContainsFunc(pairs, func(p int) bool { return p >= 0 }):
			m.Section = WholeWork // an analysis gains no movements from how a disc was cut
		default:
			m.Section = NewSection
		}
	}
	s.recallSections(sections)
}

// recallSections keeps what an earlier statement said of each track.
func (s *Statement) recallSections(sections []Section) {
	if s.Recording == nil || s.Work == nil {
		return
	}
	for _, in := range s.Recording.instantiations() {
		for i, m := range s.Movements {
			j := slices.IndexFunc(in.Bindings, func(b catalog.Binding) bool { return b.Interval == s.Recording.Chunks[m.Track].Interval })
			if j >= 0 && s.Work.Is(in.Work) && slices.ContainsFunc(sections, func(c Section) bool { return c.Node == in.Bindings[j].Node }) {
				s.Movements[i].Section = in.Bindings[j].Node
			}
		}
	}
}

// headings gives the pieces of the score that begin among the pages, without those that hold them all.
func (s *Statement) headings() []Piece {
	if s.Score == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.Score.Pieces), func(p Piece) bool {
		return !s.Pages.has(p.Begin) || p.holds(s.Pages) && s.Pages.End > s.Pages.Begin+1
	})
}

func outermost(pieces []Piece) (outer []Piece) {
	for _, piece := range pieces {
		if len(outer) == 0 || piece.Depth < outer[0].Depth {
			outer = []Piece{piece}
		} else if piece.Depth == outer[0].Depth {
			outer = append(outer, piece)
		}
	}
	return outer
}

// findPages takes where each movement begins from an earlier statement, or else from the score's contents.
func (s *Statement) findPages(headings []Piece) {
	pairs := pairInOrder(len(s.Movements), len(headings), func(i, j int) float64 { return movementLikeness(s.Movements[i].Label, headings[j].Title) })
	if outer := outermost(headings); len(outer) == len(pairs) && slices.Contains(pairs, -1) {
		for i := range pairs {
			pairs[i] = slices.Index(headings, outer[i])
		}
	}
	first := WholeWork
	if sections := Sections(s.Work); len(sections) > 0 {
		first = sections[0].Node
	}
	for i, pair := range pairs {
		m := &s.Movements[i]
		if m.Page = s.knownPage(m.Section); m.Page == None && pair >= 0 {
			m.Page = headings[pair].Begin
		} else if m.Page == None && i == 0 && (m.Section < 0 || m.Section == first) {
			m.Page = s.Pages.Begin
		}
	}
}

func (s *Statement) knownPage(section catalog.NodeID) Index {
	for _, in := range s.Score.instantiations() {
		own := slices.DeleteFunc(slices.Clone(in.Bindings), func(b catalog.Binding) bool { return b.Node != section })
		if span := s.Score.spanOf(own); s.Work != nil && s.Work.Is(in.Work) && span != (Span{}) && s.Pages.has(span.Begin) {
			return span.Begin
		}
	}
	return None
}
