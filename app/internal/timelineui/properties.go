package timelineui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/timeline"
)

const lowestBubble, tallestBubble = 15, 120

// setting is a property that is on or off.
type setting struct {
	label string
	get   func(*timeline.Properties) bool
	set   func(*timeline.Properties, bool)
}

func flag(label string, field func(*timeline.Properties) *bool) setting {
	return setting{label, func(p *timeline.Properties) bool { return *field(p) }, func(p *timeline.Properties, on bool) { *field(p) = on }}
}

var (
	playOnClick = flag("Play on Click", func(p *timeline.Properties) *bool { return &p.PlayOnClick })
	stopAtEnd   = flag("Stop at End of Selection", func(p *timeline.Properties) *bool { return &p.StopAtSelectionEnd })
	settings    = []setting{
		{
			"Square Bubbles", func(p *timeline.Properties) bool { return p.Shape == timeline.Square },
			func(p *timeline.Properties, on bool) { p.Shape = map[bool]timeline.Shape{true: timeline.Square}[on] },
		},
		flag("Black and White", func(p *timeline.Properties) *bool { return &p.BlackAndWhite }),
		flag("Show Times", func(p *timeline.Properties) *bool { return &p.ShowTimes }),
		flag("Show Marker Times", func(p *timeline.Properties) *bool { return &p.ShowMarkerTimes }),
		flag("Scale Height with Window", func(p *timeline.Properties) *bool { return &p.AutoScale }),
		flag("Resizable", func(p *timeline.Properties) *bool { return &p.Resizable }),
		flag("Editable", func(p *timeline.Properties) *bool { return &p.Editable }),
	}
)

func (w *window) set(s setting, on bool) {
	w.try(w.editor.Do(s.label, func(t *timeline.Timeline) error {
		s.set(&t.Properties, on)
		return nil
	}))
}

func (w *window) settingAction(s setting) *kit.Action {
	checked := func() bool { return s.get(&w.editor.Timeline().Properties) }
	return &kit.Action{Label: s.label, Checked: checked, Do: func() { w.set(s, !checked()) }}
}

func (w *window) settingActions() (actions []*kit.Action) {
	for _, s := range settings {
		actions = append(actions, w.settingAction(s))
	}
	return actions
}

// showProperties applies each change at once, since any can be undone.
func (w *window) showProperties() {
	t := w.shown
	title, description := kit.NewEntry(), kit.NewTextArea()
	title.Text, title.Musical, description.Text, description.Musical = t.Title, true, t.Description, true
	description.SetMinRowsVisible(4)
	title.OnChanged = func(text string) { w.try(w.editor.Set("Title", func(t *timeline.Timeline) { t.Title = text })) }
	description.OnChanged = func(text string) {
		w.try(w.editor.Set("Description", func(t *timeline.Timeline) { t.Description = text }))
	}
	lock := func() {
		title.SetEnabled(w.shown.Editable)
		description.SetEnabled(w.shown.Editable)
	}
	lock()

	height := kit.NewStepper(lowestBubble, tallestBubble, 5, func(pixels int) {
		w.try(w.editor.Set("Height", func(t *timeline.Timeline) { t.BubbleHeight = pixels }))
	})
	height.Display(t.BubbleHeight)
	background := kit.NewButton(&kit.Action{Label: "Background…", Do: w.chooseBackground})
	scheme := w.schemePicker()

	checks := container.NewGridWithColumns(2)
	for _, s := range slices.Concat(settings, []setting{playOnClick, stopAtEnd}) {
		checks.Add(kit.NewCheck(s.label, s.get(&t.Properties), func(on bool) {
			w.set(s, on)
			lock()
		}))
	}
	form := container.New(layout.NewFormLayout(),
		kit.FieldLabel("Title"), title, kit.FieldLabel("Description"), description,
		kit.FieldLabel("Colours"), kit.Row(6, scheme, scheme, background), kit.FieldLabel("Height"), height)
	w.frame.ShowDialog(frame.Dialog{
		Title: "Properties", Content: kit.Column(8, nil, form, checks), Size: fyne.NewSize(560, 0), Dismiss: "Close", OnClose: w.editor.EndGesture,
	})
	if t.Editable {
		title.Take(w.frame.Window.Canvas())
	}
}

func (w *window) schemePicker() *kit.Picker {
	schemes := timeline.Schemes()
	current := timeline.Scheme{Name: "This timeline’s own", Colors: w.shown.LevelColors[:timeline.Levels]}
	chosen := slices.IndexFunc(schemes, func(s timeline.Scheme) bool { return slices.Equal(s.Colors, current.Colors) })
	if chosen < 0 {
		schemes, chosen = append(schemes, current), len(schemes)
	}
	var names []string
	for _, scheme := range schemes {
		names = append(names, scheme.Name)
	}
	return kit.NewPicker(names, chosen, func(index int) {
		w.try(w.editor.Set("Colour Scheme", func(t *timeline.Timeline) { t.SetScheme(schemes[index]) }))
	})
}
