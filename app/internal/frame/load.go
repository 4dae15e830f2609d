package frame

import (
	"context"
	"errors"
	"log"
	"net/http"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/player"
)

// Load shows the loading state while fetch runs off the UI thread, then calls
// show, or else shows the failure with a way to try again.
func Load[T any](f *Frame, noun string, fetch func(context.Context, *client.Client) (T, error), show func(T, *client.Client)) {
	f.loading, f.failure = true, failure{}
	f.SetContent(kit.Message{Title: "Opening the " + noun + "…"}.Object())
	go func() {
		var result T
		library, err := f.Shell.Library(f.ctx)
		if err == nil {
			result, err = fetch(f.ctx, library)
		}
		f.Do(func() {
			early := f.earlyKeys
			f.loading, f.earlyKeys = false, nil
			if err != nil {
				retry := func() { Load(f, noun, fetch, show) }
				f.failure = failure{err, noun, retry}
				defer f.Shell.LoadFailed()
				failure := Failure("The "+noun+" cannot be opened", err, retry)
				if client.HasStatus(err, http.StatusNotFound) {
					failure.Detail += " The link may have been made for another library."
				}
				f.SetContent(failure.Object())
				return
			}
			if show(result, library); f.OnBookmarks != nil {
				tree, _ := f.Shell.Bookmarks().Tree()
				f.OnBookmarks(tree)
			}
			for _, key := range early {
				f.press(key)
			}
		})
	}()
}

// failure is a Load that did not succeed.
type failure struct {
	err   error
	noun  string
	retry func()
}

// Failed tells why the window could not be loaded, if it could not.
func (f *Frame) Failed() error { return f.failure.err }

// Noun names what Failed to load.
func (f *Frame) Noun() string { return f.failure.noun }

// Resume loads again a window that has Failed.
func (f *Frame) Resume() {
	if f.failure.err != nil {
		f.failure.retry()
	}
}

// Failure says what went wrong and what to do, and offers to try again.
func Failure(title string, err error, retry func()) kit.Message {
	return kit.Message{
		Icon: theme.WarningIcon(), Title: title, Detail: Explain(err),
		Actions: []*kit.Action{{Label: "Try Again", Icon: theme.ViewRefreshIcon(), Do: retry}},
	}
}

// Explain words an error for a student, with the remedy where its kind has one.
func Explain(err error) string {
	var unreachable *client.UnreachableError
	switch {
	case errors.As(err, &unreachable) && !unreachable.Doubtful:
		return kit.Sentence(unreachable) + " Check that it is running and that you are connected."
	case errors.Is(err, player.ErrNoDevice):
		log.Println(err) // the driver's words help whoever mends it, but not a student
		return "No sound device is available. Connect speakers or headphones, then start Reprise again."
	}
	return kit.Sentence(err)
}

// Consent calls proceed once the user has agreed to fetch a noun from servers that someone else's file names.
func (f *Frame) Consent(noun string, hosts []string, proceed func()) {
	const named = 4
	list := strings.Join(hosts[:min(len(hosts), named)], ", ")
	if len(hosts) > named {
		list += " and others"
	}
	fetch := &kit.Action{Label: "Fetch It", Key: kit.Plain(fyne.KeyReturn), Do: func() {
		f.SetMenus()
		proceed()
	}}
	f.SetMenus(kit.Menu{Title: "File", Actions: []*kit.Action{fetch}})
	f.SetContent(kit.Message{
		Icon: theme.DownloadIcon(), Title: "The " + noun + " is on the web", Actions: []*kit.Action{fetch},
		Detail: "It comes from " + list + ". Fetch it only if you trust where this file came from.",
	}.Object())
}
