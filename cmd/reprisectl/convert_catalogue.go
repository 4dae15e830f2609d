package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"reprise/internal/api"
	"reprise/internal/atomicfile"
	"reprise/internal/client"
	"reprise/internal/importer"
)

func convertCatalogue(command *cobra.Command, in, out string) error {
	if !endsIn(out, ".xml") {
		return fmt.Errorf("cannot write %s: catalogue records convert to record XML, whose name must end in .xml", out)
	}
	// MARC has much that record XML has no field for.
	if source, err := os.Stat(in); err == nil && importer.CatalogueFormat(in) == importer.MARC {
		if target, err := os.Stat(out); err == nil && os.SameFile(source, target) {
			return fmt.Errorf("cannot write %s: it is the MARC file itself", out)
		}
	}
	return inScratchLibrary(command, in, func(lib *client.Client, file importer.Catalogue) error {
		command.PrintErrf("%s: %s\n", in, file.Tally)
		if !file.Fruitful() {
			return fmt.Errorf("%s: it has no record that can be read", in)
		}
		return atomicfile.Write(out, func(to *os.File) error { return lib.Export(command.Context(), nil, to, nil) })
	})
}

// inScratchLibrary imports a catalogue file into a library that lasts only while then runs.
func inScratchLibrary(command *cobra.Command, path string, then func(*client.Client, importer.Catalogue) error) error {
	folder, err := os.MkdirTemp("", "reprise-scratch-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }() // it only wastes space
	return libraryFolder(folder).use(command, func(lib *client.Client) error {
		options := importer.Options{OnReport: func(_ string, report api.CatalogueReport) { printRecordProblems(command, path, report.Problems) }}
		report, err := options.Run(command.Context(), lib, []string{path}, func(importer.Progress) {})
		switch {
		case err != nil:
			return err
		case len(report.Catalogues) == 0:
			return fmt.Errorf("%s: it cannot be read", path)
		case report.Catalogues[0].Failure != nil:
			return fmt.Errorf("%s: %w", path, report.Catalogues[0].Failure)
		}
		return then(lib, report.Catalogues[0])
	})
}
