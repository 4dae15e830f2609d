package opusui

import (
	"time"

	"fyne.io/fyne/v2"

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

// follow brings the window to what is being heard.
func (w *window) follow(status player.Status) {
	defer w.showSelection()
	at, recording := clock.Offset[follow.Offset](status.Position), w.recording().Recording
	place := recording.Place(at)
	if w.bar.SetCaption(""); place.Bar != nil {
		w.bar.SetCaption("m. " + place.Bar.Label)
	}
	if place.Section == nil {
		w.tree.Mark(nil)
	} else {
		w.tree.Mark(w.sections[place.Section.ID])
	}

	sounding, ahead, ok := w.score().Follow(recording, at)
	if w.sounding = sounding; !ok {
		w.view.SetTint(nil)
		return
	}
	if w.following() {
		// Only a page turn runs ahead. Scrolling already keeps the next system in view.
		shown := sounding
		if status.Playing && ahead.Page != sounding.Page {
			shown = ahead
		}
		w.view.ShowPage(shown.Page)
		w.view.Follow(shown.Region)
		if soon, _, ok := w.score().Follow(recording, at+prefetchAhead); ok {
			w.view.Prefetch(soon.Page)
		}
	}
	if sounding.Page != w.view.Page() {
		sounding.Region = nil
	}
	w.view.SetTint(sounding.Region)
}

func (w *window) following() bool { return !w.resume.Visible() }

func (w *window) suspend() {
	kit.SetVisible(w.resume, true)
	w.bar.Update()
}

// panned lets the user nudge the page, and stops following only once the music is out of sight.
func (w *window) panned() {
	if w.sounding.Region != nil && w.sounding.Page == w.view.Page() {
		if w.view.InView(w.sounding.Region) {
			w.view.Rest(w.sounding.Region)
		} else {
			w.suspend()
		}
	}
}

func (w *window) resumeFollowing() {
	kit.SetVisible(w.resume, false)
	w.view.Follow(nil)
	w.bar.Update()
}

// target gives the bar at a point of the page, and plays from it when clicked.
func (w *window) target(x, y float64) (*catalog.Region, func()) {
	node, spot, found := w.score().NodeAt(w.view.Page(), x, y)
	if !found {
		return nil, nil
	}
	start, heard := w.recording().Start(node, clock.Offset[follow.Offset](w.bar.Position()))
	if !heard {
		return nil, nil
	}
	return spot.Region, func() {
		if kit.Modifiers()&fyne.KeyModifierShift != 0 {
			w.selectThrough(start)
			return
		}
		if w.view.InView(spot.Region) {
			w.view.Rest(spot.Region) // the page need not move from under the pointer
		}
		w.playFrom(start)
	}
}

func (w *window) playFrom(start follow.Offset) {
	kit.SetVisible(w.resume, false)
	w.bar.PlayFrom(clock.Duration(start))
}

func (w *window) intervals() []player.Interval {
	return w.library.Intervals(w.recording().Run(), w.opus.Related.MediaObjects)
}

func (w *window) marks() []time.Duration {
	var marks []time.Duration
	for _, start := range w.recording().SectionStarts() {
		marks = append(marks, clock.Duration(start))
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
