package export

import (
	"context"
	"math"
	"strings"

	"reprise/internal/diagram"
	"reprise/internal/typeset"
)

// The size of a picture in one piece.
const (
	narrowest = 1120
	widest    = 8000
	highest   = 1000
)

// How much more width it is worth to show one more label. A web page lists cut
// labels in its notes, and is better for showing the whole form without scrolling.
const (
	worthInPicture = 2000
	worthInPage    = 120
)

// wideScene lays out the whole timeline, widened for its labels.
func (j *job) wideScene(ctx context.Context, worth float64) *diagram.Scene {
	cost := func(s *diagram.Scene) float64 { return s.Width + worth*float64(flaws(s)) }
	var best *diagram.Scene
	for width := float64(narrowest); ; width = min(math.Round(width*1.15), widest) {
		scene := diagram.Lay(j.Timeline, diagram.View{Width: width, Height: highest, Still: true})
		if best == nil || cost(scene) < cost(best) {
			best = scene
		}
		if flaws(scene) == 0 || width == widest || ctx.Err() != nil {
			return best
		}
	}
}

// flaws counts the labels that are not whole, and the runs of bubbles that cannot be told apart.
func flaws(scene *diagram.Scene) int {
	count := len(scene.Cut)
	for _, arch := range scene.Arches {
		if arch.Item.Kind == diagram.None {
			count += int(arch.Right-arch.Left) / 8 // one brief bubble is no reason to widen everything
		}
	}
	return count
}

// sheet is a scene under its title.
type sheet struct {
	*diagram.Scene
	title []diagram.Label
	// top is where the scene starts.
	top float64
}

func (s sheet) height() float64 { return s.top + s.Height + 8 }

func (j *job) sheet(ctx context.Context) sheet {
	const size = 20
	s := sheet{Scene: j.wideScene(ctx, worthInPicture), top: 12}
	for _, line := range titleLines(j.Title, (s.Width-2*diagram.Margin)/size, 3) {
		s.title = append(s.title, diagram.Label{Line: line, X: diagram.Margin, Y: s.top + 6 + typeset.Baseline*size, Size: size, Ink: s.Ink})
		s.top += typeset.Leading * size
	}
	if s.title != nil {
		s.top += 12
	}
	j.warnOfCut(s.Cut)
	return s
}

// titleLines wraps a title to a width in ems.
func titleLines(title string, width float64, limit int) []*typeset.Line {
	const longest = 2000 // bytes, well over what the lines hold
	if title = strings.TrimSpace(strings.ToValidUTF8(title[:min(len(title), longest)], "")); title == "" {
		return nil
	}
	lines, _ := typeset.Wrap(title, typeset.Style{Bold: true}, width, limit)
	return lines
}
