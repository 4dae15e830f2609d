// Package newtimeline is the dialogs that choose a recording and start a timeline of it.
package newtimeline

import (
	"context"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/timelinesound"
	"reprise/internal/words"
)

// offer is a line of the list, and what choosing it does.
type offer struct {
	kit.Choice
	take func()
}

// ChooseRecording offers the library's recordings, and a way to a sound file.
func ChooseRecording(f *frame.Frame, title string, chosen func(*timelinesound.Sound)) {
	chooseRecording(f, title, nil, chosen)
}

// chooseRecording puts some offers first, until something is typed.
func chooseRecording(f *frame.Frame, title string, first []offer, chosen func(*timelinesound.Sound)) {
	field, list, status := kit.NewEntry(), kit.NewChoices(), kit.NewText("", kit.Quiet)
	var offers []offer
	var closeDialog func()
	cancel := func() {}
	// A file comes before the library's long list, so that the keyboard reaches it at once.
	aFile := offer{kit.Choice{Icon: theme.FolderOpenIcon(), Label: "A sound file on this computer…"}, func() {
		chooser.Show(f, chooser.Request{Title: title, Verb: "Open", Chosen: func(path string) { OpenFile(f, path, chosen) }})
	}}
	show := func(typed string, results []api.Listing) {
		if offers = []offer{aFile}; typed == "" {
			offers = slices.Concat(first, offers)
		}
		for _, l := range results {
			detail := words.Line(strings.Join(l.Creators, "; "), clock.Format(clock.Duration(l.Milliseconds)))
			offers = append(offers, offer{kit.Choice{Icon: look.Headphones, Label: l.Title, Detail: detail}, func() { OpenContainer(f, l.ID, chosen) }})
		}
		choices := make([]kit.Choice, len(offers))
		for i, o := range offers {
			choices[i] = o.Choice
		}
		list.Set(choices, min(len(typed), 1))
	}
	show("", nil)
	list.OnChoose = func(index int) {
		closeDialog()
		offers[index].take()
	}
	search := func(typed string) {
		cancel()
		var ctx context.Context
		ctx, cancel = context.WithCancel(f.Context())
		go func() {
			results, err := recordings(ctx, f, typed)
			f.Do(func() {
				if ctx.Err() != nil {
					return
				}
				show(typed, results)
				if status.SetText(""); err != nil {
					status.SetText(kit.Sentence(err))
				}
			})
		}()
	}
	field.PlaceHolder, field.Icon, field.OnKey, field.OnChanged = "Search the library’s recordings", theme.SearchIcon(), list.Key, search
	box := list.Framed()
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: title, Content: kit.Column(6, box, field, box), Size: fyne.NewSize(640, 460), Aside: status, OnClose: func() { cancel() },
		Actions: []*kit.Action{{Label: "Choose", Do: func() { list.OnChoose(list.Selected()) }}},
	})
	f.Window.Canvas().Focus(field)
	search("")
}

func recordings(ctx context.Context, f *frame.Frame, typed string) ([]api.Listing, error) {
	const enough = 200
	library, err := f.Shell.Library(ctx)
	if err != nil {
		return nil, err
	}
	results, err := library.Search(ctx, api.Query{Keyword: typed, Type: catalog.TypeContainer, Limit: enough})
	return slices.DeleteFunc(results.Results, func(l api.Listing) bool { return l.Listen == nil }), err
}

// OpenFile opens a sound file, or says why it cannot.
func OpenFile(f *frame.Frame, path string, opened func(*timelinesound.Sound)) {
	open(f, func(ctx context.Context) (*timelinesound.Sound, error) { return timelinesound.OpenFile(ctx, path) }, opened)
}

// OpenContainer opens a recording in the library, or says why it cannot.
func OpenContainer(f *frame.Frame, id catalog.ID, opened func(*timelinesound.Sound)) {
	open(f, func(ctx context.Context) (*timelinesound.Sound, error) {
		return timelinesound.Find(ctx, string(id), "", f.Shell.Library)
	}, opened)
}

func open(f *frame.Frame, get func(context.Context) (*timelinesound.Sound, error), opened func(*timelinesound.Sound)) {
	frame.Work(f, "Opening the recording…", func(ctx context.Context, _ func(float64)) (*timelinesound.Sound, error) { return get(ctx) },
		func(sound *timelinesound.Sound, err error) {
			if err == nil {
				opened(sound)
			} else if !errors.Is(err, context.Canceled) {
				f.Notify(frame.Notice{Text: "The recording cannot be opened. " + frame.Explain(err), Failure: true})
			}
		})
}
