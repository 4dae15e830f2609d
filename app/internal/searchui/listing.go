package searchui

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
	"reprise/v2x"
)

// way is one of the ways to open a result.
type way struct {
	label string
	icon  fyne.Resource
	key   kit.Key
	// command gives nil if the result cannot be opened this way.
	command func(api.Listing) v2x.Command
}

var (
	withScore = way{"Listen with score", look.Follow, kit.Ctrl(fyne.Key1), func(l api.Listing) v2x.Command {
		if l.Follow == nil {
			return nil
		}
		opus := v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(l.Follow.Work)}}
		if l.Follow.Instantiation != "" {
			opus.Instantiations = []v2x.InstantiationRef{{ID: v2x.ID(l.Follow.Instantiation)}}
		}
		return opus
	}}
	listen = way{"Listen", look.Headphones, kit.Ctrl(fyne.Key2), func(l api.Listing) v2x.Command {
		if l.Listen == nil {
			return nil
		}
		return v2x.Player{Container: reference(l.Listen)}
	}}
	view = way{"View", look.Score, kit.Ctrl(fyne.Key3), func(l api.Listing) v2x.Command {
		if l.View == nil {
			return nil
		}
		return v2x.Viewer{Container: reference(l.View)}
	}}

	// ways is in the order that Enter prefers.
	ways = []way{withScore, listen, view}
)

func reference(place *api.Place) v2x.ContainerRef {
	return v2x.ContainerRef{ID: v2x.ID(place.Container), Offset: v2x.ContainerOffset(place.Offset)}
}

// describe gives a result's icon and its two lines.
func describe(l api.Listing) (icon fyne.Resource, title, caption string) {
	title = cmp.Or(l.KnownAs, l.Title)
	creators, performers := strings.Join(l.Creators, "; "), strings.Join(l.Performers, "; ")
	switch {
	case l.ID.Type() == catalog.TypeWork:
		holdings := words.Count(l.Recordings, "recording") + ", " + words.Count(l.Scores, "score")
		return look.Work, title, words.Line("Work", creators, string(l.Date), holdings)
	case l.Listen != nil:
		length := clock.Format(clock.Duration(l.Milliseconds))
		if l.Tracks > 1 {
			length = words.Count(l.Tracks, "track") + ", " + length
		}
		return look.Headphones, title, words.Line("Recording", creators, performers, string(l.Date), length)
	default:
		return look.Score, title, words.Line("Score", creators, string(l.Date), words.Count(l.Pages, "page"))
	}
}

// rank gives the records that a command scores, the most relevant first.
func rank(items []v2x.RelItem) (ids []catalog.ID) {
	for _, item := range slices.SortedStableFunc(slices.Values(items), func(a, b v2x.RelItem) int { return cmp.Compare(b.Value, a.Value) }) {
		ids = append(ids, catalog.ID(item.ID))
	}
	return ids[:min(len(ids), api.MaxLimit)]
}
