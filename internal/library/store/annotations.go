package store

import (
	"encoding/json"

	"reprise/internal/annotation"
	"reprise/internal/catalog"
)

// Annotations reads a user's marks on a scan, the oldest first.
func (t *Tx) Annotations(user string, scan catalog.Digest) ([]annotation.Mark, error) {
	documents, err := column[[]byte](t, `SELECT document FROM annotations WHERE "user" = ? AND scan = ? ORDER BY number`, user, scan)
	marks := make([]annotation.Mark, len(documents))
	for i := 0; err == nil && i < len(marks); i++ {
		err = json.Unmarshal(documents[i], &marks[i])
	}
	return marks, err
}

// PutAnnotation adds or replaces a user's mark.
func (t *Tx) PutAnnotation(user string, mark annotation.Mark) error {
	document, err := json.Marshal(mark)
	if err != nil {
		return err
	}
	return t.exec(`INSERT INTO annotations ("user", scan, page, id, document) VALUES (?, ?, ?, ?, ?)
		ON CONFLICT ("user", scan, page, id) DO UPDATE SET document = excluded.document`, user, mark.Scan, mark.Page, mark.ID, string(document))
}

// RemoveAnnotation removes a user's mark, if it exists.
func (t *Tx) RemoveAnnotation(user string, key annotation.Key) error {
	return t.exec(`DELETE FROM annotations WHERE "user" = ? AND scan = ? AND page = ? AND id = ?`, user, key.Scan, key.Page, key.ID)
}

// AnnotationBytes gives the size of all of a user's marks.
func (t *Tx) AnnotationBytes(user string) (int64, error) {
	sums, err := column[int64](t, `SELECT coalesce(sum(octet_length(document)), 0) FROM annotations WHERE "user" = ?`, user)
	if err != nil {
		return 0, err
	}
	return sums[0], nil
}
