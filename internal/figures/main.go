// Command figures runs the benchmarks, and sets what they measure beside its target and its peer.
// Its arguments are the parts to run, or none for all. It fails if a benchmark does, or a target is missed.
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
)

// largeLibrary names the folder of the generated library that several benchmarks share.
const largeLibrary = "REPRISE_LARGE_LIBRARY"

func main() {
	log.SetFlags(0)
	page := flag.String("record", "", "a Markdown page in which to replace the tables of the parts that are run")
	flag.Parse()
	if err := measure(flag.Args(), *page); err != nil {
		log.Fatal("figures: ", err)
	}
}

func measure(names []string, page string) (err error) {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	if os.Getenv(largeLibrary) == "" {
		folder, err := os.MkdirTemp("", "reprise-large")
		if err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(folder) }()
		if err := os.Setenv(largeLibrary, folder); err != nil {
			return err
		}
	}
	for _, p := range chosen {
		var output bytes.Buffer
		for _, r := range p.runs {
			err = errors.Join(err, r.do(io.MultiWriter(&output, os.Stderr)))
		}
		table, missed := p.table(parse(output.String()))
		fmt.Printf("\n## %s\n\n%s", p.name, table)
		if missed > 0 {
			err = errors.Join(err, fmt.Errorf("%s: %d missed", p.name, missed))
		}
		if page != "" {
			err = errors.Join(err, record(page, p.name, table))
		}
	}
	return err
}

func choose(names []string) (chosen []part, err error) {
	var known []string
	for _, p := range parts() {
		if known = append(known, p.name); len(names) == 0 || slices.Contains(names, p.name) {
			chosen = append(chosen, p)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no part %q; the parts are %q", name, known)
		}
	}
	return chosen, nil
}

// run is one call of go test.
type run struct {
	pkg, benchmarks string
	times           int
}

func (r run) do(output io.Writer) error {
	command := exec.Command("go", "test", "-run", "^$", "-bench", "^Benchmark("+r.benchmarks+")$", fmt.Sprintf("-benchtime=%dx", r.times), "-timeout=90m", "reprise/"+r.pkg)
	command.Stdout, command.Stderr = output, os.Stderr
	if err := command.Run(); err != nil {
		return fmt.Errorf("%s in %s: %w", r.benchmarks, r.pkg, err)
	}
	return nil
}
