package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"reprise/internal/catalog"
)

const recordsFile = "records.json"

// publish writes the records to out with the timeline and the media that they name,
// which lie in work. It writes nothing unless the library is valid and small enough.
func publish(records *catalog.Records, work, out string) error {
	for _, r := range records.All() {
		if err := catalog.Validate(r, records); err != nil {
			return err
		}
	}
	encoded, err := json.MarshalIndent(records, "", "\t")
	if err != nil {
		return err
	}
	files := map[string][]byte{recordsFile: append(encoded, '\n')}
	if files[timelineFile], err = encodeTimeline(records); err != nil {
		return err
	}
	size := len(files[recordsFile]) + len(files[timelineFile])
	for _, media := range records.MediaObjects {
		for _, file := range media.Files {
			if files[file.Name], err = os.ReadFile(filepath.Join(work, file.Name)); err != nil {
				return err
			}
			size += len(files[file.Name])
		}
	}
	if size >= sizeLimit {
		return fmt.Errorf("the library takes %d bytes, and must stay under %d: lower vorbisQuality", size, sizeLimit)
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(out, name), data, 0o644); err != nil {
			return err
		}
	}
	log.Printf("wrote %d files, %d bytes, to %s", len(files), size, out)
	return nil
}
