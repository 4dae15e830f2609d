package identify

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/identify"
	"reprise/internal/words"
)

var nouns = map[catalog.DocumentType]string{catalog.Sound: "recording", catalog.Score: "score", "": "recording or score"}

// wanted is any container but one that has media of a kind, or of either if kind is empty.
type wanted struct {
	kind catalog.DocumentType
	but  catalog.ID
}

// findContainer offers the library's containers below some other ways to go on.
func findContainer(f *frame.Frame, title string, want wanted, ways []*kit.Action, chosen func(catalog.ID)) {
	kind := want.kind
	field, list, status := kit.NewEntry(), kit.NewChoices(), kit.NewText("", kit.Quiet)
	var found []api.Listing
	var closeDialog func()
	var looking frame.Errand
	var fixed []kit.Choice
	for _, way := range ways {
		fixed = append(fixed, kit.Choice{Icon: way.Icon, Label: way.Label})
	}
	list.Set(fixed, 0)
	list.OnChoose = func(line int) {
		if line < 0 {
			return
		}
		if closeDialog(); line < len(ways) {
			ways[line].Do()
		} else {
			chosen(found[line-len(ways)].ID)
		}
	}
	search := func(typed string) {
		frame.Run(&looking, f, func(ctx context.Context, library *client.Client) ([]api.Listing, error) {
			return identify.WithMedia(ctx, library, typed, kind)
		}, func(results []api.Listing, err error) {
			choices := slices.Clone(fixed)
			results = slices.DeleteFunc(results, func(l api.Listing) bool { return l.ID == want.but })
			for _, listing := range results {
				choices = append(choices, containerChoice(listing, kind))
			}
			found = results
			if list.Set(choices, min(len(typed), 1)*len(ways)); typed != "" && len(results) == 0 {
				list.Set(choices, -1)
			}
			switch status.SetText(""); {
			case err != nil:
				status.Set(frame.Explain(err), alert)
			case len(results) == 0 && typed != "":
				status.Set("No "+nouns[kind]+" has those words.", kit.Quiet)
			}
		})
	}
	field.PlaceHolder, field.Icon, field.OnKey, field.OnChanged = "Find a "+nouns[kind]+" in the library", theme.SearchIcon(), list.Key, search
	box := list.Framed()
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: title, Content: kit.Column(6, box, field, box), Size: fyne.NewSize(640, 440), Aside: status, OnClose: looking.Stop,
		Actions: []*kit.Action{{Label: "Choose", Do: func() { list.OnChoose(list.Selected()) }}},
	})
	f.Window.Canvas().Focus(field)
	search("")
}

func containerChoice(listing api.Listing, kind catalog.DocumentType) kit.Choice {
	if kind == catalog.Score || listing.Milliseconds == 0 {
		return kit.Choice{Icon: look.Score, Label: listing.Title, Detail: words.Line(surnames(listing.Creators), words.Count(listing.Pages, "page"))}
	}
	return kit.Choice{Icon: look.Headphones, Label: listing.Title, Detail: words.Line(surnames(listing.Creators), clock.Format(clock.Duration(listing.Milliseconds)))}
}
