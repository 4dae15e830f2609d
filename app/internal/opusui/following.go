package opusui

import (
	"time"

	"reprise/app/internal/contents"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/follow"
	"reprise/internal/words"
	"reprise/player"
)

// prefetchAhead is how early the page that a repeat returns to is drawn.
const prefetchAhead follow.Offset = 5000

// leadIn is silence short enough to count as part of the first section, so that Next Section does not stop after it.
const leadIn = 2 * time.Second

// follow brings the window to what is being heard.
func (w *window) follow(status player.Status) {
	defer w.showSelection()
	at, recording := clock.Offset[follow.Offset](status.Position), w.recording().Recording
	place := recording.Place(at)
	if w.showsCurves() {
		w.tempo.Follow(w.opus.Recording, at)
	}
	if w.bar.SetCaption(""); place.Bar != nil {
		w.bar.SetCaption("m. " + place.Bar.Label)
	}
	if place.Section == nil {
		w.tree.Mark(nil)
	} else {
		w.tree.Mark(w.sections[place.Section.ID])
	}

	sounding, ahead, ok := w.score().Follow(recording, at)
	if w.followed = nil; !ok {
		w.view.SetTint(follow.Spot{})
		return
	}
	switch {
	case w.pencil.Busy() || !w.following():
	case w.bySection():
		if w.turnedTo == nil || *w.turnedTo != sounding {
			w.turnedTo = &sounding
			w.view.Release()
			w.view.Follow(sounding)
		}
		if soon, _, ok := w.score().Follow(recording, at+prefetchAhead); ok && soon != sounding {
			w.view.Prefetch(soon.Page)
		}
	default:
		// Only a page turn runs ahead. Scrolling already keeps the next system in view.
		shown := sounding
		if status.Playing && ahead.Page != sounding.Page {
			shown = ahead
		}
		w.followed = &shown
		w.view.Follow(shown)
		if soon, _, ok := w.score().Follow(recording, at+prefetchAhead); ok {
			w.view.Prefetch(soon.Page)
		}
	}
	w.view.SetTint(sounding)
}

func (w *window) following() bool { return !w.resume.Visible() }

func (w *window) bySection() bool { return w.score().BySection(w.recording().Recording) }

// suspend stops following, unless turning the pages within a section is the reader's job.
func (w *window) suspend() {
	kit.SetVisible(w.resume, !w.bySection())
	w.bar.Update()
}

// panned lets the user nudge the page, and stops following only once the music is out of sight.
func (w *window) panned() {
	switch {
	case w.followed == nil:
	case w.view.InView(*w.followed):
		w.view.Rest(*w.followed)
	default:
		w.suspend()
	}
}

func (w *window) resumeFollowing() {
	kit.SetVisible(w.resume, false)
	w.turnedTo = nil
	w.view.Release()
	w.bar.Update()
}

// target gives the bar at a point of a page, and plays from it when clicked.
func (w *window) target(page catalog.ContainerOffset, x, y float64) (follow.Spot, func()) {
	node, spot, found := w.score().NodeAt(page, x, y)
	if !found {
		return follow.Spot{}, nil
	}
	start, heard := w.recording().Start(node, clock.Offset[follow.Offset](w.bar.Position()))
	if !heard {
		return follow.Spot{}, nil
	}
	return spot, func() {
		if kit.Shifted() {
			w.selectThrough(start)
			return
		}
		if w.view.InView(spot) {
			w.view.Rest(spot) // the page need not move from under the pointer
		}
		w.playFrom(start)
	}
}

func (w *window) playFrom(start follow.Offset) {
	kit.SetVisible(w.resume, false)
	w.bar.PlayFrom(clock.Duration(start))
	w.turnedTo = nil
	w.bar.Update()
}

func (w *window) intervals() []player.Interval {
	return w.library.Intervals(w.recording().Run(), w.opus.Related.MediaObjects)
}

func (w *window) marks() []time.Duration {
	var marks []time.Duration
	for _, start := range w.recording().SectionStarts() {
		if at := clock.Duration(start); at == 0 || at >= leadIn || w.recording().Place(start-1).Section != nil {
			marks = append(marks, at)
		}
	}
	return marks
}

// listSections fills the tree. Bars are left to the page, where they can be clicked.
func (w *window) listSections() {
	w.sections = map[catalog.NodeID]*contents.Node{}
	var list func([]catalog.Section) []*contents.Node
	list = func(sections []catalog.Section) (nodes []*contents.Node) {
		for _, section := range sections {
			if section.Type != catalog.Measure {
				node := w.sectionNode(section.ID, words.Line(section.Label, section.Title))
				node.Children, nodes = list(section.Sections), append(nodes, node)
			}
		}
		return nodes
	}
	structure := w.opus.Work.Structure
	nodes := list(structure.Sections)
	if len(nodes) == 0 {
		nodes = []*contents.Node{w.sectionNode(structure.ID, w.opus.Work.FamiliarTitle().Text)}
	}
	w.tree.SetNodes(nodes)
}

func (w *window) sectionNode(id catalog.NodeID, label string) *contents.Node {
	node := &contents.Node{Label: label}
	if begin, _, heard := w.recording().Extent(id); heard {
		node.Detail, node.Activate = clock.Format(clock.Duration(begin)), func() { w.playFrom(begin) }
	}
	w.sections[id] = node
	return node
}
