package store

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// Terms gives what the library has added to the vocabularies. The caller must not change it.
func (t *Tx) Terms() (catalog.Terms, error) {
	if t.terms != nil {
		return t.terms, nil
	}
	rows, err := column[string](t, `SELECT vocabulary || ' ' || term FROM descriptors ORDER BY vocabulary, term`)
	if err != nil {
		return nil, err
	}
	t.terms = catalog.Terms{}
	for _, row := range rows {
		name, term, _ := strings.Cut(row, " ")
		t.terms[catalog.Vocabulary(name)] = append(t.terms[catalog.Vocabulary(name)], term)
	}
	return t.terms, nil
}

// AddTerm adds to a vocabulary, unless it has the term in some spelling. It gives the spelling that it has.
func (t *Tx) AddTerm(vocabulary catalog.Vocabulary, term string) (string, error) {
	terms, err := t.Terms()
	if err != nil {
		return "", err
	}
	if spelled, known := terms.Find(vocabulary, term); known {
		return spelled, nil
	}
	t.terms = nil
	return term, t.exec(`INSERT INTO descriptors VALUES (?, ?)`, vocabulary, term)
}

// RemoveTerm takes out a term that the library added, or fails with an *InUseError.
func (t *Tx) RemoveTerm(vocabulary catalog.Vocabulary, term string) error {
	terms, err := t.Terms()
	if err != nil {
		return err
	}
	if !slices.Contains(terms[vocabulary], term) {
		return fmt.Errorf("an added term “%s” among the %s is %w", term, vocabulary.Noun(), ErrNotFound)
	}
	quoted, _ := json.Marshal(term) // a string cannot fail
	suspects, err := column[catalog.ID](t, `SELECT id FROM records WHERE `+t.either(`instr`, `strpos`)+`(document, ?) > 0 ORDER BY rowid`, string(quoted))
	if err != nil {
		return err
	}
	inUse := &InUseError{What: term}
	for _, id := range suspects {
		record, err := t.Get(id)
		if err != nil {
			return err
		}
		uses := false
		catalog.EachTerm(record, func(v catalog.TermValue) { uses = uses || v.Vocabulary == vocabulary && *v.Term == term })
		if uses {
			inUse.First, inUse.Count = record, inUse.Count+1
		}
	}
	if inUse.Count > 0 {
		return inUse
	}
	t.terms = nil
	return t.exec(`DELETE FROM descriptors WHERE vocabulary = ? AND term = ?`, vocabulary, term)
}
