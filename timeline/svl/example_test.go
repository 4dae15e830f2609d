package svl_test

import (
	"fmt"
	"log"
	"strings"

	"reprise/timeline/svl"
)

func ExampleRead() {
	t, _, err := svl.Read(strings.NewReader(`<sv><data>
		<model sampleRate="1000" dataset="1"/>
		<dataset id="1">
			<point frame="0" duration="16000" label="A"/>
			<point frame="16000" duration="24500" label="B"/>
		</dataset>
	</data></sv>`))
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
