package catalog

// Prepare is Tidy, Complete and Check for an import of many records, and takes a fraction of their
// time. It gives the descriptors that are not standard, which the caller must add to the library's.
func Prepare(record Record) (unknown []TermValue, err error) {
	fields := record.Fields()
	var terms Terms
	for _, term := range tidyRecord(record, fields, nil) {
		if term.Vocabulary.Fixed() || *term.Term == "" {
			continue
		} else if terms == nil {
			terms = Terms{}
		}
		unknown, terms[term.Vocabulary] = append(unknown, term), append(terms[term.Vocabulary], *term.Term)
	}
	completeRecord(record, fields)
	quick := checker{record: record, terms: terms, from: nowhere}
	if quick.all(fields); len(quick.problems) > 0 {
		return nil, Check(record, terms).Err()
	}
	return unknown, nil
}
