package store

// BookmarksRevision counts the saves of a user's bookmarks.
func (t *Tx) BookmarksRevision(user string) (int64, error) {
	revisions, err := column[int64](t, `SELECT revision FROM bookmarks WHERE "user" = ?`, user)
	if err != nil || len(revisions) == 0 {
		return 0, err
	}
	return revisions[0], nil
}

// Bookmarks reads a user's document, which is nil before the first save.
func (t *Tx) Bookmarks(user string) ([]byte, error) {
	documents, err := column[[]byte](t, `SELECT document FROM bookmarks WHERE "user" = ?`, user)
	if err != nil || len(documents) == 0 {
		return nil, err
	}
	return documents[0], nil
}

// PutBookmarks writes a revision of a user's document.
func (t *Tx) PutBookmarks(user string, revision int64, document []byte) error {
	return t.exec(`INSERT INTO bookmarks VALUES (?, ?, ?)
		ON CONFLICT ("user") DO UPDATE SET revision = excluded.revision, document = excluded.document`, user, revision, document)
}
