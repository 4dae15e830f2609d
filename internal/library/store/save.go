package store

import (
	"encoding/json"
	"slices"
	"strings"
	"time"

	"reprise/internal/catalog"
)

// Change is a record that a transaction wrote or deleted. Before is nil for a new
// record, and After for a deleted one.
type Change struct{ Before, After catalog.Record }

// Changes gives those since it was last called, in order. A record may have several.
func (t *Tx) Changes() (changes []Change) {
	changes, t.changes = t.changes, nil
	t.changedRecords = t.changedRecords || len(changes) > 0
	return changes
}

// Put is Save for an import, which cannot be asked for what is missing: required
// fields get their defaults, and new descriptors join the vocabularies.
func (t *Tx) Put(records ...catalog.Record) error {
	for _, record := range records {
		if err := t.Admit(record); err != nil {
			return err
		}
	}
	_, err := t.save(records)
	return err
}

// Add writes a new record and gives it its ID. It is Put for an import that has
// already made the record tidy and complete, and has checked it and its links.
func (t *Tx) Add(record catalog.Record) (err error) {
	if record.Head().ID, err = t.NextID(record.Type()); err != nil {
		return err
	}
	change := Change{After: record}
	t.stamp(change)
	return t.Write(change)
}

// Admit gives a record the form in which Put would save it, and adds its new descriptors.
func (t *Tx) Admit(record catalog.Record) error {
	terms, err := t.Terms()
	if err != nil {
		return err
	}
	for _, term := range catalog.Tidy(record, terms) {
		if !term.Vocabulary.Fixed() && *term.Term != "" {
			if *term.Term, err = t.AddTerm(term.Vocabulary, *term.Term); err != nil {
				return err
			}
		}
	}
	catalog.Complete(record)
	return nil
}

// Save writes the next revision of some records, which may link to each other, and
// gives their warnings. Draft IDs become real ones. After an error, which is a
// *catalog.InvalidError for a fault, the transaction or Attempt must fail too.
func (t *Tx) Save(records ...catalog.Record) (catalog.Problems, error) {
	terms, err := t.Terms()
	if err != nil {
		return nil, err
	}
	for _, record := range records {
		catalog.Tidy(record, terms)
	}
	return t.save(records)
}

func (t *Tx) save(records []catalog.Record) (catalog.Problems, error) {
	changes, given, assigned := make([]Change, len(records)), make([]catalog.ID, len(records)), map[catalog.ID]catalog.ID{}
	for i, record := range records {
		var err error
		head := record.Head()
		changes[i].After, given[i] = record, head.ID
		switch {
		case head.ID.Draft():
			if head.ID, err = t.NextID(record.Type()); given[i] != "" {
				assigned[given[i]] = head.ID
			}
		case head.ID.Type() != record.Type():
			return nil, catalog.Check(record, nil).Err()
		default:
			changes[i].Before, err = t.find(head.ID)
		}
		if err != nil {
			return nil, err
		}
	}
	for _, change := range changes {
		if len(assigned) > 0 {
			catalog.Relink(change.After, assigned)
		}
		t.stamp(change)
		if err := t.Write(change); err != nil {
			return nil, err
		}
	}
	var all catalog.Problems
	for i, change := range changes {
		problems, err := t.Check(change)
		if err != nil {
			return nil, err
		}
		if given[i].Draft() && problems.Err() != nil { // its new ID will come to nothing
			for j := range problems {
				problems[j].Record = given[i]
			}
		}
		all = append(all, problems...)
	}
	return all, all.Err()
}

// Stamp names the transaction's User, now.
func (t *Tx) Stamp() catalog.AccessInfo {
	return catalog.AccessInfo{User: t.User, Time: time.Now().UTC().Truncate(time.Millisecond)}
}

func (t *Tx) stamp(change Change) {
	head := change.After.Head()
	head.Updated = t.Stamp()
	if change.Before != nil {
		before := change.Before.Head()
		head.ID, head.Revision, head.Created = before.ID, before.Revision+1, before.Created
		for _, id := range before.FormerIDs {
			if !head.Is(id) {
				head.FormerIDs = append(head.FormerIDs, id)
			}
		}
	} else if head.Revision = 1; head.Created.Time.IsZero() {
		head.Created = head.Updated
	}
	if object, is := change.After.(*catalog.MediaObject); is {
		for i := range object.Files {
			if file := &object.Files[i]; file.Created.IsZero() {
				file.Created, file.Updated = head.Updated.Time, head.Updated.Time
			}
		}
	}
}

// Write stores change.After as it is, with its stamps, but for links to former IDs.
// Once what it links to is written too, the change must pass Check.
func (t *Tx) Write(change Change) error {
	record, head := change.After, change.After.Head()
	t.present[head.ID] = true
	links, err := t.presentLinks(record)
	if err != nil {
		return err
	}
	if object, is := record.(*catalog.MediaObject); is {
		object.Use = catalog.Use{}
	}
	document, err := t.encode(record)
	if err != nil {
		return err
	}
	if err := t.exec(`INSERT INTO records VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET document = excluded.document`,
		string(head.ID), document); err != nil {
		return err
	}
	t.changes = append(t.changes, change)
	var old []catalog.ID
	if change.Before != nil {
		old = catalog.Links(change.Before)
	}
	for _, target := range old {
		if !slices.Contains(links, target) && err == nil {
			err = t.exec(`DELETE FROM links WHERE source = ? AND target = ?`, head.ID, target)
		}
	}
	for _, target := range links {
		if !slices.Contains(old, target) && err == nil {
			err = t.exec(`INSERT INTO links VALUES (?, ?)`, string(head.ID), string(target))
		}
	}
	for _, former := range head.FormerIDs {
		if clear(t.unused); err == nil {
			err = t.exec(`INSERT INTO aliases VALUES (?, ?) ON CONFLICT (alias) DO UPDATE SET record = excluded.record`, former, head.ID)
		}
	}
	if err != nil {
		return err
	}
	return t.putKeys(change)
}

// encode is json.Marshal with one copy fewer.
func (t *Tx) encode(record catalog.Record) (string, error) {
	t.encoded.Reset()
	err := json.NewEncoder(&t.encoded).Encode(record)
	return strings.TrimSuffix(t.encoded.String(), "\n"), err
}

// presentLinks makes a record link by present IDs, and lists them.
func (t *Tx) presentLinks(record catalog.Record) ([]catalog.ID, error) {
	links, instead := catalog.Links(record), map[catalog.ID]catalog.ID{}
	for _, id := range links {
		present, err := t.Resolve(id)
		if err != nil {
			return nil, err
		}
		if present != "" && present != id {
			instead[id] = present
		}
	}
	if len(instead) == 0 {
		return links, nil
	}
	if in, is := record.(*catalog.Instantiation); is && instead[in.Work].Type() == catalog.TypeWork {
		work, err := t.Get(in.Work)
		if err != nil {
			return nil, err
		}
		for i, binding := range in.Bindings {
			in.Bindings[i].Node = work.(*catalog.Work).Node(in.Work, binding.Node)
		}
	}
	catalog.Relink(record, instead)
	return catalog.Links(record), nil
}
