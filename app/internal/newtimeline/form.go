package newtimeline

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/timelinesound"
	"reprise/timeline"
	"reprise/v2x"
)

const title = "New timeline"

// Start begins with the window's own recording, or else asks for one.
func Start(f *frame.Frame) {
	describe := func(sound *timelinesound.Sound) { Describe(f, sound) }
	switch {
	case f.Sound != nil:
		describe(f.Sound)
	case f.Recording != nil && f.Recording() != "":
		OpenContainer(f, f.Recording(), describe)
	default:
		ChooseRecording(f, title, describe)
	}
}

var seedNames = map[timelinesound.Seed]string{
	timelinesound.Empty: "One bubble", timelinesound.Tracks: "The tracks", timelinesound.Sections: "The sections of the work",
}

// Describe asks which stretch of a recording to take and what to begin with, and opens the Timeliner.
func Describe(f *frame.Frame, sound *timelinesound.Sound) {
	name, from, to := kit.NewEntry(), kit.NewEntry(), kit.NewEntry()
	name.Text, name.Musical, from.Text, to.Text = sound.Title, true, clock.Exact(0), clock.Exact(sound.Length)
	problem := kit.NewText("", kit.Style{Color: theme.ColorNameError})
	var closeDialog func()
	recording := kit.NewText(sound.Title, kit.Body)
	change := kit.NewButton(&kit.Action{Label: "Change…", Do: func() {
		closeDialog()
		ChooseRecording(f, title, func(sound *timelinesound.Sound) { Describe(f, sound) })
	}})
	form := container.New(layout.NewFormLayout(), kit.FieldLabel("Recording"), kit.Row(8, recording, recording, change), kit.FieldLabel("Title"), name)
	first, last := partPickers(sound, name, from, to)
	form.Objects = append(form.Objects,
		kit.FieldLabel("From"), kit.Row(6, first, kit.Wide(from, 110), first), kit.FieldLabel("To"), kit.Row(6, last, kit.Wide(to, 110), last))
	seeds, seed := sound.Seeds(), timelinesound.Empty
	if len(seeds) > 1 {
		var names []string
		for _, s := range seeds {
			names = append(names, seedNames[s])
		}
		form.Objects = append(form.Objects, kit.FieldLabel("Begin with"), kit.NewPicker(names, 0, func(index int) { seed = seeds[index] }))
	}
	create := func() {
		begin, end, err := stretch(from.Text, to.Text, sound.Length)
		if err != nil {
			problem.SetText(kit.Sentence(err))
			return
		}
		closeDialog()
		f.Shell.Open(v2x.Timeline{Timeline: sound.NewTimeline(strings.TrimSpace(name.Text), begin, end, seed)})
	}
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: title, Content: form, Size: fyne.NewSize(620, 0), Aside: problem, Actions: []*kit.Action{{Label: "Create", Do: create}},
	})
	name.Take(f.Window.Canvas())
}

// partPickers set the times from the discs and tracks. Choosing the first part chooses it as the last too.
func partPickers(sound *timelinesound.Sound, name, from, to *kit.Entry) (first, last fyne.CanvasObject) {
	if len(sound.Parts()) < 2 {
		return kit.Gap(0), kit.Gap(0)
	}
	parts := append([]timelinesound.Part{{Label: sound.Title, End: clock.Offset[timeline.MediaOffset](sound.Length)}}, sound.Parts()...)
	names := []string{"The whole recording"}
	for _, part := range parts[1:] {
		names = append(names, strings.Repeat("    ", part.Depth)+cmp.Or(part.Label, "Untitled"))
	}
	suggested := name.Text
	through := kit.NewPicker(names, 0, func(index int) { to.SetText(clock.Exact(clock.Duration(parts[index].End))) })
	return kit.NewPicker(names, 0, func(index int) {
		from.SetText(clock.Exact(clock.Duration(parts[index].Begin)))
		to.SetText(clock.Exact(clock.Duration(parts[index].End)))
		if through.Choose(index); name.Text == suggested {
			suggested = cmp.Or(parts[index].Label, sound.Title)
			name.SetText(suggested)
		}
	}), through
}

func stretch(from, to string, length time.Duration) (begin, end timeline.MediaOffset, err error) {
	start, startErr := clock.Parse(from)
	stop, stopErr := clock.Parse(to)
	switch {
	case startErr != nil || stopErr != nil:
		err = cmp.Or(startErr, stopErr)
	case start >= length || stop > length+time.Second:
		err = fmt.Errorf("the recording ends at %s", clock.Exact(length))
	case stop <= start:
		err = errors.New("the end must come after the start")
	}
	return clock.Offset[timeline.MediaOffset](start), clock.Offset[timeline.MediaOffset](stop), err
}
