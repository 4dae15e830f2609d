// Package newtimeline is the dialogs that choose a recording and start a timeline of it.
package newtimeline

import (
	"context"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/app/internal/lookup"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/timelinesound"
	"reprise/internal/words"
)

// ChooseRecording offers the library's recordings, and a way to a sound file.
func ChooseRecording(f *frame.Frame, title string, chosen func(*timelinesound.Sound)) {
	chooseRecording(f, title, nil, chosen)
}

// chooseRecording puts some offers first, until something is typed.
func chooseRecording(f *frame.Frame, title string, first []lookup.Offer, chosen func(*timelinesound.Sound)) {
	const enough = 200
	// A file comes before the library's long list, so that the keyboard reaches it at once.
	aFile := lookup.Offer{Choice: kit.Choice{Icon: theme.FolderOpenIcon(), Label: "A sound file on this computer…"}, Take: func() {
		chooser.Show(f, chooser.Request{Title: title, Verb: "Open", Chosen: func(path string) { OpenFile(f, path, chosen) }})
	}}
	lookup.Show(f, lookup.Request{
		Title: title, Hint: "Find a recording in the library",
		Above: func(typed string) []lookup.Offer {
			if typed != "" {
				return []lookup.Offer{aFile}
			}
			return append(slices.Clone(first), aFile)
		},
		Find: func(ctx context.Context, library *client.Client, typed string) (found lookup.Found, err error) {
			results, err := library.Search(ctx, api.Query{Keyword: typed, Type: catalog.TypeContainer, Kind: catalog.Sound, Online: true, Unfinished: true, Limit: enough})
			for _, l := range results.Results {
				if l.Listen != nil {
					detail := words.Line(strings.Join(l.Creators, "; "), clock.Format(clock.Duration(l.Milliseconds)))
					found.Offers = append(found.Offers, lookup.Offer{
						Choice: kit.Choice{Icon: look.Headphones, Label: l.Title, Detail: detail}, Take: func() { openContainer(f, l.ID, chosen) },
					})
				}
			}
			if len(found.Offers) == 0 && typed != "" {
				found.Remark = "No recording has those words."
			}
			return found, err
		},
	})
}

// OpenFile opens a sound file, or says why it cannot.
func OpenFile(f *frame.Frame, path string, opened func(*timelinesound.Sound)) {
	open(f, func(ctx context.Context) (*timelinesound.Sound, error) { return timelinesound.OpenFile(ctx, path) }, opened)
}

// openContainer opens a recording in the library, or says why it cannot.
func openContainer(f *frame.Frame, id catalog.ID, opened func(*timelinesound.Sound)) {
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
