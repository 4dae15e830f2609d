package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"reprise/internal/barlines"
	"reprise/viewer"
)

// measure is a bar's box, in fractions of its page. Page and System count from 0.
type measure struct {
	Page   int     `json:"page"`
	System int     `json:"system"`
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

type measuresReport struct {
	Measures []measure `json:"measures"`
}

func measuresCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "measures SCORE", Short: "Find the bars on the pages of a PDF, PNG, JPEG or TIFF", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			pages, err := systemsIn(command.Context(), args[0])
			if err != nil {
				return err
			}
			measures := measuresOf(pages)
			if len(measures) == 0 {
				command.PrintErrf("no music was found in %s\n", args[0])
			}
			if asJSON {
				return printJSON(command, measuresReport{measures})
			}
			return printMeasures(command.OutOrStdout(), measures)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

// systemsIn gives the systems of each page of a file.
func systemsIn(ctx context.Context, path string) ([][]barlines.System, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.IsDir() {
		return nil, fmt.Errorf("%s is a folder; name one PDF, PNG, JPEG or TIFF file", path)
	}
	bytes := io.NewSectionReader(file, 0, info.Size())
	count, err := viewer.CountPages(ctx, bytes)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}

	const mostWorkers = 4 // each holds a decoded scan, which may be hundreds of megabytes
	workers := min(runtime.GOMAXPROCS(0), mostWorkers, count)
	pages := make([][]barlines.System, count)
	group, ctx := errgroup.WithContext(ctx)
	for first := range workers {
		group.Go(func() (err error) {
			// A Book draws one page at a time, so each worker has its own.
			book := viewer.NewBook([]viewer.File{{Name: path, Pages: count, Bytes: bytes}})
			defer book.Close()
			for page := first; page < count && err == nil; page += workers {
				pages[page], err = barlines.OnPage(ctx, book, page)
			}
			return err
		})
	}
	return pages, group.Wait()
}

func measuresOf(pages [][]barlines.System) []measure {
	short := func(fraction float64) float64 { return math.Round(fraction*1e4) / 1e4 }
	measures := []measure{}
	for page, systems := range pages {
		for number, system := range systems {
			for _, box := range system.Bars() {
				// It is the edges that are rounded, so that neighbouring bars still meet.
				x, y := short(box.X), short(box.Y)
				measures = append(measures, measure{page, number, x, y, short(short(box.X+box.Width) - x), short(short(box.Y+box.Height) - y)})
			}
		}
	}
	return measures
}

// printMeasures counts from 1, as a reader does.
func printMeasures(out io.Writer, measures []measure) error {
	if len(measures) == 0 {
		return nil
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	_, _ = fmt.Fprintln(table, "bar\tpage\tsystem\tx\ty\twidth\theight\t")
	for i, m := range measures {
		_, _ = fmt.Fprintf(table, "%d\t%d\t%d\t%.4f\t%.4f\t%.4f\t%.4f\t\n", i+1, m.Page+1, m.System+1, m.X, m.Y, m.Width, m.Height)
	}
	return table.Flush()
}
