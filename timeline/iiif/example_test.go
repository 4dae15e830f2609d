package iiif_test

import (
	"bytes"
	"fmt"
	"log"

	"reprise/timeline"
	"reprise/timeline/iiif"
)

func Example() {
	var manifest bytes.Buffer
	minuet := timeline.New("Minuet", timeline.Media{Content: "https://example.org/minuet.mp3"}, 40_500)
	if _, err := iiif.Write(&manifest, minuet); err != nil {
		log.Fatal(err)
	}
	t, _, err := iiif.Read(&manifest)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(t.Title, t.Length(), t.Media.Content)
	// Output: Minuet 0:40.500 https://example.org/minuet.mp3
}
