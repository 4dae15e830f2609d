// Package iiif reads and writes the IIIF Presentation 3 manifests of IIIF Timeliner.
package iiif

import (
	"errors"
	"regexp"
)

// ErrNoSound means that a manifest has nothing that lasts, as that of a book.
var ErrNoSound = errors.New("the IIIF manifest has no sound or video")

var signature = regexp.MustCompile(`iiif\.io\\?/api\\?/presentation\\?/3|"type"\s*:\s*"(?:Manifest|Canvas)"`)

// Recognises reports whether the start of a JSON file looks like a manifest.
func Recognises(start string) bool { return signature.MatchString(start) }

const (
	// A manifest's IDs must be web addresses, and these are sure to be nobody's.
	base     = "https://reprise.invalid/"
	canvasID = base + "canvas"
	// localSound stands before the name of a recording that is not on the web.
	localSound = base + "audio/"
)
