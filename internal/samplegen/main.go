// Samplegen makes the sample library in assets/sample: it engraves each piece
// with LilyPond, performs it twice through FluidSynth, and writes the records
// that bind them together, and a timeline of one of them. Run it from the root
// of the repository.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
)

// sizeLimit is in bytes. The library is built into the program.
const sizeLimit = 7_000_000

func main() {
	log.SetFlags(0)
	log.SetPrefix("samplegen: ")
	out := flag.String("out", filepath.Join("assets", "sample"), "`folder` to write the library to")
	proofs := flag.String("proofs", "", "also write each page, with its bar regions tinted, to this `folder`")
	timelineOnly := flag.Bool("timeline", false, "only write the timeline again, from the library's records; this needs no tools")
	flag.Parse()
	var err error
	if *timelineOnly {
		err = remakeTimeline(*out)
	} else {
		err = generate(*out, *proofs)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func generate(out, proofs string) error {
	if err := checkTools(); err != nil {
		return err
	}
	// Working elsewhere means that a failure leaves the old library whole.
	work, err := os.MkdirTemp("", "samplegen-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()

	var lib library
	for _, p := range pieces {
		if err := makePiece(&lib, p, work, proofs); err != nil {
			return fmt.Errorf("%s: %w", p.title, err)
		}
	}
	return publish(&lib.Records, work, out)
}

func makePiece(lib *library, p piece, work, proofs string) error {
	s, pages, err := engrave(p.name, work)
	if err != nil {
		return err
	}
	log.Printf("%s: %d bars on %d pages", p.name, len(s.bars), len(pages))
	if proofs != "" {
		if err := writeProofs(s.bars, pages, proofs); err != nil {
			return err
		}
	}
	f, err := newForm(p, s.bars)
	if err != nil {
		return err
	}
	workID := lib.addWork(p, f)
	for _, r := range p.readings {
		played, err := perform(s, f, r)
		if err != nil {
			return err
		}
		take, err := record(p, r, played, work)
		if err != nil {
			return fmt.Errorf("%s performance: %w", r.name, err)
		}
		if err := lib.addRecording(workID, p, f, r, take); err != nil {
			return err
		}
	}
	return lib.addScore(workID, p, f, pages)
}
