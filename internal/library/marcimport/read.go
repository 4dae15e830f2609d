// Package marcimport brings MARC records into a library. It finds the people, works and
// containers that the library already has, and leaves what cataloguers have done to them.
package marcimport

import (
	"context"
	"errors"
	"io"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/marc"
	"reprise/internal/marc/mapping"
)

const (
	// The first batch is small, so that progress shows at once. Others wait for a batch to be written.
	firstBatch   = 125
	largestBatch = 2000
	// batchBytes bounds the memory of a batch of very large records.
	batchBytes = 4 << 20
)

// Item is one record of a file, as far as it can be prepared without the library.
type Item struct {
	place    marc.Place
	warnings []string
	// It has a draft or an error.
	*draft
	err error
}

// draft is tidy, complete and valid, but for its new terms.
type draft struct {
	*mapping.Draft
	newTerms []catalog.TermValue
}

// Read sends a file's records in batches, of which there is at least one.
func Read(ctx context.Context, reader *marc.Reader, batches chan<- []Item) error {
	for size := firstBatch; ; size = min(2*size, largestBatch) {
		batch, err := readBatch(ctx, reader, size)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if len(batch) > 0 || size == firstBatch {
			select {
			case batches <- batch:
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func readBatch(ctx context.Context, reader *marc.Reader, size int) (batch []Item, err error) {
	for bytes := 0; len(batch) < size && bytes < batchBytes && ctx.Err() == nil; {
		record, err := reader.Read()
		if bad, is := errors.AsType[*marc.BadRecordError](err); is {
			batch = append(batch, Item{place: bad.Place, err: bad.Cause})
			continue
		} else if err != nil {
			return batch, err
		}
		item := Item{place: record.Place, warnings: record.Warnings}
		if item.draft, item.err = prepare(record); item.err == nil {
			bytes += len(item.Copy)
		}
		batch = append(batch, item)
	}
	return batch, nil
}

func prepare(record *marc.Record) (*draft, error) {
	mapped, err := mapping.Map(record)
	if err != nil {
		return nil, err
	}
	d := &draft{Draft: mapped}
	for _, one := range d.All() {
		terms, err := catalog.Prepare(one)
		if err != nil {
			return nil, err
		}
		d.newTerms = append(d.newTerms, terms...)
	}
	return d, nil
}

// earlier gives the draft of a copy in a record's notes, or nil if the note has been spoiled.
func earlier(record *marc.Record, kept heading.Copy) *draft {
	d, err := prepare(record)
	if err != nil {
		return nil
	}
	notes := d.Subject.Head().Notes
	d.Copy, notes[len(notes)-1] = kept, kept.Note()
	return d
}
