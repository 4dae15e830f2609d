package catalog

import (
	"fmt"
	"slices"
)

// Severity says what a problem does to saving.
type Severity string

// The severities. Only a fault keeps a record from being saved.
const (
	Fault   Severity = "fault"
	Warning Severity = "warning"
	// Gap is a field that is required if available, and empty.
	Gap Severity = "gap"
)

// Problem is something amiss in one field.
type Problem struct {
	Record   ID       `json:"record,omitempty"`
	Field    Path     `json:"field"`
	Label    string   `json:"label"`
	Message  string   `json:"message"`
	Severity Severity `json:"severity"`
}

func (p Problem) String() string { return p.Label + ": " + p.Message }

// Problems lists problems in the order of the fields.
type Problems []Problem

// Of gives those of one severity.
func (p Problems) Of(severity Severity) Problems {
	return slices.DeleteFunc(slices.Clone(p), func(problem Problem) bool { return problem.Severity != severity })
}

// Err gives an *InvalidError if there is a fault.
func (p Problems) Err() error {
	if slices.ContainsFunc(p, func(problem Problem) bool { return problem.Severity == Fault }) {
		return &InvalidError{p}
	}
	return nil
}

// InvalidError says why records cannot be saved. It holds their warnings too.
type InvalidError struct{ Problems Problems }

func (e *InvalidError) Error() string {
	const most = 10
	faults, rest := e.Problems.Of(Fault), ""
	if len(faults) > most {
		faults, rest = faults[:most], fmt.Sprintf("; and %d more", len(faults)-most)
	}
	var named ID
	return join(faults, "; ", func(p Problem) string {
		if p.Record.Draft() || p.Record == named {
			return p.String()
		}
		named = p.Record
		return fmt.Sprintf("record %s: %s", p.Record, p)
	}) + rest
}
