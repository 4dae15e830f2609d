package playlistsound

import (
	"slices"
	"time"

	"reprise/internal/clock"
	"reprise/player"
	"reprise/player/playlist"
)

// Programme is a playlist as one recording, without the items that cannot be played.
type Programme struct {
	Intervals []player.Interval
	// Slots has one for each item of the playlist.
	Slots  []Slot
	Length time.Duration
}

// Slot is an item's place in a Programme. One with a Problem has no length.
type Slot struct {
	Start, Length time.Duration
	Problem       error
}

// Lay sets items end to end.
func (s Shelf) Lay(items []playlist.Item) Programme {
	p := Programme{Slots: make([]Slot, len(items))}
	for i, item := range items {
		playable, problem := s.Playable(item)
		if p.Slots[i] = (Slot{Start: p.Length, Problem: problem}); problem == nil {
			p.Slots[i].Length = clock.Duration(playable.Length())
			p.Intervals, p.Length = append(p.Intervals, s.Intervals(playable)...), p.Length+p.Slots[i].Length
		}
	}
	return p
}

// At gives the item that sounds at a moment, and how far into it that is. The
// very end counts as the last moment. With nothing to play the item is -1.
func (p Programme) At(moment time.Duration) (item int, offset playlist.ItemOffset) {
	moment = min(moment, p.Length-1)
	item = slices.IndexFunc(p.Slots, func(s Slot) bool { return s.Length > 0 && moment < s.Start+s.Length })
	if item < 0 {
		return -1, 0
	}
	return item, clock.Offset[playlist.ItemOffset](moment - p.Slots[item].Start)
}

// Moment gives where a place in an item is heard. For a skipped item that is the start of the next.
func (p Programme) Moment(item int, offset playlist.ItemOffset) time.Duration {
	return p.Slots[item].Start + min(clock.Duration(max(offset, 0)), p.Slots[item].Length)
}

// Starts lists where each item that can be played begins.
func (p Programme) Starts() (starts []time.Duration) {
	for _, slot := range p.Slots {
		if slot.Problem == nil {
			starts = append(starts, slot.Start)
		}
	}
	return starts
}

// Skipped counts the items that cannot be played.
func (p Programme) Skipped() int { return len(p.Slots) - len(p.Starts()) }
