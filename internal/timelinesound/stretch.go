package timelinesound

import (
	"context"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/player"
	"reprise/timeline"
)

// Stretch is [Begin, End) of a recording.
type Stretch struct {
	Sound      *Sound
	Begin, End timeline.MediaOffset
}

// Whole gives all of the recording.
func (s *Sound) Whole() Stretch {
	return Stretch{s, 0, clock.Offset[timeline.MediaOffset](s.Length)}
}

// Intervals gives the stretch's sound.
func (s Stretch) Intervals() []player.Interval {
	intervals, _ := s.Sound.Excerpt(timeline.New("", timeline.Media{Offset: s.Begin}, timeline.Offset(s.End-s.Begin)))
	return intervals
}

// Rival is another recording of a work.
type Rival struct {
	Instantiation *catalog.Instantiation
	Holder        *catalog.Container
	// Related holds the records that those two name.
	Related *catalog.Records
}

// Rivals gives the library's other recordings of the works that sound in a timeline.
func (s *Sound) Rivals(ctx context.Context, library *client.Client, t *timeline.Timeline) (rivals []Rival, err error) {
	const mostWorks = 20 // more than that is a whole album, of which no one recording is the rival
	own := s.Performances(Covered(t))
	var works []catalog.ID
	for _, p := range own {
		if slices.Contains(works, p.Work) || len(works) == mostWorks {
			continue
		}
		works = append(works, p.Work)
		related, err := library.Related(ctx, p.Work)
		if err != nil {
			return rivals, err
		}
		for _, in := range related.Instantiations {
			isOwn := slices.ContainsFunc(own, func(p Performance) bool { return p.Instantiation == in.ID })
			if holder := related.Holder(in.ID); holder != nil && !isOwn && in.Document.Type == catalog.Sound && len(in.Bindings) > 0 {
				rivals = append(rivals, Rival{in, holder, related})
			}
		}
	}
	return rivals, nil
}

// Of gives the tracks that hold an instantiation, or all of the recording if it has no such one.
// Its bindings alone may begin at the first downbeat, after the first note.
func (s *Sound) Of(instantiation catalog.ID) Stretch {
	if i := slices.IndexFunc(s.performances, func(p Performance) bool { return p.Instantiation == instantiation }); i >= 0 {
		const margin = 5000
		return Stretch{s, s.performances[i].Begin, s.performances[i].End}.Widened(margin)
	}
	return s.Whole()
}

// Widened adds up to so much at either end, but stays within the tracks that the stretch touches.
func (s Stretch) Widened(by timeline.MediaOffset) Stretch {
	first, last := timeline.MediaOffset(0), max(s.Sound.Whole().End, s.End)
	for _, part := range s.Sound.parts {
		if part.Begin <= s.Begin {
			first = max(first, part.Begin)
		}
		if part.End >= s.End {
			last = min(last, part.End)
		}
	}
	return Stretch{s.Sound, max(s.Begin-by, first), min(s.End+by, last)}
}
