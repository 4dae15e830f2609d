package importer

import (
	"os"

	"reprise/viewer"
)

// IsScore reports whether a file is a PDF or a picture.
func IsScore(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	_, err = viewer.Sniff(file)
	return err == nil
}
