package binder

import (
	"errors"
	"maps"

	"reprise/internal/align"
	"reprise/internal/catalog"
	"reprise/internal/clock"
)

// Source gives the recording from which another is best aligned: the one with the most bars that are sure.
func (e *Editor) Source(target int) (source int, found bool) {
	most := 0
	for i, recording := range e.Recordings {
		if sure := e.Chart.Takes[recording.ID].Count(catalog.Placed); i != target && sure > most {
			source, most = i, sure
		}
	}
	return source, most > 0
}

// Carry binds the target from the source, which an alignment has as A.
func (e *Editor) Carry(source, target int, alignment *align.Alignment) error {
	var heard Take
	for _, step := range e.Chart.Takes[e.Recordings[source].ID] {
		for _, match := range alignment.Passes(clock.Duration(step.At)) {
			there := Step{step.Bar, clock.Offset[Offset](match.At), step.Timing}
			if !match.Sure {
				there.Timing = catalog.Unsure
			}
			heard = append(heard, there)
		}
	}
	length := e.Recordings[target].Run.Len()
	if heard = orderly(heard, length); !heard.Begun() || len(heard.route()) == 0 {
		return errors.New("it has none of the bars that are bound in the other recording")
	}
	c := e.Chart
	c.Takes = maps.Clone(c.Takes)
	c.Takes[e.Recordings[target].ID] = c.fit(heard, length, catalog.Unsure)
	e.commit(c)
	if target == e.Recording {
		e.Moved(0)
	}
	return nil
}
