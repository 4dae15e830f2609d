package player_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"reprise/player"
)

// Two passages are joined with a second of silence, and played at half speed.
func ExampleNewStream() {
	const rate = 44100
	minuet := player.File("../assets/sample/minuet-brisk.ogg")
	stream := player.NewStream(context.Background(), []player.Interval{
		{Media: minuet, Begin: 2 * time.Second, End: 3 * time.Second},
		{End: time.Second},
		{Media: minuet, Begin: 20 * time.Second, End: 21 * time.Second},
	}, 0, rate)
	defer stream.Close()
	slow := player.Tuning{Speed: 0.5}.Apply(stream, rate)
	frames, _ := slow.Stream(make([][2]float64, 10*rate))
	if err := slow.Err(); err != nil {
		log.Print(err)
	}
	fmt.Printf("%.1f seconds\n", float64(frames)/rate)
	// Output: 6.0 seconds
}
