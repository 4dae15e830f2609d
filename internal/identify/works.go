package identify

import (
	"cmp"
	"context"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

// Listed is a work that a container's record lists, and where it may be.
type Listed struct {
	Instantiation *catalog.Instantiation
	Work          *catalog.Work
	Source        *Source
	// Span is zero if the work has not been found.
	Span Span
}

// Unbound gives a container's works that are on none of its tracks or pages yet, each with the likeliest.
func Unbound(ctx context.Context, library *client.Client, container catalog.ID) (all []Listed, err error) {
	sources, err := sourcesOf(ctx, library, container)
	for _, source := range sources {
		var listed []Listed
		for _, in := range source.instantiations() {
			if len(in.Bindings) == 0 {
				listed = append(listed, Listed{Instantiation: in, Work: catalog.Find(source.Related.Works, in.Work), Source: source})
			}
		}
		source.locate(listed)
		all = append(all, listed...)
	}
	return all, err
}

// Statement says that the work is at its span.
func (l Listed) Statement() Statement {
	s := Statement{Work: l.Work, Instantiation: l.Instantiation.ID}
	if l.Source.Kind == catalog.Sound {
		s.Recording, s.Tracks = l.Source, l.Span
	} else {
		s.Score, s.Pages = l.Source, l.Span
	}
	s.Arrange()
	return s
}

// locate gives works the pieces whose titles are most like theirs. If as many pieces
// as works are left over, they are taken to come in the same order.
func (s *Source) locate(works []Listed) {
	type pairing struct {
		work  *Listed
		piece Piece
		like  float64
	}
	pieces := slices.DeleteFunc(s.joinedPieces(), func(p Piece) bool { return s.workAt(p.Begin) != nil })
	var pairings []pairing
	for i, work := range works {
		titles := append(titlesOf(work.Work), work.Instantiation.Title.Text)
		for _, piece := range pieces {
			if like := bestLikeness(titles, s.workTitle(piece)); like >= alike {
				pairings = append(pairings, pairing{&works[i], piece, like})
			}
		}
	}
	slices.SortStableFunc(pairings, func(a, b pairing) int { return cmp.Compare(b.like, a.like) })
	taken := func(piece Piece) bool {
		return slices.ContainsFunc(works, func(w Listed) bool { return w.Span.holds(piece.Span) || w.Span != Span{} && piece.holds(w.Span) })
	}
	for _, p := range pairings {
		if p.work.Span == (Span{}) && !taken(p.piece) {
			p.work.Span = p.piece.Span
		}
	}
	// Neighbours that are also like a work are its other movements.
	for grown := true; grown; {
		grown = false
		for _, p := range pairings {
			if span := &p.work.Span; *span != (Span{}) && !taken(p.piece) && (p.piece.Begin == span.End || p.piece.End == span.Begin) {
				*span, grown = Span{min(span.Begin, p.piece.Begin), max(span.End, p.piece.End)}, true
			}
		}
	}
	var left []*Listed
	for i := range works {
		if works[i].Span == (Span{}) {
			left = append(left, &works[i])
		}
	}
	switch pieces = outermost(slices.DeleteFunc(pieces, taken)); {
	case len(works) == 1 && len(s.instantiations()) == 1 && (len(left) == 1 || works[0].Span.End == works[0].Span.Begin+1 && s.Kind == catalog.Sound):
		works[0].Span = s.Whole()
	case len(pieces) == len(left):
		for i, work := range left {
			work.Span = pieces[i].Span
		}
	}
}

// joinedPieces makes one piece of neighbours that count up from I, and of a division that goes on to the next disc.
func (s *Source) joinedPieces() (pieces []Piece) {
	last := 0
	for _, piece := range s.Pieces {
		number, _ := cutNumber(piece.Title)
		if romanMark(piece.Title) == "" {
			number = 0
		}
		n := len(pieces) - 1
		if n >= 0 && pieces[n].End == piece.Begin && pieces[n].Depth == piece.Depth && (last > 0 && number == last+1 || pieces[n].Title == piece.Title && piece.End > piece.Begin+1) {
			pieces[n].End = piece.End
		} else {
			pieces = append(pieces, piece)
		}
		last = number
	}
	return pieces
}
