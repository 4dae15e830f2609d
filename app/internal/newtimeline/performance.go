package newtimeline

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/app/internal/lookup"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/timelinesound"
	"reprise/internal/words"
	"reprise/timeline"
)

// ChoosePerformance offers the other recordings of a timeline's work, and then all that
// ChooseRecording does. Of a recording with several tracks or works, it asks which.
func ChoosePerformance(f *frame.Frame, title string, t *timeline.Timeline, own *timelinesound.Sound, chosen func(timelinesound.Stretch)) {
	frame.Work(f, "Looking for other recordings…", func(ctx context.Context, _ func(float64)) ([]timelinesound.Rival, error) {
		if len(own.Performances(timelinesound.Covered(t))) == 0 {
			return nil, nil
		}
		return frame.WithLibrary(ctx, f, func(ctx context.Context, library *client.Client) ([]timelinesound.Rival, error) {
			return own.Rivals(ctx, library, t)
		})
	}, func(rivals []timelinesound.Rival, _ error) { // the dialog's own search tells of a library that fails
		var first []lookup.Offer
		for _, r := range rivals {
			players := details.Byline(details.Instantiation("", r.Instantiation, r.Related))
			length := clock.Format(clock.Duration(r.Instantiation.Run(r.Holder).Len()))
			first = append(first, lookup.Offer{
				Choice: kit.Choice{Icon: look.Work, Label: r.Holder.DisplayTitle.Text, Detail: words.Line("Same work", players, length)},
				Take: func() {
					openContainer(f, r.Holder.ID, func(sound *timelinesound.Sound) { chosen(sound.Of(r.Instantiation.ID)) })
				},
			})
		}
		chooseRecording(f, title, first, func(sound *timelinesound.Sound) { choosePart(f, sound, chosen) })
	})
}

func choosePart(f *frame.Frame, sound *timelinesound.Sound, chosen func(timelinesound.Stretch)) {
	var choices []kit.Choice
	var stretches []timelinesound.Stretch
	add := func(icon fyne.Resource, label string, depth int, s timelinesound.Stretch) {
		choices = append(choices, kit.Choice{Icon: icon, Label: label, Depth: depth, Detail: clock.Format(clock.Duration(s.End - s.Begin))})
		stretches = append(stretches, s)
	}
	whole := sound.Whole()
	add(look.Disc, "The whole recording", 0, whole)
	if performances := sound.Performances(whole.Begin, whole.End); len(performances) > 1 {
		for _, p := range performances {
			add(look.Work, p.Title, 0, sound.Of(p.Instantiation))
		}
	}
	for _, part := range sound.Parts() {
		add(look.Headphones, part.Label, part.Depth, timelinesound.Stretch{Sound: sound, Begin: part.Begin, End: part.End})
	}
	if !slices.ContainsFunc(stretches, func(s timelinesound.Stretch) bool { return s != whole }) {
		chosen(whole)
		return
	}
	var closeDialog func()
	list := kit.NewChoices()
	list.Set(choices, 0)
	list.OnChoose = func(index int) {
		closeDialog()
		chosen(stretches[index])
	}
	box := list.Framed()
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: "Which part has the music?", Content: kit.Column(6, box, kit.NewText(sound.Title, kit.Quiet), box), Size: fyne.NewSize(640, 460),
		Actions: []*kit.Action{{Label: "Choose", Do: func() { list.OnChoose(list.Selected()) }}},
	})
	f.Window.Canvas().Focus(list.List)
}
