package collectionview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/collection"
)

const sidebarWidth = 216

// sidebar lists the home, whose ID is 0, then courses, then the other collections with their parts.
type sidebar struct {
	browser *Browser
	object  fyne.CanvasObject
	list    *kit.List
	lines   []sidebarLine
}

type sidebarLine struct {
	collection.Summary
	heading bool
}

func newSidebar(b *Browser) *sidebar {
	s := &sidebar{browser: b}
	s.list = kit.NewList(func() int { return len(s.lines) }, func() *sidebarRow {
		r := &sidebarRow{browser: b}
		r.ExtendBaseWidget(r)
		return r
	}, func(index int, r *sidebarRow) {
		if line := s.lines[index]; line != r.line || r.selected != (!line.heading && line.ID == b.shown()) {
			r.line, r.selected = line, !line.heading && line.ID == b.shown()
			r.Refresh()
		}
	})
	s.list.OnKey = func(event *fyne.KeyEvent) bool {
		by, moves := kit.ListStep(event)
		if moves {
			s.step(max(min(by, 1), -1))
		}
		return moves
	}
	s.object = kit.Row(0, nil, kit.Wide(kit.OnPanel(kit.Inset(s.list, 8, 6)), sidebarWidth), kit.NewRule())
	return s
}

func (s *sidebar) set(all []collection.Summary) {
	var courses, others []sidebarLine
	parts := map[collection.ID][]sidebarLine{}
	for _, c := range all {
		parts[c.PartOf] = append(parts[c.PartOf], sidebarLine{Summary: c})
	}
	for _, line := range parts[0] {
		if line.Kind == collection.Course {
			courses = append(courses, line)
		} else {
			others = append(append(others, line), parts[line.ID]...)
		}
	}
	// Staff also see the courses that are over, which must not bury this term's.
	past := slices.DeleteFunc(slices.Clone(courses), func(l sidebarLine) bool { return !ended(l.Expires) })
	courses = slices.DeleteFunc(courses, func(l sidebarLine) bool { return ended(l.Expires) })
	s.lines = []sidebarLine{{Summary: collection.Summary{Title: "Search the library"}}}
	section := func(title string, lines []sidebarLine) {
		if len(lines) > 0 {
			s.lines = append(append(s.lines, sidebarLine{collection.Summary{Title: title}, true}), lines...)
		}
	}
	if s.browser.list.MayManage {
		section("Courses", courses)
	} else {
		section("My courses", append(courses, past...))
		past = nil
	}
	section("Collections", others)
	section("Past courses", past)
	s.list.Refresh()
}

func (s *sidebar) index() int {
	return slices.IndexFunc(s.lines, func(l sidebarLine) bool { return !l.heading && l.ID == s.browser.shown() })
}

func (s *sidebar) reveal() {
	if s.list.Refresh(); s.list.Size().Height > 0 {
		s.list.ScrollTo(s.index())
	}
}

// step goes round, so that one key reaches all.
func (s *sidebar) step(by int) {
	at := max(s.index(), 0)
	for moved := false; !moved || s.lines[at].heading; moved = true {
		at = (at + by + len(s.lines)) % len(s.lines)
	}
	s.browser.show(s.lines[at].ID)
}

type sidebarRow struct {
	widget.BaseWidget
	browser  *Browser
	line     sidebarLine
	selected bool
	title    *kit.Text
}

// Tapped implements fyne.Tappable.
func (r *sidebarRow) Tapped(*fyne.PointEvent) {
	if kit.HideTip(r); !r.line.heading {
		r.browser.show(r.line.ID)
	}
}

// MouseIn implements desktop.Hoverable.
func (r *sidebarRow) MouseIn(*desktop.MouseEvent) {
	if r.title.Cut() {
		kit.ShowTip(r, r.line.Title)
	}
}

// MouseMoved implements desktop.Hoverable.
func (*sidebarRow) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (r *sidebarRow) MouseOut() { kit.HideTip(r) }

// CreateRenderer implements fyne.Widget.
func (r *sidebarRow) CreateRenderer() fyne.WidgetRenderer {
	const height, iconSize, gap = 28, 18, 8
	back, icon := kit.NewFill(theme.ColorNameSelection, 6), widget.NewIcon(nil)
	r.title = kit.NewText("", kit.Body)
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, icon, r.title},
		Min:      func() fyne.Size { return fyne.NewSize(120, height) },
		Paint: func() {
			kit.SetVisible(back, r.selected)
			picture, style := iconOf(r.line.Summary), kit.Body
			switch {
			case r.line.heading:
				picture, style = nil, kit.Style{Size: kit.Caption.Size, Color: kit.Caption.Color, Bold: true}
			case r.line.ID == 0:
				picture = theme.SearchIcon()
			case r.line.Unpublished:
				style = kit.Quiet
			}
			icon.SetResource(picture)
			r.title.Set(r.line.Title, style)
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			left := float32(gap)
			if r.line.heading {
				kit.Place(r.title, left, gap, size.Width-left, size.Height-gap)
				return
			} else if r.line.PartOf != 0 {
				left += 14
			}
			kit.Place(icon, left, (size.Height-iconSize)/2, iconSize, iconSize)
			kit.Place(r.title, left+iconSize+gap, 0, size.Width-left-iconSize-gap-4, size.Height)
		},
	}).Ready()
}
