package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// OnOffer reports whether the user is shown the action.
func (a *Action) OnOffer() bool { return a.Offered == nil || a.Offered() }

// OnOffer leaves out of a menu's actions those that the user is not shown, and the separators that then part nothing.
func OnOffer(actions []*Action) (offered []*Action) {
	for _, action := range actions {
		if action != nil && action.OnOffer() || action == nil && len(offered) > 0 && offered[len(offered)-1] != nil {
			offered = append(offered, action)
		}
	}
	if last := len(offered) - 1; last >= 0 && offered[last] == nil {
		return offered[:last]
	}
	return offered
}

// RenewOffers shows or hides each button within an object as its action now says, and reports whether any changed.
func RenewOffers(within fyne.CanvasObject) (changed bool) {
	var children []fyne.CanvasObject
	switch object := within.(type) {
	case *Button:
		if changed = object.offered != nil && object.offered() != object.Visible(); changed {
			SetVisible(object, object.offered())
		}
		return changed
	case *fyne.Container:
		children = object.Objects
	case *container.Split:
		children = []fyne.CanvasObject{object.Leading, object.Trailing}
	case *container.Scroll:
		children = []fyne.CanvasObject{object.Content}
	}
	for _, child := range children {
		changed = RenewOffers(child) || changed
	}
	if changed {
		within.Refresh()
	}
	return changed
}
