package store

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

type keyKind string

const (
	fileKey   keyKind = "file"
	nameKey   keyKind = "name"
	originKey keyKind = "origin"
	reviewKey keyKind = "review"
)

// Manifest is the importer's own note of what a container was made from.
type Manifest []byte

// MediaWithFile lists the media objects that hold a file.
func (t *Tx) MediaWithFile(digest catalog.Digest) ([]catalog.ID, error) {
	return t.lookup(fileKey, string(digest))
}

// ContributorsNamed lists the contributors with a name, whatever the order of
// its words: "Johann Sebastian Bach" finds "Bach, Johann Sebastian".
func (t *Tx) ContributorsNamed(name string) ([]catalog.ID, error) {
	return t.lookup(nameKey, nameValue(name))
}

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
	if err := t.replaceKeys(originKey, container, origins...); err != nil {
		return err
	}
	return t.exec(`INSERT OR REPLACE INTO manifests VALUES (?, ?)`, container, string(manifest))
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
	return column[catalog.ID](t, `SELECT record FROM keys WHERE kind = ? AND value = ?`, kind, value)
}

// AwaitingReview lists the containers with candidates that have no verdict, oldest first.
func (t *Tx) AwaitingReview() ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT record FROM keys JOIN records ON id = record WHERE kind = ? ORDER BY records.rowid`, reviewKey)
}

// keysOf gives the keys that follow from a record itself, which may be nil.
func keysOf(record catalog.Record) (kind keyKind, values []string) {
	switch r := record.(type) {
	case *catalog.Contributor:
		for _, name := range append([]string{r.UniformName.Text}, r.VariantNames...) {
			values = append(values, nameValue(name))
		}
		return nameKey, values
	case *catalog.MediaObject:
		for _, file := range r.Files {
			values = append(values, slices.Compact([]string{string(file.Imported()), string(file.SHA256)})...)
		}
		return fileKey, values
	case *catalog.Container:
		if r.AwaitsReview() {
			values = []string{"open"}
		}
		return reviewKey, values
	}
	return "", nil
}

func (t *Tx) putKeys(change Change) error {
	kind, values := keysOf(change.After)
	if change.Before == nil {
		return t.addKeys(kind, change.After.Head().ID, values)
	}
	if _, old := keysOf(change.Before); slices.Equal(old, values) {
		return nil
	}
	return t.replaceKeys(kind, change.After.Head().ID, values...)
}

func (t *Tx) replaceKeys(kind keyKind, record catalog.ID, values ...string) error {
	if err := t.exec(`DELETE FROM keys WHERE record = ? AND kind = ?`, record, kind); err != nil {
		return err
	}
	return t.addKeys(kind, record, values)
}

func (t *Tx) addKeys(kind keyKind, record catalog.ID, values []string) error {
	for _, value := range values {
		if value == "" {
			continue
		}
		if err := t.exec(`INSERT OR IGNORE INTO keys VALUES (?, ?, ?)`, kind, value, record); err != nil {
			return err
		}
	}
	return nil
}
