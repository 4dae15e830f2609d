package app

import (
	"reprise/app/internal/binderui"
	"reprise/app/internal/bookmarksui"
	"reprise/app/internal/cataloguerui"
	"reprise/app/internal/frame"
	"reprise/app/internal/opusui"
	"reprise/app/internal/playerui"
	"reprise/app/internal/playlistui"
	"reprise/app/internal/searchui"
	"reprise/app/internal/timelineui"
	"reprise/app/internal/viewerui"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/v2x"
)

func (s *shell) Open(command v2x.Command) { s.open(command) }

func (s *shell) open(command v2x.Command) *frame.Frame {
	var f *frame.Frame
	switch c := command.(type) {
	case v2x.Player:
		f = s.newFrame("Player", playerui.Size)
		playerui.Open(f, c)
	case v2x.Viewer:
		f = s.newFrame("Viewer", viewerui.Size)
		viewerui.Open(f, c)
	case v2x.Opus:
		f = s.newFrame("Opus", opusui.Size)
		f.OnCatalogue = opusui.Open(f, c)
	case v2x.Timeline:
		return s.openTimeline(timelineui.Source{Timeline: c.Timeline.Clone(), Path: c.Path, Warnings: c.Warnings})
	case v2x.Bookmarks:
		for open := range s.bookmarkWindows {
			open.Window.RequestFocus()
			return open
		}
		f = s.newFrame("Bookmarks", bookmarksui.Size)
		s.bookmarkWindows[f] = bookmarksui.Open(f)
		f.OnCatalogue = s.bookmarkWindows[f].Recheck
	case v2x.Cataloguer:
		return s.openCataloguer(catalog.ID(c.ID))
	case v2x.Binder:
		return s.openBinder(binderui.Source{Request: binder.Request{Binder: c}, Draft: s.bindingDrafts.New()})
	case v2x.Playlist:
		return s.addToPlaylist(c)
	case v2x.Search:
		f = s.newFrame("Search", searchui.Size(s.server))
		s.searches[f] = searchui.Open(f, c, s.openDocument)
		f.OnCatalogue = s.searches[f].Refresh
	default:
		return s.searchFrame()
	}
	return s.show(f)
}

// openCataloguer uses the one that is open, if one is.
func (s *shell) openCataloguer(id catalog.ID) *frame.Frame {
	for f, open := range s.cataloguers {
		f.Window.RequestFocus()
		open.GoTo(id)
		return f
	}
	f := s.newFrame("Cataloguer", cataloguerui.Size)
	s.cataloguers[f] = cataloguerui.Open(f)
	f.OnCatalogue = s.cataloguers[f].Reload
	s.cataloguers[f].GoTo(id)
	return s.show(f)
}

func (s *shell) openBinder(source binderui.Source) *frame.Frame {
	f := s.newFrame("Binder", binderui.Size)
	source.Origin = s.identity
	f.OnCatalogue = binderui.Open(f, source).Reload
	return s.show(f)
}

// editing brings forward the window that edits a file, if one does. A second would save over the first's work.
func (s *shell) editing(path string) *frame.Frame {
	for _, f := range s.frames {
		if f.File != nil && path != "" && f.File() == path {
			f.Window.RequestFocus()
			return f
		}
	}
	return nil
}

func (s *shell) openPlaylist(source playlistui.Source) *frame.Frame {
	if f := s.editing(source.Path); f != nil {
		return f
	}
	f := s.newFrame("Playlist", playlistui.Size)
	s.playlists[f] = playlistui.Open(f, source)
	f.File = s.playlists[f].Path
	return s.show(f)
}

func (s *shell) addToPlaylist(command v2x.Playlist) *frame.Frame {
	var f *frame.Frame
	for _, open := range s.frames {
		if s.playlists[open] != nil && command.Title == "" {
			f = open
		}
	}
	if f == nil {
		f = s.openPlaylist(playlistui.Source{Title: command.Title})
	}
	s.playlists[f].Add(command.Passages)
	return f
}

func (s *shell) openTimeline(source timelineui.Source) *frame.Frame {
	if source.Native && !source.Unsaved {
		if f := s.editing(source.Path); f != nil {
			return f
		}
	}
	if source.Draft == nil {
		source.Draft = s.drafts.New()
	}
	f := s.newFrame("Timeliner", timelineui.Size)
	f.OnCatalogue = timelineui.Open(f, source)
	return s.show(f)
}

// searchFrame gives the oldest Search window, and opens one if there is none.
func (s *shell) searchFrame() *frame.Frame {
	for _, f := range s.frames {
		if s.searches[f] != nil {
			return f
		}
	}
	return s.open(v2x.Search{})
}

var _ timelineui.Opener = (*shell)(nil)

// OpenTimeline implements timelineui.Opener.
func (s *shell) OpenTimeline(source timelineui.Source) { s.openTimeline(source) }
