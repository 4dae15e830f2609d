package v2t_test

import (
	"fmt"
	"log"
	"strings"

	"reprise/timeline/v2t"
)

func ExampleRead() {
	t, _, err := v2t.Read(strings.NewReader(`<Timeline title="Minuet" mediaLength="40500">
		<Bubble level="2"><Bubble level="1" label="A"/><Bubble level="1" label="B"/></Bubble>
		<Timepoints><Timepoint offset="0"/><Timepoint offset="16000"/><Timepoint offset="40500"/></Timepoints>
	</Timeline>`))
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
