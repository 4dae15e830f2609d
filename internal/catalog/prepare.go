package catalog

import "slices"

// Prepare is Tidy, Complete and Check for an import of many records, and takes a fraction of their
// time. It gives the descriptors that are not standard, which the caller must add to the library's.
func Prepare(record Record) (unknown []TermValue, err error) {
	s := standInFor(record)
	defer s.release()
	var terms Terms
	for _, term := range tidyRecord(s.record, s.fields, nil) {
		if term.Vocabulary.Fixed() || *term.Term == "" {
			continue
		} else if terms == nil {
			terms = Terms{}
		}
		terms[term.Vocabulary] = append(terms[term.Vocabulary], *term.Term)
	}
	completeRecord(s.record, s.fields)
	quick := checker{record: s.record, terms: terms, from: nowhere}
	quick.all(s.fields)
	if s.writeTo(record); len(quick.problems) > 0 {
		return nil, Check(record, terms).Err()
	}
	if terms != nil { // those that were found point into the stand-in
		EachTerm(record, func(term TermValue) {
			if slices.Contains(terms[term.Vocabulary], *term.Term) {
				unknown = append(unknown, term)
			}
		})
	}
	return unknown, nil
}
