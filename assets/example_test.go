package assets_test

import (
	"bytes"
	"fmt"
	"log"

	"reprise/assets"
	"reprise/timeline/v2t"
)

func ExampleSampleTimeline() {
	t, _, err := v2t.Read(bytes.NewReader(assets.SampleTimeline()))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(t.Title)
	// Output: Für Elise: a rondo
}
