package binder

import (
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/follow"
	"reprise/internal/words"
	"reprise/v2x"
)

// Request names what to bind. Movement is 0 to have one chosen.
type Request struct {
	v2x.Binder
	Movement Node
}

// root gives the record whose related records newSubject needs.
func (r Request) root() catalog.ID { return follow.Subject(r.opus()) }

func (r Request) opus() v2x.Opus {
	command := v2x.Opus{Work: v2x.WorkRef{ID: r.Work}}
	for _, id := range []v2x.ID{r.Recording, r.Score} {
		if id != "" {
			command.Instantiations = append(command.Instantiations, v2x.InstantiationRef{ID: id})
		}
	}
	return command
}

// Subject is one movement in one score, with every recording of it.
type Subject struct {
	Work       *catalog.Work
	Related    *catalog.Records
	Movements  []Movement
	Scores     []follow.OpusScore
	Recordings []Recording
	// These are the chosen ones.
	Movement, Score, Recording int

	outline *follow.Outline
	// base is the fingerprint of what the library held when it was last read or written.
	base fingerprint
	// numbers are those that new nodes have got in the library, and highest is above all that it has had.
	numbers map[Node]Node
	highest Node
}

// Movement is what is bound at one time: a movement, or a whole work that has none.
type Movement struct {
	Node Node
	Name string
}

// Recording is a performance of the movement.
type Recording struct {
	ID     catalog.ID
	Holder *catalog.Container
	// Run is just the movement.
	Run catalog.Run[Offset]
}

// Name is its container's title.
func (r Recording) Name() string { return r.Holder.DisplayTitle.Text }

// newSubject resolves a request among the records related to its root.
func newSubject(request Request, related *catalog.Records) (*Subject, error) {
	opus, err := follow.NewOpus(request.opus(), related)
	if err != nil {
		return nil, err
	}
	s := &Subject{Work: opus.Work, Related: related, Scores: opus.Scores, Score: opus.Score, outline: follow.NewOutline(opus.Work.Structure)}
	s.numbers, s.highest = map[Node]Node{}, s.Work.Structure.NextNode()
	s.listMovements(opus.Recordings)
	if s.Movement = slices.IndexFunc(s.Movements, func(m Movement) bool { return m.Node == request.Movement }); s.Movement < 0 {
		if request.Movement != 0 || len(s.Movements) == 0 {
			return nil, fmt.Errorf("this library has no recording of that part of “%s”", s.Work.FamiliarTitle().Text)
		}
		chosen := opus.Recordings[opus.Recording]
		s.Movement = max(slices.IndexFunc(s.Movements, func(m Movement) bool {
			return len(s.runOf(m.Node, chosen)) > 0 && !s.bindsBars(m.Node, chosen.Record)
		}), slices.IndexFunc(s.Movements, func(m Movement) bool { return len(s.runOf(m.Node, chosen)) > 0 }), 0)
	}
	for i, recording := range opus.Recordings {
		if run := s.runOf(s.scope(), recording); len(run) > 0 {
			if i == opus.Recording {
				s.Recording = len(s.Recordings)
			}
			s.Recordings = append(s.Recordings, Recording{recording.Record.ID, recording.Holder, run})
		}
	}
	s.base = s.fingerprint()
	return s, nil
}

// Request gives the one that would open the subject as it is.
func (s *Subject) Request() Request {
	return Request{v2x.Binder{
		Work: v2x.ID(s.Work.ID), Recording: v2x.ID(s.Recordings[s.Recording].ID), Score: v2x.ID(s.score().Record.ID),
	}, s.scope()}
}

// Title names the work, and the movement if it has several.
func (s *Subject) Title() string {
	if s.scope() == s.Work.Structure.ID {
		return s.Work.FamiliarTitle().Text
	}
	return s.Work.FamiliarTitle().Text + ": " + s.Movements[s.Movement].Name
}

func (s *Subject) scope() Node             { return s.Movements[s.Movement].Node }
func (s *Subject) score() follow.OpusScore { return s.Scores[s.Score] }

// listMovements takes the innermost movements of which there is a recording.
func (s *Subject) listMovements(recordings []follow.OpusRecording) {
	structure := s.Work.Structure
	for section := range structure.All() {
		if section.Type == catalog.Movement {
			s.Movements = slices.DeleteFunc(s.Movements, func(m Movement) bool { return s.outline.InLine(m.Node, section.ID) })
			s.Movements = append(s.Movements, Movement{section.ID, words.Line(section.Label, section.Title)})
		}
	}
	if len(s.Movements) == 0 {
		s.Movements = []Movement{{structure.ID, s.Work.FamiliarTitle().Text}}
	}
	s.Movements = slices.DeleteFunc(s.Movements, func(m Movement) bool {
		return !slices.ContainsFunc(recordings, func(r follow.OpusRecording) bool { return len(s.runOf(m.Node, r)) > 0 })
	})
}

// below gives a node's children, which can be changed in place.
func below(structure *catalog.WorkStructure, node Node) *[]catalog.Section {
	for section := range structure.All() {
		if section.ID == node {
			return &section.Sections
		}
	}
	return &structure.Sections
}

// descendants tells of each node below one whether it is a bar.
func descendants(structure *catalog.WorkStructure, node Node) map[Node]bool {
	isBar := map[Node]bool{}
	for section := range (&catalog.WorkStructure{Sections: *below(structure, node)}).All() {
		isBar[section.ID] = section.Type == catalog.Measure
	}
	return isBar
}

func (s *Subject) bindsBars(movement Node, in *catalog.Instantiation) bool {
	isBar := descendants(s.Work.Structure, movement)
	return slices.ContainsFunc(in.Bindings, func(b catalog.Binding) bool { return isBar[b.Node] })
}

// holder gives the innermost of a movement and the nodes above it that an instantiation binds.
func (s *Subject) holder(movement Node, in *catalog.Instantiation) (node Node, found bool) {
	within := descendants(s.Work.Structure, movement)
	for _, b := range in.Bindings {
		if _, isBelow := within[b.Node]; !isBelow && s.outline.InLine(b.Node, movement) {
			if !found || s.outline.Divided(node, []catalog.Binding{b}) {
				node, found = b.Node, true
			}
		}
	}
	return node, found
}

// runOf gives the stretch of a recording in which a movement lies.
func (s *Subject) runOf(movement Node, r follow.OpusRecording) catalog.Run[Offset] {
	if holder, found := s.holder(movement, r.Record); found {
		movement = holder
	}
	begin, end, _ := r.Extent(movement)
	return r.Run().Slice(begin, end)
}

// Pages gives those of the score on which the movement is said to be, or else all that the work has.
func (s *Subject) Pages() (begin, end Page) {
	score := s.score()
	holder, found := s.holder(s.scope(), score.Record)
	begin = score.Pages.Len()
	for _, b := range score.Record.Bindings {
		if page, on := score.Pages.Offset(b.Interval.Media, b.Interval.Begin); on && (!found || b.Node == holder) {
			begin, end = min(begin, page), max(end, page+Page(b.Interval.End-b.Interval.Begin))
		}
	}
	return min(begin, end), end
}
