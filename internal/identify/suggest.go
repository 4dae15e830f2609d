package identify

import (
	"slices"

	"reprise/internal/catalog"
)

// Suggest chooses the likeliest tracks, pages and work for the recording and the score.
func (s *Statement) Suggest() {
	s.Work, s.Title, s.Composer = nil, "", ""
	if len(s.sources()) == 0 {
		s.Arrange()
		return
	}
	if s.Recording != nil {
		s.ChooseTracks(s.likeliestTracks())
	} else {
		s.ChoosePages(s.Score.Whole())
	}
}

// likeliestTracks gives the first work that has not been identified, if possible one that the score has.
func (s *Statement) likeliestTracks() Span {
	recording := s.Recording
	inScore := func(piece Piece) bool {
		if s.Score == nil {
			return false
		}
		_, like := s.Score.likest([]string{recording.workTitle(piece)})
		return like > 0
	}
	var divisions, tracks []Piece
	for _, piece := range recording.Pieces {
		if piece.End > piece.Begin+1 || piece.Title != recording.Chunks[piece.Begin].Label {
			divisions = append(divisions, piece)
		} else if romanMark(piece.Title) == "" {
			tracks = append(tracks, piece)
		}
	}
	unknown := func(piece Piece) bool { return !inScore(piece) }
	whole, shared := []Piece{{Title: recording.Title(), Span: recording.Whole()}}, slices.DeleteFunc(slices.Clone(tracks), unknown)
	if len(divisions) == 0 && len(shared) > 1 && 2*len(shared) >= len(recording.Chunks) {
		shared = whole // the score's contents are the movements
	}
	ranked := slices.Concat(slices.DeleteFunc(slices.Concat(divisions, whole), unknown), shared, divisions, whole)
	return ranked[max(slices.IndexFunc(ranked, func(p Piece) bool { return recording.workAt(p.Begin) == nil }), 0)].Span
}

// ChooseTracks sets the tracks, and suggests the work and the pages that go with them.
func (s *Statement) ChooseTracks(tracks Span) {
	s.Tracks = tracks
	s.name(s.Recording, tracks)
	s.SuggestPages()
}

// ChoosePages sets the pages. Without a recording it also suggests the work.
func (s *Statement) ChoosePages(pages Span) {
	if s.Pages = pages; s.Recording == nil {
		s.name(s.Score, pages)
	}
	s.Arrange()
}

// SuggestPages finds the work in the score, or else takes the pages after those that have been identified.
func (s *Statement) SuggestPages() {
	if s.Score != nil {
		titles := []string{s.Title}
		if s.Work != nil {
			titles = append(titles, titlesOf(s.Work)...)
		}
		if s.Pages = s.Score.bound(s.Work); s.Pages == (Span{}) {
			s.Pages = s.Score.Whole()
			if known := s.Score.spanOf(s.Score.bindings()); known.End < s.Pages.End {
				s.Pages.Begin = known.End
			}
			if piece, like := s.Score.likest(titles); like > 0 {
				s.Pages = piece.Span
			}
		}
	}
	s.Arrange()
}

// name suggests the work that a span is: one that a container lists already, or else a new one.
func (s *Statement) name(source *Source, span Span) {
	s.Title, s.Composer = source.workTitle(source.Around(span)), ""
	s.Work = source.workAt(span.Begin)
	var best float64
	for _, other := range s.sources() {
		if composers := other.composers(); len(composers) == 1 && s.Composer == "" {
			s.Composer = composers[0].UniformName.Text
		}
		for _, work := range other.Related.Works {
			if like := bestLikeness(titlesOf(work), s.Title); like >= alike && like > best && source.workAt(span.Begin) == nil && source.bound(work) == (Span{}) {
				s.Work, best = work, like
			}
		}
	}
}

// Around gives the smallest piece that holds a span, which may be the whole.
func (s *Source) Around(span Span) Piece {
	around := Piece{Title: s.Title(), Span: s.Whole()}
	for _, piece := range s.Pieces {
		if piece.holds(span) && around.holds(piece.Span) && (piece.Span != around.Span || around.Title == s.Title()) {
			around = piece
		}
	}
	return around
}

// From gives the tracks that a new choice of first track means: the rest of its division, else up to the last that was chosen.
func (s *Source) From(first Index, before Span) Span {
	if around := s.Around(Span{first, first + 1}); around.End > around.Begin+1 && around.Span != s.Whole() {
		return Span{first, around.End}
	}
	if before.End == before.Begin+1 {
		return Span{first, first + 1}
	}
	return Span{first, max(before.End, first+1)}
}

// Take adds what Recognise found.
func (s *Statement) Take(found Recognised) {
	if s.Composer = found.Composer; found.Work != s.Work {
		if s.Work = found.Work; s.Recording != nil {
			s.SuggestPages()
		}
		s.Arrange()
	}
}

// Remark warns of tracks or pages that have been identified as another work, or gives "".
// Two works may share a page, so only the middle one counts.
func (s *Statement) Remark() string {
	for _, source := range s.sources() {
		span := s.span(source)
		if other := source.workAt((span.Begin + span.End - 1) / 2); other != nil && (s.Work == nil || !s.Work.Is(other.ID)) {
			noun := map[catalog.DocumentType]string{catalog.Sound: "tracks", catalog.Score: "pages"}[source.Kind]
			return "Those " + noun + " are already known as “" + other.FamiliarTitle().Text + "”."
		}
	}
	return ""
}
