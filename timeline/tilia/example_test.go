package tilia_test

import (
	"fmt"
	"log"
	"strings"

	"reprise/timeline/tilia"
)

func ExampleRead() {
	t, _, err := tilia.Read(strings.NewReader(`{"timelines": {"0": {"kind": "HIERARCHY_TIMELINE", "components": {
		"1": {"start": 0, "end": 16, "level": 1, "label": "A"},
		"2": {"start": 16, "end": 40.5, "level": 1, "label": "B"}
	}}}}`))
	if err != nil {
		log.Fatal(err)
	}
	for _, bubble := range t.Bubbles {
		fmt.Println(bubble.Start, bubble.End, bubble.Label)
	}
	// Output:
	// 0:00.000 0:16.000 A
	// 0:16.000 0:40.500 B
}
