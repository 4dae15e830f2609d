package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/importer"
	"reprise/internal/recordxml"
)

type catalogueReport struct {
	Kind importer.Format `json:"kind"`
	// Records counts those of the file. Types counts those of record XML, or those that MARC would become.
	Records int                  `json:"records"`
	Skipped int                  `json:"skipped"`
	Bad     int                  `json:"bad"`
	Types   map[catalog.Type]int `json:"types"`
	// Containers are the first of them.
	Containers []containerReport `json:"containers"`
}

type containerReport struct {
	Title string `json:"title"`
	// ID is absent for MARC, which gets its IDs from the library that imports it.
	ID catalog.ID `json:"id,omitempty"`
}

func inspectCatalogue(command *cobra.Command, path string) error {
	report := catalogueReport{Kind: importer.CatalogueFormat(path), Types: map[catalog.Type]int{}, Containers: []containerReport{}}
	inspect := report.inspectXML
	if report.Kind == importer.MARC {
		inspect = report.inspectMARC
	}
	if err := inspect(command, path); err != nil {
		return err
	}
	return printJSON(command, report)
}

// inspectXML checks each record by itself, since it may refer to records that only some library has.
func (r *catalogueReport) inspectXML(command *cobra.Command, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	return eachEntry(command, path, file, func(entry *recordxml.Entry) {
		if record := entry.Record; record != nil && !entry.Faulty() {
			terms := catalog.Terms{}
			for _, added := range catalog.Tidy(record, nil) {
				if !added.Vocabulary.Fixed() {
					terms[added.Vocabulary] = append(terms[added.Vocabulary], *added.Term)
				}
			}
			catalog.Complete(record)
			entry.Problems = append(entry.Problems, entry.Locate(catalog.Check(record, terms))...)
		}
		printRecordProblems(command, path, entry.Problems)
		if r.count(entry.Record, entry.ID); entry.Number > 0 {
			if r.Records++; entry.Faulty() {
				r.Bad++
			}
		}
	})
}

func (r *catalogueReport) inspectMARC(command *cobra.Command, path string) error {
	return inScratchLibrary(command, path, func(lib *client.Client, file importer.Catalogue) error {
		r.Records, r.Skipped, r.Bad = file.Tally.Imported()+file.Tally.Skipped+file.Tally.Failed, file.Tally.Skipped, file.Tally.Failed
		exported, pipe := io.Pipe()
		defer func() { _ = exported.Close() }()
		go func() { pipe.CloseWithError(lib.Export(command.Context(), nil, pipe, nil)) }()
		return eachEntry(command, path, exported, func(entry *recordxml.Entry) { r.count(entry.Record, "") })
	})
}

func (r *catalogueReport) count(record catalog.Record, id catalog.ID) {
	const listed = 1000
	if record == nil {
		return
	}
	if r.Types[record.Type()]++; record.Type() == catalog.TypeContainer && len(r.Containers) < listed {
		r.Containers = append(r.Containers, containerReport{record.Heading(), id})
	}
}

func eachEntry(command *cobra.Command, path string, content io.Reader, visit func(*recordxml.Entry)) error {
	for reader := recordxml.NewReader(content); command.Context().Err() == nil; {
		entry, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		visit(entry)
	}
	return command.Context().Err()
}
