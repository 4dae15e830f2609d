package identify

import (
	"context"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

// Proposal is the likeliest statement, and the other sources that are worth offering.
type Proposal struct {
	Statement
	Recordings, Scores []*Source
}

// Propose starts from some containers. What they lack it takes from the latest imports.
func Propose(ctx context.Context, library *client.Client, containers []catalog.ID) (*Proposal, error) {
	const offered = 8
	if err := library.Writable(ctx); err != nil {
		return nil, err
	}
	latest, err := library.LatestImports(ctx)
	if err != nil {
		return nil, err
	}
	p, given := &Proposal{}, 0
	var sources []*Source
	for i, id := range slices.Concat(containers, latest[:min(len(latest), 2*offered)]) {
		if id.Type() != catalog.TypeContainer || i >= 2*offered && i < len(containers) || slices.ContainsFunc(sources, func(s *Source) bool { return s.Container.Is(id) }) {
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
	p.pair(sources, given)
	found, err := Recognise(ctx, library, p.Statement)
	p.Take(found)
	return p, err
}

// pair suggests the first source with its likeliest partner whose tracks or pages are not another work's.
func (s *Statement) pair(sources []*Source, given int) {
	for len(sources) > 0 {
		lead := sources[0]
		other := partner(lead, sources, given)
		if s.Recording, s.Score = lead, other; lead.Kind == catalog.Score {
			s.Recording, s.Score = other, lead
		}
		s.Suggest()
		i := slices.Index(sources, other)
		if i < given || s.Remark() == "" {
			return
		}
		sources = slices.Delete(slices.Clone(sources), i, i+1)
	}
}

// partner chooses the source of the other kind: one of the first given, else the one most
// like lead, else the latest if it has no works yet. It may be nil.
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
		} else if weight == 0 && len(other.instantiations()) == 0 {
			weight = alike / 2
		}
		if weight > best {
			chosen, best = other, weight
		}
	}
	return chosen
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
