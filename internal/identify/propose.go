package identify

import (
	"context"
	"errors"
	"slices"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// ErrReadOnly is why nothing can be identified or attached through a server.
var ErrReadOnly = errors.New("this library’s server is read-only, so its catalogue cannot be changed from here; open the library’s folder on the computer that runs the server")

func writable(ctx context.Context, library *client.Client) error {
	info, err := library.Info(ctx)
	if err == nil && info.ReadOnly {
		return ErrReadOnly
	}
	return err
}

// Proposal is the likeliest statement, and the other sources that are worth offering.
type Proposal struct {
	Statement
	Recordings, Scores []*Source
}

// Propose starts from some containers. What they lack it takes from the latest imports.
func Propose(ctx context.Context, library *client.Client, containers []catalog.ID) (*Proposal, error) {
	const offered = 8
	if err := writable(ctx, library); err != nil {
		return nil, err
	}
	latest, err := library.Import(ctx, api.ImportRequest{Latest: 2 * offered})
	if err != nil {
		return nil, err
	}
	p, given := &Proposal{}, 0
	var sources []*Source
	for i, id := range slices.Concat(containers, latest.Latest) {
		if i >= 2*offered && i < len(containers) || slices.ContainsFunc(sources, func(s *Source) bool { return s.Container.Is(id) }) {
			continue
		}
		found, err := sourcesOf(ctx, library, id)
		if err != nil {
			return nil, err
		}
		if sources = append(sources, found...); i < len(containers) {
			given = len(sources)
		}
	}
	for _, source := range sources {
		if list := map[catalog.DocumentType]*[]*Source{catalog.Sound: &p.Recordings, catalog.Score: &p.Scores}[source.Kind]; len(*list) < offered {
			*list = append(*list, source)
		}
	}
	if len(sources) > 0 {
		lead := sources[0]
		if p.Recording, p.Score = lead, partner(lead, sources, given); lead.Kind == catalog.Score {
			p.Recording, p.Score = p.Score, p.Recording
		}
	}
	p.Suggest()
	return p, nil
}

// partner chooses the source of the other kind: one of the first given, else the one most
// like lead, else the latest if nothing in it has been identified. It may be nil.
func partner(lead *Source, sources []*Source, given int) (chosen *Source) {
	var best float64
	for i, other := range sources {
		if other.Kind == lead.Kind {
			continue
		}
		var weight float64
		for _, piece := range lead.candidates() {
			_, like := other.likest([]string{piece.Title})
			weight = max(weight, like)
		}
		if slices.ContainsFunc(other.instantiations(), func(in *catalog.Instantiation) bool { return catalog.Find(lead.Related.Works, in.Work) != nil }) {
			weight = 1
		}
		if i < given {
			weight += 2
		} else if weight == 0 && other.spanOf(other.bindings()) == (Span{}) {
			weight = alike / 2
		}
		if weight > best {
			chosen, best = other, weight
		}
	}
	return chosen
}

func (s *Source) bindings() (all []catalog.Binding) {
	for _, in := range s.instantiations() {
		all = append(all, in.Bindings...)
	}
	return all
}

// candidates gives what may be a work: each piece, and then the whole.
func (s *Source) candidates() []Piece {
	return append(slices.Clone(s.Pieces), Piece{Title: s.Title(), Span: s.Whole()})
}

// likest finds the candidate that is most like one of some titles. Its likeness is 0 if none is alike.
func (s *Source) likest(titles []string) (found Piece, best float64) {
	for _, piece := range s.candidates() {
		if like := bestLikeness(titles, s.workTitle(piece)); like >= alike && like > best {
			found, best = piece, like
		}
	}
	return found, best
}

// workTitle drops a track's number, and the composer before a title such as "Brahms: Symphony no. 2".
func (s *Source) workTitle(piece Piece) string {
	title := withoutNumber(piece.Title)
	for _, mark := range []string{": ", " - ", " – "} {
		if name, rest, found := strings.Cut(title, mark); found && slices.ContainsFunc(s.composers(), func(c *catalog.Contributor) bool { return isCalled(c, name) }) {
			return rest
		}
	}
	return title
}

func (s *Source) composers() (composers []*catalog.Contributor) {
	for _, credit := range s.Container.Contributions {
		if person := catalog.Find(s.Related.Contributors, credit.Contributor); person != nil && credit.Role == catalog.Composer {
			composers = append(composers, person)
		}
	}
	return composers
}

func (s *Statement) sources() []*Source {
	return slices.DeleteFunc([]*Source{s.Recording, s.Score}, func(source *Source) bool { return source == nil })
}

// Suggest chooses the likeliest tracks, pages and work for the recording and the score.
func (s *Statement) Suggest() {
	s.Work, s.Title, s.Composer = nil, "", ""
	if len(s.sources()) == 0 {
		s.Arrange()
		return
	}
	lead := s.sources()[0]
	chosen, best := lead.Whole(), -1.0
	for _, piece := range lead.candidates() {
		var weight float64
		if s.Recording != nil && s.Score != nil {
			_, weight = s.Score.likest([]string{lead.workTitle(piece)})
		}
		switch {
		case piece.Span == lead.Whole():
			weight += 0.01
		case lead.Kind == catalog.Sound && piece.End > piece.Begin+1:
			weight += 0.02
		}
		if weight > 0 && lead.workAt(piece.Begin) == nil {
			weight++ // the next that has not been identified
		}
		if weight > best {
			chosen, best = piece.Span, weight
		}
	}
	if lead.Kind == catalog.Sound {
		s.ChooseTracks(chosen)
	} else {
		s.ChoosePages(chosen)
	}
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

// SuggestPages finds the work in the score, or else takes all of it.
func (s *Statement) SuggestPages() {
	if s.Score != nil {
		titles := []string{s.Title}
		if s.Work != nil {
			titles = append(titles, titlesOf(s.Work)...)
		}
		if s.Pages = s.Score.bound(s.Work); s.Pages == (Span{}) {
			s.Pages = s.Score.Whole()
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
