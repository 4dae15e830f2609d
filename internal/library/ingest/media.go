package ingest

import (
	"cmp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// newObject makes the media object of a track, or of all the pages of a score.
func newObject(group *Group, members []Member) *catalog.MediaObject {
	first := members[0]
	object := &catalog.MediaObject{
		Label: group.Title, Channels: first.Channels, SampleRate: first.SampleRate, SampleSize: first.SampleSize,
		BitDepth:    each(members, func(m Member) string { return m.Scan.BitDepth }),
		Resolution:  each(members, func(m Member) string { return m.Scan.Resolution }),
		Compression: each(members, Member.compression), Capture: captured(members),
	}
	if group.document() == catalog.Sound {
		object.Label = first.label()
	}
	for _, member := range members {
		object.Files = append(object.Files, member.File)
	}
	catalog.Tidy(object, nil)
	catalog.Complete(object)
	return object
}

func (m Member) compression() string {
	if m.File.Original != nil {
		return "Lossless copy of " + m.File.Original.Format
	}
	return m.Scan.Compression
}

// each lists the values that files have, or their range if there are many.
func each(members []Member, value func(Member) string) string {
	const most = 4
	var values []string
	for _, member := range members {
		values = distinct.Append(values, value(member))
	}
	if slices.SortFunc(values, words.Compare); len(values) > most {
		return values[0] + " to " + values[len(values)-1]
	}
	return strings.Join(values, ", ")
}

// renew gives the import as it is with next's files. Bindings point at media objects, so a
// file that takes another's place takes its object too. changed has those objects, yet to be saved.
func (e *earlier) renew(tx *store.Tx, next *Group) (now *earlier, moves moves, changed []catalog.Record, err error) {
	now, moves = &earlier{Group: next, made: e.made}, map[catalog.ID]move{}
	formers := e.formers(next)
	for i, members := range next.perObject() {
		fresh, at := newObject(next, members), formers[i]
		if next.document() == catalog.Score {
			at = 0
		}
		if at < 0 {
			now.media = append(now.media, fresh)
			if err := tx.Put(fresh); err != nil {
				return nil, nil, nil, err
			}
			continue
		}
		stored := e.media[at]
		object := renewed(stored, newObject(e.Group, e.perObject()[at]), fresh)
		if now.media = append(now.media, object); !catalog.Same(stored, object) {
			changed = append(changed, object)
		}
		if moves[object.ID] = soundMove(stored.Extent(), object.Extent()); next.document() == catalog.Score {
			moves[object.ID] = pageMove(e.Members, next.Members, formers)
		}
	}
	return now, moves, changed, nil
}

// renewed gives a stored object with now's files, and now's fields where it still has was's.
func renewed(stored, was, now *catalog.MediaObject) *catalog.MediaObject {
	object := catalog.Clone(stored)
	pass(&object.Label, was.Label, now.Label)
	pass(&object.Format, was.Format, now.Format)
	pass(&object.Compression, was.Compression, now.Compression)
	pass(&object.BitDepth, was.BitDepth, now.BitDepth)
	pass(&object.Resolution, was.Resolution, now.Resolution)
	pass(&object.Channels, was.Channels, now.Channels)
	pass(&object.SampleRate, was.SampleRate, now.SampleRate)
	pass(&object.SampleSize, was.SampleSize, now.SampleSize)
	pass(&object.Manufacturer, was.Manufacturer, now.Manufacturer)
	pass(&object.Model, was.Model, now.Model)
	pass(&object.Software, was.Software, now.Software)
	object.Files = slices.Clone(now.Files)
	for i, file := range object.Files {
		if j := slices.IndexFunc(stored.Files, func(old catalog.FileInfo) bool { return old.SHA256 == file.SHA256 }); j >= 0 {
			object.Files[i] = stored.Files[j]
		}
	}
	return object
}

// move gives where an interval of a media object lies once its files have changed. It may be empty.
type move func(catalog.Interval) catalog.Interval

type moves map[catalog.ID]move

// soundMove keeps to the end of a file what reached it.
func soundMove(was, now catalog.MediaOffset) move {
	return func(v catalog.Interval) catalog.Interval {
		if v.End == was || v.End > now {
			v.End = now
		}
		return v
	}
}

func pageMove(was, now []Member, formers []int) move {
	var pages []catalog.MediaOffset
	starts := make([]catalog.MediaOffset, len(now)+1)
	for i, member := range now {
		starts[i+1] = starts[i] + member.File.Extent
	}
	for at, member := range was {
		i := max(slices.Index(formers, at), 0)
		for page := range member.File.Extent {
			pages = append(pages, min(starts[i]+page, starts[i+1]-1))
		}
	}
	return func(v catalog.Interval) catalog.Interval {
		last := catalog.MediaOffset(len(pages) - 1)
		moved := pages[min(v.Begin, last) : min(v.End-1, last)+1]
		return catalog.Interval{Media: v.Media, Begin: slices.Min(moved), End: slices.Max(moved) + 1}
	}
}

func (m moves) interval(v catalog.Interval) (moved catalog.Interval, exists bool) {
	if move := m[v.Media]; move != nil {
		v = move(v)
	}
	return v, v.Begin < v.End
}

func (m moves) bindings(old []catalog.Binding) (moved []catalog.Binding) {
	for _, binding := range old {
		var exists bool
		if binding.Interval, exists = m.interval(binding.Interval); exists {
			moved = append(moved, binding)
		}
	}
	return moved
}

func (m moves) structure(old *catalog.ContainerStructure) *catalog.ContainerStructure {
	moved := *cmp.Or(old, &catalog.ContainerStructure{})
	moved.Items = slices.Clone(moved.Items)
	for i, item := range moved.Items {
		moved.Items[i].Parts = rewritten(item.Parts, func(chunk catalog.Part) []catalog.Part {
			interval, exists := m.interval(*chunk.Interval)
			if chunk.Interval = &interval; exists {
				return []catalog.Part{chunk}
			}
			return nil
		})
	}
	return &moved
}
