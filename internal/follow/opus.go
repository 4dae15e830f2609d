package follow

import (
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/v2x"
)

// Opus is a work with every recording and score of it that can be opened, and
// the ones to begin with.
type Opus struct {
	Work       *catalog.Work
	Related    *catalog.Records
	Recordings []OpusRecording
	Scores     []OpusScore

	Recording, Score int
	// Start is where to play from. Playing stops at End, unless that is 0, and then goes on from Begin.
	Start, Begin, End Offset
}

// OpusRecording is one choice of recording.
type OpusRecording struct {
	*Recording
	Record *catalog.Instantiation
	Holder *catalog.Container
}

// OpusScore is one choice of score, among the Pages of its container.
type OpusScore struct {
	*Score
	Record *catalog.Instantiation
	Holder *catalog.Container
	Pages  catalog.Run[catalog.ContainerOffset]
}

// Subject gives the record whose related records NewOpus needs for a command.
func Subject(command v2x.Opus) catalog.ID {
	if command.Work.ID == "" && len(command.Instantiations) > 0 {
		return catalog.ID(command.Instantiations[0].ID)
	}
	return catalog.ID(command.Work.ID)
}

// NewOpus resolves a command among the records related to its Subject.
func NewOpus(command v2x.Opus, related *catalog.Records) (*Opus, error) {
	if len(related.Works) != 1 {
		return nil, fmt.Errorf("%s is not a work", Subject(command))
	}
	o := &Opus{Work: related.Works[0], Related: related}
	o.gather()
	switch title := o.Work.FamiliarTitle().Text; {
	case len(o.Recordings) == 0:
		return nil, fmt.Errorf("this library has no recording of “%s”", title)
	case len(o.Scores) == 0:
		return nil, fmt.Errorf("this library has no score of “%s”", title)
	}
	for _, ref := range command.Instantiations {
		id := catalog.ID(ref.ID)
		if i := slices.IndexFunc(o.Recordings, func(r OpusRecording) bool { return r.Record.Is(id) }); i >= 0 {
			if o.Recording, o.Start = i, Offset(ref.Offset); ref.EndOffset > ref.Offset {
				o.Begin, o.End = o.Start, Offset(ref.EndOffset)
			}
		} else if o.Score = slices.IndexFunc(o.Scores, func(s OpusScore) bool { return s.Record.Is(id) }); o.Score < 0 {
			return nil, fmt.Errorf("%s is not a recording or score of “%s” in this library", id, o.Work.FamiliarTitle().Text)
		}
	}
	named := catalog.ID(command.Work.ID)
	o.startWithin(o.Work.Node(named, catalog.NodeID(command.Work.StartNode)), o.Work.Node(named, catalog.NodeID(command.Work.EndNode)))
	return o, nil
}

func (o *Opus) gather() {
	outline := NewOutline(o.Work.Structure)
	for _, in := range o.Related.Instantiations {
		holder := o.Related.Holder(in.ID)
		if holder == nil || len(in.Bindings) == 0 {
			continue
		}
		if in.Document.Type == catalog.Sound {
			o.Recordings = append(o.Recordings, OpusRecording{NewRecording(outline, in, holder), in, holder})
		} else if pages := holder.Run(catalog.Score, o.Related.MediaObjects); len(pages) > 0 {
			o.Scores = append(o.Scores, OpusScore{newScore(outline, in, pages), in, holder, pages})
		}
	}
}

// startWithin keeps playing to some sections, and moves the start to the first unless it lies among them.
func (o *Opus) startWithin(first, last catalog.NodeID) {
	recording := o.Recordings[o.Recording]
	begin, end, ok := recording.Extent(first)
	if !ok || first == 0 || first == o.Work.Structure.ID {
		return
	}
	if _, lastEnd, ok := recording.Extent(last); ok {
		end = max(end, lastEnd)
	} else {
		end = recording.Run().Len()
	}
	if o.Start < begin || o.Start >= end {
		o.Start, o.End = begin, 0
	}
	if o.End == 0 {
		o.Begin, o.End = begin, end
	}
	o.End = min(o.End, end)
}
