package lab_test

import (
	"fmt"
	"log"
	"strings"

	"reprise/timeline/lab"
)

func ExampleRead() {
	t, _, err := lab.Read(strings.NewReader("0 16 A\n16 40.5 B\n"))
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
