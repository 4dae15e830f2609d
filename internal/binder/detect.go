package binder

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/barlines"
	"reprise/internal/catalog"
	"reprise/viewer"
)

// Found is a bar that was seen on a page, with the repeat signs at its ends.
type Found struct {
	Box
	Opens, Closes bool
}

// Find looks for bars on the pages from begin to end. A page that cannot be read is passed over, and named in the error.
func Find(ctx context.Context, book *viewer.Book, begin, end Page, progress func(float64)) (found []Found, err error) {
	for page := begin; page < end; page++ {
		systems, failure := barlines.OnPage(ctx, book, int(page))
		if ctx.Err() != nil {
			return nil, ctx.Err()
		} else if failure != nil {
			err = errors.Join(err, fmt.Errorf("page %d: %w", page+1, failure))
		}
		for i := range systems {
			found = append(found, barsOf(page, systems, i)...)
		}
		progress(float64(page+1-begin) / float64(end-begin))
	}
	return found, err
}

// barsOf gives a system's bars some room above and below, for the notes beyond the staves.
func barsOf(page Page, systems []barlines.System, i int) (found []Found) {
	const room = 0.012
	system, above, below := systems[i], room, room
	if i > 0 {
		above = max(min(room, (system.Top-systems[i-1].Bottom)/3), 0)
	}
	if i+1 < len(systems) {
		below = max(min(room, (systems[i+1].Top-system.Bottom)/3), 0)
	}
	for k, bar := range system.Bars() {
		box := Between(Point{page, bar.X, bar.Y - above}, Point{page, bar.X + bar.Width, bar.Y + bar.Height + below})
		if box.Region.Width > 0 && box.Region.Height > 0 {
			found = append(found, Found{box, system.Barlines[k].Opens, system.Barlines[k+1].Closes})
		}
	}
	return found
}

// Searched gives the pages on which to look for the movement. They include
// the page after its own, on which it may end as the next one begins.
func (s *Subject) Searched() (begin, end Page) {
	begin, end = s.Pages()
	if len(descendants(s.Work.Structure, s.scope())) < len(descendants(s.Work.Structure, s.Work.Structure.ID)) {
		end++
	}
	return begin, min(end, s.score().Pages.Len())
}

// AddFound adds the bars that stand where there are none yet, and counts them. Those that are past
// the movement's pages, or its saved first or last bar, or are another movement's, are left Out.
func (e *Editor) AddFound(found []Found) (added int) {
	begin, end := e.Pages()
	others := e.elsewhere()
	saved := slices.DeleteFunc(slices.Clone(e.saved.chart.Boxes), func(b Box) bool { return b.Out })
	beyond := func(b Box) bool {
		return b.Page < begin || b.Page >= end || len(saved) > 0 && (b.before(saved[0]) || saved[len(saved)-1].before(b))
	}
	e.editBoxes(func(c *Chart) {
		for _, f := range found {
			if slices.ContainsFunc(e.Chart.Boxes, f.overlaps) {
				continue
			}
			if f.Out = beyond(f.Box) || slices.ContainsFunc(others, f.overlaps); !f.Out && !c.Fixed {
				f.Bar = c.newNode()
				bar := Bar{Node: f.Bar, Signs: catalog.Signs{RepeatStart: f.Opens}}
				if f.Closes {
					bar.Signs.Repeats = 1
				}
				c.Bars = append(c.Bars, bar)
			}
			c.insert(f.Box)
			added++
		}
	})
	return added
}
