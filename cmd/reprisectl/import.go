package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/importer"
	"reprise/internal/textfile"
)

func importCommand() *cobra.Command {
	var folder libraryFolder
	var encoding string
	command := &cobra.Command{
		Use: "import PATH...", Short: "Add sound, scores, MARC or record XML, as files or folders",
		Long: "Adds sound files, PDFs, page images, MARC, record XML or folders of them.\nIt prints the ID of each recording or score that they belong to.\n" +
			"A damaged file or MARC record is named and skipped. The command fails if any PATH gave nothing at all.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			page, err := textfile.ParseCodePage(encoding)
			if err != nil {
				return err
			}
			options := importer.Options{Encoding: page}
			return folder.use(command, func(lib *client.Client) error { return importPaths(command, lib, paths, options) })
		},
	}
	folder.addTo(command)
	command.Flags().StringVar(&encoding, "encoding", "", "the code page of CUE sheets and tags that are not Unicode, such as windows-1251 (default: a guess)")
	return command
}

func importPaths(command *cobra.Command, lib *client.Client, paths []string, options importer.Options) error {
	progress, erase := progressDisplay(command)
	ids := &idPrinter{command: command}
	options.OnReport = func(path string, report api.CatalogueReport) {
		if len(report.Problems)+len(report.Containers) > 0 {
			erase()
		}
		printRecordProblems(command, path, report.Problems)
		ids.print(report.Containers...)
	}
	report, err := options.Run(command.Context(), lib, paths, progress)
	erase()
	printCatalogues(command, report.Catalogues)
	switch {
	case errors.Is(err, context.Canceled) && report.Changed():
		return errors.New("interrupted; the records counted above were saved, and importing again adds the rest")
	case err != nil:
		return err
	}
	for _, warning := range report.Warnings {
		command.PrintErrln("warning:", warning)
	}
	for _, skipped := range report.Skipped {
		command.PrintErrln("skipped", skipped)
	}
	for _, container := range report.Containers {
		command.PrintErrf("%s: %s\n", container.Outcome, container.Title)
		ids.print(container)
	}
	if report.Fruitless > 0 {
		return fmt.Errorf("nothing could be imported from %d of the %d paths given", report.Fruitless, len(paths))
	}
	return ids.err
}

// idPrinter prints each container's ID once, though several files or records may have led to it.
type idPrinter struct {
	command *cobra.Command
	printed map[catalog.ID]bool
	err     error
}

func (p *idPrinter) print(containers ...api.Imported) {
	// Past this many, a repeat is better than memory that grows with the file.
	const remembered = 50_000
	if p.printed == nil {
		p.printed = map[catalog.ID]bool{}
	}
	for _, container := range containers {
		if !p.printed[container.ID] && p.err == nil {
			p.err = printLine(p.command, "%s", container.ID)
		}
		if len(p.printed) < remembered {
			p.printed[container.ID] = true
		}
	}
}

func printRecordProblems(command *cobra.Command, path string, problems []api.RecordProblem) {
	for _, problem := range problems {
		severity := "error"
		if problem.Warning {
			severity = "warning"
		}
		command.PrintErrf("%s: %s: %s\n", severity, path, problem)
	}
}

func printCatalogues(command *cobra.Command, files []importer.Catalogue) {
	for _, file := range files {
		if file.Failure == nil || file.Tally.Imported()+file.Tally.Skipped > 0 {
			command.PrintErrf("%s: %s\n", file.Path, file.Tally)
		}
		switch {
		case file.Failure == nil:
		case file.Fruitful():
			command.PrintErrf("skipped the rest of %s: %v\n", file.Path, file.Failure)
		default:
			command.PrintErrf("skipped %s: %v\n", file.Path, file.Failure)
		}
	}
}
