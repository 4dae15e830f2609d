package api

import (
	"fmt"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// CatalogueReport is one step in the import of a MARC or record XML file.
type CatalogueReport struct {
	// Tally counts the whole file so far.
	Tally Tally `json:"tally"`
	// Containers and Problems are those since the last report. The containers have been saved.
	Containers []Imported      `json:"containers,omitempty"`
	Problems   []RecordProblem `json:"problems,omitempty"`
	Stage      Stage           `json:"stage,omitempty"`
	// Done and Total count the records of a stage that comes after reading.
	Done  int `json:"done,omitempty"`
	Total int `json:"total,omitempty"`
	// Failure, in the last report, is why the import stopped short.
	Failure *Problem `json:"failure,omitempty"`
}

// Stage is what an import is doing. MARC is saved as it is read.
type Stage string

// The stages, in order. An import that is Saving can no longer be cancelled.
const (
	Reading  Stage = ""
	Checking Stage = "checking"
	Indexing Stage = "indexing"
	Saving   Stage = "saving"
	Finished Stage = "finished"
)

const (
	// CatalogueHead is how many of a file's first bytes tell whether it is a catalogue file.
	CatalogueHead = 64 << 10
	// RecordCountHeader says how many records an export will have.
	RecordCountHeader = "Reprise-Records"
	// ExportFailed begins the comment with which an export that has failed breaks off.
	ExportFailed = "\n<!-- The export failed: "
)

// Restored answers an ImportRequest with the containers that already named its files, and the other files.
type Restored struct {
	Containers []Imported   `json:"containers"`
	Rest       []ImportFile `json:"rest"`
}

// Tally counts a file's records by what became of them.
type Tally struct {
	Added     int `json:"added"`
	Updated   int `json:"updated"`
	Unchanged int `json:"unchanged"`
	// Skipped are MARC records of no use to a music library, such as those of books.
	Skipped int `json:"skipped"`
	Failed  int `json:"failed"`
}

// Count adds a record that was imported.
func (t *Tally) Count(outcome Outcome) {
	switch outcome {
	case Added:
		t.Added++
	case Updated:
		t.Updated++
	case Unchanged:
		t.Unchanged++
	}
}

// Changed reports whether the library was changed.
func (t Tally) Changed() bool { return t.Added+t.Updated > 0 }

// Imported counts the records that the library now has.
func (t Tally) Imported() int { return t.Added + t.Updated + t.Unchanged }

func (t Tally) String() string {
	var parts []string
	for i, count := range []int{t.Added, t.Updated, t.Unchanged, t.Skipped, t.Failed} {
		if count > 0 {
			parts = append(parts, fmt.Sprint(count, " ", []string{"added", "updated", "unchanged", "skipped", "bad"}[i]))
		}
	}
	if len(parts) == 0 {
		return "no records"
	}
	return words.Count(t.Imported()+t.Skipped+t.Failed, "record") + ": " + strings.Join(parts, ", ")
}

// RecordProblem is what was wrong with one record of a file.
type RecordProblem struct {
	// Number counts the file's records from 1. Line is 0 in a file that has no lines.
	Number  int        `json:"number"`
	Line    int        `json:"line,omitempty"`
	ID      catalog.ID `json:"id,omitempty"`
	Message string     `json:"message"`
	// Warning means that the record was imported all the same.
	Warning bool `json:"warning,omitempty"`
}

// Where names the record and its line, as far as they are known.
func (p RecordProblem) Where() string {
	var parts []string
	if p.Number > 0 {
		parts = append(parts, fmt.Sprint("record ", p.Number))
		if p.ID != "" {
			parts[0] += " (" + string(p.ID) + ")"
		}
	}
	if p.Line > 0 {
		parts = append(parts, fmt.Sprint("line ", p.Line))
	}
	return strings.Join(parts, ", ")
}

func (p RecordProblem) String() string { return strings.TrimPrefix(p.Where()+": "+p.Message, ": ") }
