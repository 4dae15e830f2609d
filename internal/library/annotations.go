package library

import (
	"context"
	"fmt"
	"slices"

	"reprise/internal/access"
	"reprise/internal/annotation"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Annotations gives a user's marks on some scans, which need not be in the library.
func (l *Library) Annotations(ctx context.Context, user string, scans []catalog.Digest) (marks []annotation.Mark, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		for _, scan := range slices.Compact(slices.Sorted(slices.Values(scans))) { // or a short request could ask for a vast answer
			found, err := tx.Annotations(user, scan)
			if err != nil {
				return err
			}
			marks = append(marks, found...)
		}
		return nil
	})
	return marks, err
}

// annotationLimit keeps one user from filling a server's disk.
const annotationLimit = 64 << 20

// ChangeAnnotations makes all of a change to a user's marks, or none.
func (l *Library) ChangeAnnotations(ctx context.Context, user string, change annotation.Change) error {
	return l.store.UpdateOnly(ctx, store.Personal, func(tx *store.Tx) error {
		for _, key := range change.Remove {
			if err := tx.RemoveAnnotation(user, key); err != nil {
				return err
			}
		}
		for _, mark := range change.Put {
			if err := tx.PutAnnotation(user, mark); err != nil {
				return err
			}
		}
		if len(change.Put) == 0 || access.VisitorOf(ctx).Owner {
			return nil
		}
		size, err := tx.AnnotationBytes(user)
		if err == nil && size > annotationLimit {
			return &RefusedError{fmt.Errorf("your annotations have reached the server’s limit of %d MB; erase some to make room", annotationLimit>>20)}
		}
		return err
	})
}
