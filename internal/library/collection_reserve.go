package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/follow"
	"reprise/internal/library/store"
	"reprise/v2x"
)

// reserving works out what one new item names and puts on reserve.
type reserving struct {
	*visit
	into collection.ID
	kept keptItem
}

// absentError is music that the visitor cannot find in the library. A file can do without some of its own.
type absentError struct{ cause error }

func (e absentError) Error() string { return e.cause.Error() }

func absent(id catalog.ID) error { return absentError{fmt.Errorf("%s is %w", id, ErrNotFound)} }

func (r *reserving) item(a collection.Addition, music collection.Music) (_ keptItem, err error) {
	if err := a.Tidy(r.set[r.into].Kind); err != nil {
		return r.kept, &RefusedError{err}
	}
	switch r.kept.Wording = a.Wording; {
	case a.File != nil:
		r.kept.Kind, r.kept.Size, r.kept.Caveat = a.File.Kind, len(a.File.Content), music.Caveat()
		err = r.music(music)
	case a.Link != "":
		err = r.passage(a.Link)
	default:
		r.kept.Kind, r.kept.Container = collection.Record, a.Container
		err = r.reserve(a.Container)
	}
	if errors.As(err, new(absentError)) {
		return r.kept, &RefusedError{fmt.Errorf("its music cannot be found: %w", err)}
	} else if err == nil && r.kept.Label == "" {
		r.kept.Label = collection.Label(r.record(r.kept.Containers[0]).Heading())
	}
	slices.Sort(r.kept.Named)
	r.kept.Named = slices.Compact(r.kept.Named)
	return r.kept, err
}

func (r *reserving) passage(link string) error {
	command, err := v2x.ParseLink(link)
	if err != nil {
		return &RefusedError{err}
	}
	if command, err = r.command(command); err != nil {
		return err
	}
	r.kept.Kind = map[v2x.Window]collection.ItemKind{
		v2x.PlayerWindow: collection.Recording, v2x.ViewerWindow: collection.Score, v2x.OpusWindow: collection.Opus,
	}[command.Window()]
	r.kept.Link, _ = v2x.Link("", command) // it came from one
	return nil
}

func (r *reserving) music(music collection.Music) error {
	tried := map[string]bool{} // a folder may have thousands of places in one recording
	var errs []error
	for _, command := range music.Commands {
		if key := fmt.Sprint(v2x.Records(command)); !tried[key] {
			_, err := r.command(command)
			tried[key], errs = true, append(errs, err)
		}
	}
	for _, id := range slices.Compact(slices.Sorted(slices.Values(music.Media))) {
		errs = append(errs, r.media(id))
	}
	for _, err := range errs {
		if err != nil && !errors.As(err, new(absentError)) {
			return err
		}
	}
	if len(r.kept.Containers) == 0 {
		return cmp.Or(errs...)
	}
	return nil
}

// media needs only one of the containers that have a media object.
func (r *reserving) media(id catalog.ID) error {
	r.kept.Named = append(r.kept.Named, id)
	err := absent(id)
	if r.sees(id) {
		for _, holder := range r.holders(r.record(id)) {
			if r.sees(holder) && err != nil {
				err = r.reserve(holder)
			}
		}
	}
	return err
}

// command gives an Opus command back with both its recording and its score, so that students open the ones on reserve.
func (r *reserving) command(command v2x.Command) (_ v2x.Command, err error) {
	records := v2x.Records(command)
	for _, id := range records {
		if r.kept.Named = append(r.kept.Named, catalog.ID(id)); !r.sees(catalog.ID(id)) {
			err = absent(catalog.ID(id))
		}
	}
	opus, isOpus := command.(v2x.Opus)
	switch {
	case err != nil:
		return nil, err
	case len(records) == 0:
		return nil, &RefusedError{errors.New("the link is not to a recording or score")}
	case !isOpus:
		return command, r.reserve(catalog.ID(records[0]))
	}
	sight := r.readers
	if slices.ContainsFunc(records, func(id v2x.ID) bool { return !r.published(catalog.ID(id)) }) {
		sight = r.tx.SeenBy(store.Staff)
	}
	related, err := sight.Related(follow.Subject(opus))
	if err != nil {
		return nil, err
	}
	chosen, err := follow.NewOpus(opus, related)
	if err != nil {
		return nil, absentError{err}
	}
	recording, score := chosen.Recordings[chosen.Recording], chosen.Scores[chosen.Score]
	for _, in := range []*catalog.Instantiation{recording.Record, score.Record} {
		if !slices.ContainsFunc(records, func(id v2x.ID) bool { return in.Is(catalog.ID(id)) }) {
			opus.Instantiations, r.kept.Named = append(opus.Instantiations, v2x.InstantiationRef{ID: v2x.ID(in.ID)}), append(r.kept.Named, in.ID)
		}
	}
	if r.kept.Label == "" {
		r.kept.Label = collection.Label(chosen.Work.FamiliarTitle().Text)
	}
	return opus, cmp.Or(r.reserve(recording.Holder.ID), r.reserve(score.Holder.ID))
}

func (r *reserving) reserve(id catalog.ID) error {
	if !r.sees(id) {
		return absent(id)
	}
	h, err := holding(r.tx, id)
	if err != nil || slices.Contains(r.kept.Containers, h.ID) {
		return err
	}
	switch decision, title := r.decide(access.ToReserve(r.set.Rules(r.into), h)), r.record(id).Heading(); {
	case decision.Allowed:
		r.kept.Containers = append(r.kept.Containers, h.ID)
		return nil
	case decision.Step == access.ByRights:
		return &DeniedError{fmt.Sprintf("“%s” cannot be put on reserve: %s", title, decision.Reason)}
	default:
		return &DeniedError{fmt.Sprintf("your own account does not allow you to hear or see “%s”, so only the library can put it on reserve", title)}
	}
}
