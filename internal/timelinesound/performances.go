package timelinesound

import (
	"cmp"
	"slices"

	"reprise/internal/bargrid"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/timeline"
	"reprise/v2x"
)

// Performance is an instantiation of a work, and covers [Begin, End) of a library recording.
type Performance struct {
	Instantiation, Work catalog.ID
	Title               string
	Begin, End          timeline.MediaOffset

	// pieces, one for each media object, are what the instantiation's own offsets run through.
	pieces []span
	bars   []span
}

func containerPerformances(opened client.Opened) (performances []Performance) {
	for _, id := range opened.Container.Instantiations {
		in := catalog.Find(opened.Related.Instantiations, id)
		if in == nil {
			continue
		}
		p := Performance{Instantiation: in.ID, Work: in.Work, Title: in.Title.Text}
		run := in.Run(opened.Container)
		for _, interval := range run {
			if begin, end, ok := placeIn(opened.Run, interval); ok {
				p.pieces = append(p.pieces, span{begin: begin, end: end})
			}
		}
		if len(run) == 0 || len(p.pieces) < len(run) { // a score, or sound that the library lacks
			continue
		}
		p.Begin, p.End = p.pieces[0].begin, p.pieces[len(p.pieces)-1].end
		if work := catalog.Find(opened.Related.Works, in.Work); work != nil {
			for _, bar := range follow.NewRecording(follow.NewOutline(work.Structure), in, opened.Container).Bars() {
				p.bars = append(p.bars, span{bar.Label, p.inRecording(bar.Begin), p.inRecording(bar.End-1) + 1})
			}
		}
		performances = append(performances, p)
	}
	slices.SortStableFunc(performances, func(a, b Performance) int { return cmp.Compare(a.Begin, b.Begin) })
	return performances
}

func (p Performance) inRecording(at follow.Offset) timeline.MediaOffset {
	left := timeline.MediaOffset(at)
	for _, piece := range p.pieces {
		if left < piece.end-piece.begin {
			return piece.begin + left
		}
		left -= piece.end - piece.begin
	}
	return p.End
}

// own gives the performance's own offset for a moment of the recording, or for the nearest that it has.
func (p Performance) own(at timeline.MediaOffset) (offset v2x.InstantiationOffset) {
	for _, piece := range p.pieces {
		offset += v2x.InstantiationOffset(min(max(at, piece.begin), piece.end) - piece.begin)
	}
	return offset
}

// Performances gives those that overlap a stretch of the recording, in order. A file has none.
func (s *Sound) Performances(begin, end timeline.MediaOffset) []Performance {
	if s == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.performances), func(p Performance) bool { return p.End <= begin || p.Begin >= end })
}

// Covered gives the stretch of its recording that a timeline covers.
func Covered(t *timeline.Timeline) (begin, end timeline.MediaOffset) {
	return t.Media.Offset, t.Media.Offset + timeline.MediaOffset(t.Length())
}

// Bars gives those that sound in a timeline, by its offsets.
func (s *Sound) Bars(t *timeline.Timeline) (grid bargrid.Grid) {
	begin, end := Covered(t)
	for _, p := range s.Performances(begin, end) {
		for _, bar := range p.bars {
			if bar.end > begin && bar.begin < end {
				grid = append(grid, bargrid.Bar{Label: bar.label, Start: timeline.Offset(bar.begin - begin), End: timeline.Offset(bar.end - begin)})
			}
		}
	}
	slices.SortStableFunc(grid, func(a, b bargrid.Bar) int { return cmp.Compare(a.Start, b.Start) })
	return grid
}

// Opus gives the command that opens the score at a stretch of a timeline, or at a moment if
// start is end. A stretch over several performances opens the one that has most of it.
func (s *Sound) Opus(t *timeline.Timeline, start, end timeline.Offset) (v2x.Opus, bool) {
	from, to := t.Media.Offset+timeline.MediaOffset(start), t.Media.Offset+timeline.MediaOffset(end)
	found := s.Performances(from, max(to, from+1))
	if len(found) == 0 {
		return v2x.Opus{}, false
	}
	p := slices.MaxFunc(found, func(a, b Performance) int { return cmp.Compare(a.own(to)-a.own(from), b.own(to)-b.own(from)) })
	ref := v2x.InstantiationRef{ID: v2x.ID(p.Instantiation), Offset: p.own(from)}
	if end > start {
		ref.EndOffset = p.own(to)
	}
	return v2x.Opus{Instantiations: []v2x.InstantiationRef{ref}, Work: v2x.WorkRef{ID: v2x.ID(p.Work)}}, true
}
