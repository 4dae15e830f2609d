package audacity_test

import (
	"fmt"
	"log"
	"strings"

	"reprise/timeline/audacity"
)

func ExampleRead() {
	t, _, err := audacity.Read(strings.NewReader("0\t16\tA\n16\t40.5\tB\n"))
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
