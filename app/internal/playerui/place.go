package playerui

import (
	"fmt"
	"time"

	"reprise/app/internal/contents"
	"reprise/app/internal/frame"
	"reprise/app/internal/transportbar"
	"reprise/bookmarks"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/v2x"
)

// places converts between the transport and references to its container.
type places struct {
	opened client.Opened
	tracks []contents.Chunk
	bar    *transportbar.Bar
}

func (p places) showing() frame.Showing {
	s := frame.At(p.here, p.goTo)
	s.OnBookmarks, s.Recording = p.tick, func() catalog.ID { return p.opened.Container.ID }
	return s
}

// here is named as in "Track 5. Vivace [0:42]", with the time within the track.
func (p places) here() frame.Place {
	begin, end := p.bar.Here()
	offset, title := clock.Offset[catalog.ContainerOffset](begin), p.opened.Container.DisplayTitle.Text
	name, fullName := title, title
	track, found := contents.At(p.tracks, min(offset, p.opened.Run.Len()-1))
	if found {
		if name = fmt.Sprint("Track ", track.Number); track.Label != "" {
			name += ". " + track.Label
		}
		fullName += "; " + name
	}
	within := clock.Format(begin - clock.Duration(track.Begin))
	if end > 0 {
		within += "–" + clock.Format(end-clock.Duration(track.Begin))
	}
	return frame.Place{Name: name + " [" + within + "]", FullName: fullName, Command: v2x.Player{Container: v2x.ContainerRef{
		ID: v2x.ID(p.opened.Container.ID), Offset: v2x.ContainerOffset(offset), EndOffset: clock.Offset[v2x.ContainerOffset](end),
	}}}
}

func (p places) own(command v2x.Command) (v2x.ContainerRef, bool) {
	c, ok := command.(v2x.Player)
	return c.Container, ok && p.opened.Container.Is(catalog.ID(c.Container.ID))
}

func (p places) goTo(command v2x.Command) bool {
	ref, ok := p.own(command)
	if ok {
		p.bar.Select(clock.Duration(ref.Offset), clock.Duration(ref.EndOffset))
		p.bar.Arrive(clock.Duration(ref.Offset))
	}
	return ok
}

func (p places) tick(tree *bookmarks.Tree) {
	p.bar.ShowBookmarks(tree, func(command v2x.Command) (time.Duration, bool) {
		ref, ok := p.own(command)
		return clock.Duration(ref.Offset), ok
	})
}
