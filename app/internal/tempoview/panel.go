// Package tempoview is the panel that plots the tempo of a work's recordings, bar by bar.
package tempoview

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/follow"
	"reprise/internal/tempo"
	"reprise/internal/words"
)

const legendWidth = 290

var beatChoices = []tempo.Beats{1, 2, 3, 4, 5, 6, 7, 8, 9, 12}

// Icon stands for the panel.
var Icon = theme.NewThemedResource(fyne.NewStaticResource("tempo.svg", []byte(
	`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M2 3h2v16h18v2H2zM5.5 14.5L10.5 7l4 4.6L20 4.5l1.6 1.2l-7 9.1l-3.9-4.5l-3.5 5.3z"/></svg>`)))

// Recording is one that can be plotted, if it has bars.
type Recording struct {
	// Label is a short name after the key that switches to it.
	Name, Label string
	Bars        []follow.Bar
}

// Panel is the curves, their legend and their controls. Its methods are for the UI thread.
type Panel struct {
	Object fyne.CanvasObject
	Export *kit.Action
	// OnChoose asks for another recording, and OnPlay for one to be played from a moment.
	OnChoose func(recording int)
	OnPlay   func(recording int, from follow.Offset)

	frame      *frame.Frame
	recordings []Recording
	chart      *tempo.Chart
	beats      tempo.Beats
	part       *tempo.Part

	curves        *Curves
	title, bar    *kit.Text
	rows          []*legendRow
	legend, parts *fyne.Container
	list          *container.Scroll
	plotted       []fyne.CanvasObject
	empty         fyne.CanvasObject
}

// New makes the panel. Its close button does hide, and while it has nothing to plot it offers bind.
func New(f *frame.Frame, hide func(), bind *kit.Action) *Panel {
	p := &Panel{
		frame: f, beats: 1, curves: newCurves(f.Window.Canvas()), legend: kit.Column(0, nil), parts: container.NewStack(),
		title: kit.NewText("", kit.Strong), bar: kit.NewText("", kit.Caption.Aligned(fyne.TextAlignTrailing)),
	}
	p.curves.onHover, p.curves.onTap = p.showValues, p.play
	p.Export = &kit.Action{Label: "Export Tempo Curves…", Icon: theme.DocumentSaveIcon(), Do: p.chooseExport}
	choices := []string{"Count whole bars"}
	for _, beats := range beatChoices[1:] {
		choices = append(choices, fmt.Sprintf("%d beats in a bar", beats))
	}
	controls := kit.Row(6, nil, p.parts, kit.Wide(kit.NewPicker(choices, 0, func(index int) {
		p.beats = beatChoices[index]
		p.redraw()
	}), 170), kit.NewIconButton(p.Export))
	p.list = container.NewVScroll(p.legend)
	side := kit.Wide(kit.Inset(kit.Column(2, p.list, kit.Inset(p.bar, 0, 6), p.list), 4, 6), legendWidth)
	body := kit.Row(0, p.curves, p.curves, kit.NewRule(), side)
	p.plotted, p.empty = []fyne.CanvasObject{controls, body}, kit.Message{
		Title: "No recording is bound to bars yet", Actions: []*kit.Action{bind},
		Detail: "Bind one to see its tempo, and more to compare them.",
	}.Object()
	states := container.NewStack(body, p.empty)
	header := kit.Toolbar(p.title, kit.Gap(0), p.title, controls, kit.NewIconButton(&kit.Action{Label: "Hide Tempo Curves", Icon: theme.CancelIcon(), Do: hide}))
	p.Object = kit.Column(0, states, header, kit.NewRule(), states)
	return p
}

// SetRecordings plots other recordings, of which one sounds.
func (p *Panel) SetRecordings(recordings []Recording, sounding int) {
	performances := make([][]follow.Bar, len(recordings))
	p.rows, p.legend.Objects = nil, nil
	for i, recording := range recordings {
		performances[i] = recording.Bars
		p.rows = append(p.rows, newLegendRow(p, i))
		p.legend.Objects = append(p.legend.Objects, p.rows[i])
	}
	p.recordings, p.chart = recordings, tempo.New(performances...)
	p.curves.at, p.curves.hovered, p.curves.plot.Sounding = nowhere, nowhere, sounding
	p.offerParts()
	for _, object := range p.plotted {
		kit.SetVisible(object, len(p.chart.Columns) > 0)
	}
	kit.SetVisible(p.empty, len(p.chart.Columns) == 0)
	p.redraw()
	p.Object.Refresh()
}

// offerParts lets a long work be seen a movement at a time.
func (p *Panel) offerParts() {
	parts, names := p.chart.Parts(0), []string{"The whole work"}
	for _, part := range parts {
		names = append(names, words.Line(part.Label, part.Title))
	}
	choose := func(index int) {
		if p.part = nil; index > 0 {
			p.part = &parts[index-1]
		}
	}
	chosen := 1 + slices.IndexFunc(parts, func(part tempo.Part) bool { return p.part != nil && part.ID == p.part.ID && part.From == p.part.From })
	choose(chosen)
	p.parts.Objects = []fyne.CanvasObject{kit.Wide(kit.NewPicker(names, chosen, func(index int) {
		choose(index)
		p.redraw()
	}), 190)}
	kit.SetVisible(p.parts, len(parts) > 1)
}

// Follow emphasises the recording that sounds, and moves the playhead to a moment of it.
func (p *Panel) Follow(sounding int, at follow.Offset) {
	if sounding != p.curves.plot.Sounding {
		p.curves.plot.Sounding = sounding
		p.curves.redraw()
		p.legend.Refresh()
		p.reveal(p.rows[sounding])
	}
	place, ok := p.chart.Curves[sounding].Place(at)
	if p.curves.at = nowhere; ok {
		p.curves.at = place
	}
	p.curves.placeMarks()
	p.showValues()
}

func (p *Panel) reveal(row *legendRow) {
	top := row.Position().Y
	p.list.ScrollToOffset(fyne.NewPos(0, min(max(p.list.Offset.Y, top+row.Size().Height-p.list.Size().Height), top)))
}

func (p *Panel) redraw() {
	drawn := &p.curves.plot
	drawn.Chart, drawn.Beats, drawn.Span = p.chart, p.beats, tempo.Span{To: len(p.chart.Columns)}
	if p.part != nil {
		drawn.Span = p.part.Span
	}
	p.title.SetText("Tempo, in " + p.beats.Unit())
	p.curves.redraw()
	p.showValues()
}

// showValues has the legend tell of the bar under the pointer, or else the one that sounds.
func (p *Panel) showValues() {
	column, name := p.curves.hovered, ""
	if column == nowhere {
		column = int(p.curves.at)
	}
	if column != nowhere {
		name = barName(p.chart.Columns[column])
	}
	p.bar.SetText(name)
	for _, row := range p.rows {
		row.show(column)
	}
}

// play stays with the recording that sounds, unless that never plays the bar.
func (p *Panel) play(column int) {
	for step := range p.recordings {
		recording := (p.curves.plot.Sounding + step) % len(p.recordings)
		if start, ok := p.chart.Start(recording, column); ok {
			p.OnPlay(recording, start)
			return
		}
	}
}
