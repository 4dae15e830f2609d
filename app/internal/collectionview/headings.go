package collectionview

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
)

// withHeadings puts beside a field the button that lists a collection's headings, so that none is typed in two ways.
func withHeadings(f *frame.Frame, field *kit.Entry, of func() collection.ID) fyne.CanvasObject {
	var reading frame.Errand
	button := kit.NewIconButton(&kit.Action{Label: "Headings in Use", Icon: theme.MenuDropDownIcon(), Do: func() {
		id := of()
		frame.Run(&reading, f, func(ctx context.Context, library *client.Client) (collection.View, error) {
			return library.Collection(ctx, id)
		}, func(view collection.View, err error) {
			menu, listed := fyne.NewMenu(""), []string{""}
			for _, item := range view.Items {
				if !slices.Contains(listed, item.Heading) {
					listed = append(listed, item.Heading)
					menu.Items = append(menu.Items, fyne.NewMenuItem(kit.Body.Shorten(item.Heading, 360), func() { field.SetText(item.Heading) }))
				}
			}
			if err != nil {
				menu.Items = []*fyne.MenuItem{{Label: "The headings cannot be read", Disabled: true}}
			} else if len(menu.Items) == 0 {
				menu.Items = []*fyne.MenuItem{{Label: "No headings yet", Disabled: true}}
			}
			if canvas := kit.CanvasOf(field); canvas != nil {
				widget.ShowPopUpMenuAtRelativePosition(menu, canvas, fyne.NewPos(0, field.Size().Height), field)
			}
		})
	}})
	return kit.Row(2, field, field, button)
}
