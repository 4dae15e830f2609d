package csv_test

import (
	"fmt"
	"log"
	"strings"

	"reprise/timeline/csv"
)

func ExampleRead() {
	t, _, err := csv.Read(strings.NewReader("Section;Start;End\nA;0:00;0:16\nB;0:16;40,5\n"))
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
