package api

import "reprise/internal/catalog"

// CatalogueReport is one step in the import of a MARC or record XML file.
type CatalogueReport struct {
	// Tally counts the whole file so far.
	Tally Tally `json:"tally"`
	// Containers and Problems are those since the last report. The containers have been saved.
	Containers []Imported      `json:"containers,omitempty"`
	Problems   []RecordProblem `json:"problems,omitempty"`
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
