package recordxml

import (
	"slices"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// Entry is one thing in a file: most often a record.
type Entry struct {
	Place
	// Record is as the file has it, not yet tidied or checked. It is nil if it has no usable ID.
	Record catalog.Record
	// Terms are additions to the vocabularies, and Foreign is unknown markup outside any record.
	Terms    catalog.Terms
	Foreign  []catalog.Foreign
	Problems []api.RecordProblem
}

// Faulty reports whether one of the problems is more than a warning.
func (e *Entry) Faulty() bool {
	return slices.ContainsFunc(e.Problems, func(p api.RecordProblem) bool { return !p.Warning })
}

// Place is where a record and its values stand in a file.
type Place struct {
	// Number counts the records from 1. It is 0 for an entry that is no record.
	Number int
	ID     catalog.ID
	// Lines has the record's own line under the empty path.
	Lines map[catalog.Path]int
}

// Problem places a message at the line of a value, or of the nearest thing around it that the file has.
func (p Place) Problem(path catalog.Path, message string, warning bool) api.RecordProblem {
	for path != "" && p.Lines[path] == 0 {
		path = path[:max(strings.LastIndexByte(string(path), '/'), 0)]
	}
	return api.RecordProblem{Number: p.Number, Line: p.Lines[path], ID: p.ID, Message: message, Warning: warning}
}

// Locate places a record's faults and warnings. Its gaps are too common to be worth telling.
func (p Place) Locate(problems catalog.Problems) (located []api.RecordProblem) {
	for _, problem := range problems {
		if problem.Severity != catalog.Gap {
			located = append(located, p.Problem(problem.Field, problem.String(), problem.Severity == catalog.Warning))
		}
	}
	return located
}
