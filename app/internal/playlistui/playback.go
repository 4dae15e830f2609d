package playlistui

import (
	"context"
	"fmt"
	"slices"
	"time"

	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
	"reprise/app/internal/transportbar"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/playlistedit"
	"reprise/internal/playlistsound"
	"reprise/internal/waveform"
	"reprise/player"
	"reprise/player/playlist"
)

// playback is the playlist as the transport has it.
type playback struct {
	bar       *transportbar.Bar
	notice    *rights.Notice
	shelf     playlistsound.Shelf
	programme playlistsound.Programme
	outlines  playlistsound.Outlines
	// loaded has what each slot of the programme was made of.
	loaded []clip
	// reshelved means that the same items may now sound otherwise.
	reshelved bool
}

type clip struct {
	key        playlistedit.Key
	begin, end playlist.MediaOffset
}

// lay gives the transport the present items. An edit that leaves the sound as it was does not disturb it.
func (w *Window) lay() {
	clips := make([]clip, len(w.items()))
	for i, item := range w.items() {
		clips[i] = clip{w.editor.Key(i), item.Begin, item.End}
	}
	if w.loaded == nil || w.reshelved || !slices.Equal(clips, w.loaded) {
		next := w.shelf.Lay(w.items())
		at := w.carry(next)
		w.programme, w.loaded, w.reshelved = next, clips, false
		w.bar.Load(next.Intervals, next.Starts(), at)
		shelf, items := w.shelf, w.items()
		w.bar.ShowWaveform(func(ctx context.Context, _ func(*waveform.Peaks)) (*waveform.Peaks, error) {
			return w.outlines.Of(ctx, shelf, items)
		})
	}
	var ticks []transportbar.Tick
	for i, item := range w.items() {
		for _, bookmark := range item.Bookmarks {
			if w.programme.Slots[i].Problem == nil {
				ticks = append(ticks, transportbar.Tick{At: w.programme.Moment(i, bookmark.Offset), Name: bookmark.Name})
			}
		}
	}
	w.bar.SetTicks(ticks)
}

// carry finds in a new programme the music that sounds now, or else what would have followed it.
func (w *Window) carry(next playlistsound.Programme) time.Duration {
	at := w.bar.Position()
	sounding, offset := w.programme.At(at)
	if resting := !w.bar.Playing() && (at == 0 || at == w.programme.Length); resting || sounding < 0 {
		return 0
	}
	old := w.loaded[sounding]
	if i := w.editor.Index(old.key); i >= 0 {
		return next.Moment(i, offset+playlist.ItemOffset(old.begin-w.items()[i].Begin))
	}
	for _, later := range w.loaded[sounding+1:] {
		if i := w.editor.Index(later.key); i >= 0 {
			return next.Moment(i, 0)
		}
	}
	return next.Length
}

// follow marks the item that sounds.
func (w *Window) follow(status player.Status) {
	item, offset := w.programme.At(status.Position)
	var holder *catalog.Container
	if 0 <= item && item < len(w.items()) {
		holder = w.shelf.Holder(w.items()[item].Media)
	}
	w.notice.Set(holder)
	if w.bar.SetCaption(""); item >= 0 {
		w.bar.SetCaption(fmt.Sprintf("Item %d · %s", item+1, clock.Format(clock.Duration(offset))))
	}
	w.table.mark(item, status.Playing)
}

func (w *Window) playSelected() {
	row := w.editor.Selected()
	if row.Item < 0 {
		return
	}
	if problem := w.programme.Slots[row.Item].Problem; problem != nil {
		w.frame.Remark("This item cannot be played: " + problem.Error() + ".")
		return
	}
	var offset playlist.ItemOffset
	if row.IsBookmark() {
		offset = w.items()[row.Item].Bookmarks[row.Bookmark].Offset
	}
	w.bar.PlayFrom(w.programme.Moment(row.Item, offset))
}

// atPlayhead makes an action of an edit to the item that sounds.
func (w *Window) atPlayhead(change func(item int, offset playlist.ItemOffset)) func() {
	return func() {
		w.edit(func() {
			if item, offset := w.programme.At(w.bar.Position()); item >= 0 {
				change(item, offset)
			} else {
				w.frame.Remark("Nothing in this playlist can be played.")
			}
		})
	}
}

func (w *Window) addBookmark(item int, offset playlist.ItemOffset) {
	name := w.items()[item].Label + " " + clock.Format(clock.Duration(offset))
	w.editor.AddBookmark(item, playlist.Bookmark{Name: name, Offset: offset})
	w.frame.Remark("Bookmarked in this playlist: " + name)
}

func (w *Window) startHere(item int, offset playlist.ItemOffset) {
	w.trim(item, w.items()[item].Begin+playlist.MediaOffset(offset), w.items()[item].End)
}

func (w *Window) endHere(item int, offset playlist.ItemOffset) {
	w.trim(item, w.items()[item].Begin, w.items()[item].Begin+playlist.MediaOffset(offset))
}

func (w *Window) trim(item int, begin, end playlist.MediaOffset) {
	w.editor.Select(playlistedit.ItemRow(item))
	if err := w.editor.SetTimes(begin, end); err != nil {
		w.frame.Remark(kit.Sentence(err))
	}
}
