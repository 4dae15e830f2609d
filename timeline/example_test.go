package timeline_test

import (
	"fmt"
	"log"

	"reprise/timeline"
)

// A timeline is divided, its two bubbles are grouped, and that is undone.
func Example() {
	history := timeline.NewHistory(timeline.New("Minuet", timeline.Media{Content: "minuet.flac"}, 40_500))
	err := history.Do("Group", func(t *timeline.Timeline) error {
		if _, err := t.AddTimepoint(16_000); err != nil {
			return err
		}
		_, err := t.Group([]int{0, 1})
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, bubble := range history.Timeline().Bubbles {
		fmt.Println(bubble.Level, bubble.Start, bubble.End)
	}
	history.Undo()
	fmt.Println(len(history.Timeline().Bubbles), "bubble")
	// Output:
	// 2 0:00.000 0:40.500
	// 1 0:00.000 0:16.000
	// 1 0:16.000 0:40.500
	// 1 bubble
}
