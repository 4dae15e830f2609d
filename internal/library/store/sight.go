package store

import (
	"errors"
	"fmt"
	"slices"

	"reprise/internal/catalog"
)

// Audience is whom the library answers. Each sees the rows of the index whose hidden column is no greater than itself.
type Audience int

// The audiences.
const (
	// Readers see a library in which what is unpublished never existed.
	Readers Audience = iota
	Staff
)

// Sight is the records of a transaction as one audience sees them. The index says what is hidden,
// but for media objects, which are not in it. A Sight remembers, so it is for reading only.
type Sight struct {
	tx *Tx
	to Audience
	// shown has the answer for each ID that has been asked about.
	shown map[catalog.ID]bool
	read  map[catalog.ID]catalog.Record
	media map[catalog.ID]heldMedia
}

// heldMedia is the media objects of a published container.
type heldMedia struct{ shown, withheld []catalog.ID }

// SeenBy gives an audience's sight of the records.
func (t *Tx) SeenBy(to Audience) *Sight {
	return &Sight{tx: t, to: to, shown: map[catalog.ID]bool{}, read: map[catalog.ID]catalog.Record{}, media: map[catalog.ID]heldMedia{}}
}

// Get is Tx.Get. For readers a hidden record is missing, and no other links to it.
func (s *Sight) Get(id catalog.ID) (catalog.Record, error) {
	if s.to == Staff {
		return s.tx.Get(id)
	}
	if err := s.look([]catalog.ID{id}); err != nil {
		return nil, err
	} else if !s.shown[id] {
		return nil, fmt.Errorf("%s is %w", id, ErrNotFound)
	}
	record, err := s.whole(id)
	if err != nil {
		return nil, err
	}
	withheld, err := s.withheldFrom(record)
	if err != nil {
		return nil, err
	}
	if err := s.look(catalog.Links(record)); err != nil {
		return nil, err
	}
	catalog.Unlink(record, func(id catalog.ID) bool { return !s.shown[id] || slices.Contains(withheld, id) })
	return record, nil
}

// withheldFrom gives the media objects that a container, or an instantiation's container, has and does not show. Another may show them.
func (s *Sight) withheldFrom(record catalog.Record) ([]catalog.ID, error) {
	container := record.Head().ID
	if in, is := record.(*catalog.Instantiation); is && len(in.Bindings) > 0 {
		holders, err := s.tx.Referrers(catalog.TypeContainer, in.ID)
		if err != nil || len(holders) == 0 {
			return nil, err
		}
		container = holders[0]
	} else if record.Type() != catalog.TypeContainer {
		return nil, nil
	}
	media, err := s.mediaOf(container)
	return media.withheld, err
}

// Missing is Tx.Missing. For readers it also gives what is hidden.
func (s *Sight) Missing(ids []catalog.ID) (missing []catalog.ID, err error) {
	if missing, err = s.tx.Missing(ids); err != nil || s.to == Staff {
		return missing, err
	}
	for _, id := range missing {
		s.shown[id] = false
	}
	if err := s.look(ids); err != nil {
		return nil, err
	}
	given := map[catalog.ID]bool{}
	return slices.DeleteFunc(slices.Clone(ids), func(id catalog.ID) bool {
		repeated := given[id]
		given[id] = true
		return repeated || s.shown[id]
	}), nil
}

// look settles whether each of some records is shown.
func (s *Sight) look(ids []catalog.ID) error {
	var indexed []catalog.ID
	for _, id := range ids {
		if _, known := s.shown[id]; known {
			continue
		}
		if s.shown[id] = false; id.Type() != catalog.TypeMediaObject {
			indexed = append(indexed, id)
		} else if err := s.lookAtMedia(id); err != nil {
			return err
		}
	}
	if len(indexed) == 0 {
		return nil
	}
	shown, err := s.tx.shownAmong(indexed)
	for _, id := range shown {
		s.shown[id] = true
	}
	return err
}

// lookAtMedia shows a media object that some published container shows.
func (s *Sight) lookAtMedia(id catalog.ID) error {
	present, err := s.tx.Resolve(id)
	if err != nil {
		return err
	}
	containers, err := s.referrers(catalog.TypeContainer, present)
	for _, container := range containers {
		media, err := s.mediaOf(container)
		if err != nil && !errors.Is(err, ErrDamaged) {
			return err
		}
		if slices.Contains(media.shown, present) {
			s.shown[id] = true
			break
		}
	}
	return err
}

func (s *Sight) mediaOf(id catalog.ID) (media heldMedia, err error) {
	if media, known := s.media[id]; known {
		return media, nil
	}
	record, err := s.whole(id)
	container, is := record.(*catalog.Container)
	if !is {
		return media, err
	}
	var held catalog.Records
	for _, id := range container.MediaObjects {
		object, err := s.whole(id)
		if err != nil && !errors.Is(err, ErrDamaged) {
			return media, err
		}
		held.Add(object)
	}
	media.shown = container.ShownMedia(held.MediaObjects)
	for _, id := range container.MediaObjects {
		if slices.Contains(media.shown, id) {
			s.shown[id] = true
		} else {
			media.withheld = append(media.withheld, id)
		}
	}
	s.media[id] = media
	return media, nil
}

// Shows reports whether a media object is among what a container has for the audience.
func (s *Sight) Shows(container, media catalog.ID) (bool, error) {
	record, err := s.Get(container)
	if errors.Is(err, ErrNotFound) {
		return false, nil
	}
	c, is := record.(*catalog.Container)
	return is && slices.Contains(c.MediaObjects, media), err
}

func (s *Sight) whole(id catalog.ID) (record catalog.Record, err error) {
	if record = s.read[id]; record == nil {
		record, err = s.tx.Get(id)
		s.read[id] = record
	}
	return record, err
}

func (s *Sight) gather(set *catalog.Records, ids ...catalog.ID) error {
	if s.to == Readers {
		if err := s.look(ids); err != nil { // in one query, and not one for each
			return err
		}
	}
	return gather(s.Get, set, ids)
}

func (s *Sight) referrers(of catalog.Type, targets ...catalog.ID) ([]catalog.ID, error) {
	ids, err := s.tx.Referrers(of, targets...)
	if err != nil || s.to == Staff {
		return ids, err
	}
	if err := s.look(ids); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(ids, func(id catalog.ID) bool { return !s.shown[id] }), nil
}
