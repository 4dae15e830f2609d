package store

import (
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/words"
)

type keyKind string

const (
	fileKey   keyKind = "file"
	nameKey   keyKind = "name"
	originKey keyKind = "origin"
	reviewKey keyKind = "review"
	workKey   keyKind = "work"
	systemKey keyKind = "system"
	copyKey   keyKind = "copy"
	coverKey  keyKind = "cover"
)

// Manifest is the importer's own note of what a container was made from.
type Manifest []byte

// MediaWithFile lists the media objects that hold a file.
func (t *Tx) MediaWithFile(digest catalog.Digest) ([]catalog.ID, error) {
	return t.lookup(fileKey, string(digest))
}

// CoveredBy lists the containers that have a picture as their cover.
func (t *Tx) CoveredBy(digest catalog.Digest) ([]catalog.ID, error) {
	return t.lookup(coverKey, string(digest))
}

// ContributorsNamed lists the contributors with a name, whatever the order of
// its words: "Johann Sebastian Bach" finds "Bach, Johann Sebastian".
func (t *Tx) ContributorsNamed(name string) ([]catalog.ID, error) {
	return t.lookup(nameKey, nameValue(name))
}

// WorksUnder lists the works that have a key among their heading.WorkKeys.
func (t *Tx) WorksUnder(k heading.WorkKey) ([]catalog.ID, error) { return t.lookup(workKey, string(k)) }

// WorksBeyond lists the works that have a key which goes on from one, as the key of a part does.
func (t *Tx) WorksBeyond(k heading.WorkKey) ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT record FROM keys WHERE kind = 'work' AND value > ? AND value < ? ORDER BY value, record`, string(k)+" ", string(k)+"!")
}

// KnownElsewhereAs lists the first few records that have any of some IDs of other systems, in the order of those.
func (t *Tx) KnownElsewhereAs(ids []string, limit int) ([]catalog.ID, error) {
	// SQLite gives this order unasked, and compiles a statement again each time that its limit is bound.
	return column[catalog.ID](t, `SELECT record FROM `+t.texts()+` CROSS JOIN keys WHERE kind = 'system' AND keys.value = list.value`+
		t.either(``, ` ORDER BY list.key, record`)+` LIMIT `+strconv.Itoa(limit), asArray(ids))
}

// WithCopy lists the records whose notes hold a MARC record, of those with a number that names no system.
func (t *Tx) WithCopy(c heading.Copy) ([]catalog.ID, error) { return t.lookup(copyKey, copyValue(c)) }

// ContainersFrom lists the containers whose manifests were put with any of origins.
func (t *Tx) ContainersFrom(origins []string) ([]catalog.ID, error) {
	var found []catalog.ID
	for _, origin := range origins {
		ids, err := t.lookup(originKey, origin)
		if err != nil {
			return nil, err
		}
		found = append(found, ids...)
	}
	return found, nil
}

// Manifest gives what PutManifest kept, or nil.
func (t *Tx) Manifest(container catalog.ID) (Manifest, error) {
	documents, err := column[string](t, `SELECT document FROM manifests WHERE container = ?`, container)
	if err != nil || len(documents) == 0 {
		return nil, err
	}
	return Manifest(documents[0]), nil
}

// PutManifest keeps an imported container's manifest, to be found again by its origins.
func (t *Tx) PutManifest(container catalog.ID, origins []string, manifest Manifest) error {
	if err := t.exec(`DELETE FROM keys WHERE record = ? AND kind = ?`, container, originKey); err != nil {
		return err
	}
	for _, origin := range origins {
		if err := t.addKey(key{originKey, origin}, container); err != nil {
			return err
		}
	}
	if err := t.exec(`DELETE FROM manifests WHERE container = ?`, container); err != nil {
		return err
	}
	return t.exec(`INSERT INTO manifests VALUES (?, ?)`, container, string(manifest))
}

func nameValue(name string) string {
	parts := words.Split(name)
	if len(parts) == 0 {
		return name
	}
	slices.Sort(parts)
	return strings.Join(parts, " ")
}

func (t *Tx) lookup(kind keyKind, value string) ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT record FROM keys WHERE kind = ? AND value = ? ORDER BY record`, string(kind), value)
}

// AwaitingReview lists the containers with candidates that have no verdict, oldest first.
func (t *Tx) AwaitingReview() ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT record FROM keys JOIN records ON id = record WHERE kind = ? ORDER BY records.rowid`, reviewKey)
}
