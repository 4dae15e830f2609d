package marcimport

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
	"reprise/internal/marc"
	"reprise/internal/marc/mapping"
)

// mostNumberedAlike bounds the comparisons, since some exports give every record the same number.
const mostNumberedAlike = 16

// recognise finds the record that a MARC record's numbers stand for. base is the draft of the
// version that was imported before: nil if none was, and d itself if that was the same.
func (w *Writer) recognise(d *draft) (stored catalog.Record, base *draft, err error) {
	known, err := w.numberedLike(d)
	if err != nil {
		return nil, nil, err
	}
	for _, record := range known {
		if slices.Contains(heading.Copies(record.Head().Notes), d.Copy) {
			return record, d, nil
		}
	}
	own := d.Identity
	for _, record := range known {
		copies, duplicate, sibling := heading.Copies(record.Head().Notes), false, false
		for _, c := range copies {
			if old, err := marc.ParseMRK(string(c)); err == nil {
				identity := mapping.Identify(old)
				if own.Revises(identity) {
					return record, earlier(old, c), nil
				}
				duplicate, sibling = duplicate || own.Duplicates(identity), sibling || identity.Control.System == own.Control.System
			}
		}
		if stored == nil && (duplicate && !sibling || len(copies) == 0 && numberedAs(record, d)) {
			stored = record
		}
	}
	return stored, nil, nil
}

// numberedLike gives the records of a draft's type that share a number with it.
func (w *Writer) numberedLike(d *draft) (records []catalog.Record, err error) {
	var ids []catalog.ID
	if d.Identity.Control.System == "" {
		ids, err = w.tx.WithCopy(d.Copy)
	}
	if err == nil && len(ids) == 0 {
		ids, err = w.tx.KnownElsewhereAs(d.Identity.Own(), mostNumberedAlike)
	}
	if shared := d.Identity.Shared(); err == nil && len(shared) > 0 {
		var others []catalog.ID
		others, err = w.tx.KnownElsewhereAs(shared, 1)
		ids = append(ids, others...)
	}
	for _, id := range distinct.Append(nil, ids...) {
		if err == nil && id.Type() == d.Subject.Type() {
			var record catalog.Record
			record, err = w.get(id)
			records = append(records, record)
		}
	}
	return records, err
}

// numberedAs judges a record that holds no copy to compare with. A number without its system is too little by itself.
func numberedAs(record catalog.Record, d *draft) bool {
	var ids []string
	switch r := record.(type) {
	case *catalog.Container:
		ids = r.OtherSystemIDs
	case *catalog.Work:
		ids = r.OtherSystemIDs
	case *catalog.Contributor:
		ids = r.OtherSystemIDs
	}
	return record.Heading() == d.Subject.Heading() ||
		slices.ContainsFunc(append(d.Identity.Own(), d.Identity.Shared()...), func(id string) bool { return id[0] == '(' && slices.Contains(ids, id) })
}
