package rights

import (
	"context"

	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// Load is frame.Load for a container's sound or pages. If those are withheld, the window says why.
func Load(f *frame.Frame, id catalog.ID, kind catalog.DocumentType, show func(client.Opened, *client.Client)) {
	noun := map[catalog.DocumentType]string{catalog.Sound: "recording", catalog.Score: "score"}[kind]
	var withheld *client.WithheldError
	frame.Load(f, noun, func(ctx context.Context, library *client.Client) (client.Opened, error) {
		opened, err := library.OpenContainer(ctx, id, kind)
		if err != nil {
			return opened, err
		}
		if withheld = library.Withheld(ctx, id); withheld != nil && withheld.Anonymous {
			return opened, withheld // the frame offers to sign in
		}
		return opened, nil
	}, func(opened client.Opened, library *client.Client) {
		if withheld == nil {
			show(opened, library)
			return
		}
		f.SetSubject(opened.Container.Heading())
		Show(f, noun, opened.Container, withheld, func() { Load(f, id, kind, show) })
	})
}

// Show fills a window with why a recording or score is withheld.
func Show(f *frame.Frame, noun string, container *catalog.Container, why *client.WithheldError, retry func()) {
	about := &kit.Action{Label: "Details", Icon: theme.InfoIcon(), Key: kit.Plain("I"), Do: func() { details.Open(f, container.ID, nil) }}
	again := &kit.Action{Label: "Try Again", Icon: theme.ViewRefreshIcon(), Do: retry}
	message := kit.Message{
		Icon: theme.VisibilityOffIcon(), Title: "This " + noun + " is not open to you", Detail: Explain(container, why), Actions: []*kit.Action{about, again},
	}
	if why.Step == access.ByRights {
		message.Icon, message.Title = theme.HistoryIcon(), "This "+noun+" is under embargo"
		if end := embargoEnd(container); end != "" {
			message.Detail = "Nobody can open it until after " + end.Words() + "."
		}
	}
	f.SetMenus(kit.Menu{Title: "View", Actions: message.Actions})
	f.SetContent(NewNotice(f, container).Under(message.Object()))
}

// Explain says in a sentence or two why a container is withheld.
func Explain(container *catalog.Container, why *client.WithheldError) string {
	name := "“" + kit.Body.Shorten(container.Heading(), 600) + "”"
	if end := embargoEnd(container); why.Step == access.ByRights && end != "" {
		return name + " is under embargo through " + end.Words() + "."
	}
	return name + " cannot be opened: " + why.Reason + "."
}

// Short is a word or two for a withheld choice in a list.
func Short(why *client.WithheldError) string {
	if why.Step == access.ByRights {
		return "under embargo"
	}
	return "not open to you"
}

// embargoEnd gives the last day of the embargoes in force, or "".
func embargoEnd(container *catalog.Container) (end catalog.ExactDay) {
	for _, action := range container.Actions {
		if action.Kind == catalog.Restriction && action.Type == catalog.Display && action.InForce(catalog.Today()) {
			end = max(end, action.End)
		}
	}
	return end
}
