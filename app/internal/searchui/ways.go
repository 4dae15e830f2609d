package searchui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/details"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/v2x"
)

// wayKind tells the ways that open a window from those that stay in this one.
type wayKind int

const (
	opensWindow wayKind = iota
	leadsOn
	showsDetails
)

// way is one of the ways to open a result.
type way struct {
	label string
	// icon waits to be called, since the theme has none before the program starts.
	icon func() fyne.Resource
	key  kit.Key
	kind wayKind
	// command gives nil if the result cannot be opened this way.
	command func(api.Listing) v2x.Command
}

var (
	withScore = way{"Listen with score", always(look.Follow), kit.Ctrl(fyne.Key1), opensWindow, func(l api.Listing) v2x.Command {
		if l.Follow == nil {
			return nil
		}
		opus := v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(l.Follow.Work)}}
		if l.Follow.Instantiation != "" {
			opus.Instantiations = []v2x.InstantiationRef{{ID: v2x.ID(l.Follow.Instantiation)}}
		}
		return opus
	}}
	listen = way{"Listen", always(look.Headphones), kit.Ctrl(fyne.Key2), opensWindow, func(l api.Listing) v2x.Command {
		if l.Listen == nil {
			return nil
		}
		return v2x.Player{Container: reference(l.Listen)}
	}}
	view = way{"View", always(look.Score), kit.Ctrl(fyne.Key3), opensWindow, func(l api.Listing) v2x.Command {
		if l.View == nil {
			return nil
		}
		return v2x.Viewer{Container: reference(l.View)}
	}}
	onward = way{label: "Works, Recordings and Scores", icon: theme.NavigateNextIcon, key: kit.Ctrl(fyne.Key4), kind: leadsOn}
	about  = way{label: "Details", icon: theme.InfoIcon, key: kit.Ctrl(fyne.Key5), kind: showsDetails}
	edit   = way{details.EditLabel, nil, kit.Ctrl(fyne.KeyE), opensWindow, func(l api.Listing) v2x.Command { return v2x.Cataloguer{ID: v2x.ID(l.ID)} }}
	bind   = way{"Bind Bars…", nil, kit.Ctrl(fyne.KeyJ).Shift(), opensWindow, func(l api.Listing) v2x.Command {
		if l.Follow == nil {
			return nil
		}
		return v2x.Binder{Work: v2x.ID(l.Follow.Work), Recording: v2x.ID(l.Follow.Instantiation)}
	}}

	// ways is in the order that Enter prefers.
	ways = []way{withScore, listen, view, onward, about}
)

func always(icon fyne.Resource) func() fyne.Resource { return func() fyne.Resource { return icon } }

func reference(place *api.Place) v2x.ContainerRef {
	return v2x.ContainerRef{ID: v2x.ID(place.Container), Offset: v2x.ContainerOffset(place.Offset)}
}

func (way way) suits(l api.Listing) bool {
	switch {
	case way.kind == opensWindow:
		return way.command(l) != nil
	case way.kind == showsDetails:
		return true
	case l.ID.Type() == catalog.TypeWork:
		return l.AllRecordings+l.AllScores > 0
	}
	return l.ID.Type() == catalog.TypeContributor
}

// open opens a result in the first of some ways that it allows.
func (w *Window) open(l api.Listing, allowed ...way) {
	for _, way := range allowed {
		if !way.suits(l) {
			continue
		}
		switch way.kind {
		case opensWindow:
			w.frame.Shell.Open(way.command(l))
		case leadsOn:
			w.explore(*w.history.current(), l)
		case showsDetails:
			w.showDetails(l)
		}
		return
	}
}

func (w *Window) openSelected(allowed ...way) {
	if w.asking.Running() {
		w.pending = func() { w.openSelected(allowed...) }
	} else if l, chosen := w.selection(); chosen {
		w.open(l, allowed...)
	}
}
