package app

import (
	"cmp"

	"reprise/app/internal/collectionview"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/playlistui"
	"reprise/app/internal/timelineui"
	"reprise/internal/collection"
	"reprise/v2x"
)

// courseActions gives Add to Course, for a window that has something to add.
func (s *shell) courseActions(f *frame.Frame) []*kit.Action {
	offers := f.Offers
	if offers == nil && f.GoTo != nil {
		offers = func() []collection.Offer {
			place := f.Place()
			return collection.OffersAt(f.Subject(), place.Name, place.Command)
		}
	}
	if offers == nil {
		return nil
	}
	label := "Add to Course…"
	if s.server == "" {
		label = "Add to Collection…"
	}
	s.adder.OnChange = func() {
		for _, search := range s.searches {
			search.ReloadCollections()
		}
	}
	return []*kit.Action{{Label: label, Key: collectionview.AddKey, Offered: s.mayFill, Do: func() { s.adder.Add(f, offers()) }}}
}

// mayFill spares students the menu item. Only a Search window knows who is an instructor, so without one any user gets it.
func (s *shell) mayFill() bool {
	for _, search := range s.searches {
		if search.Fills() {
			return true
		}
	}
	return s.Catalogues() || len(s.searches) == 0 && s.school.state.SignedIn()
}

// openDocument opens a collection's file as one from someone else, which has no place on this computer.
func (s *shell) openDocument(label string, d collection.Document) {
	switch {
	case d.Timeline != nil:
		d.Timeline.Title = cmp.Or(d.Timeline.Title, label)
		s.openTimeline(timelineui.Source{Timeline: d.Timeline, Warnings: d.Warnings})
	case d.Playlist != nil:
		s.openPlaylist(playlistui.Source{Playlist: d.Playlist, Title: label, Warnings: d.Warnings, Kept: true})
	default:
		f := s.open(v2x.Bookmarks{})
		f.Warn(d.Warnings)
		s.bookmarkWindows[f].Preview(label, d.Bookmarks)
	}
}
