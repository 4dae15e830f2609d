package playlist_test

import (
	"bytes"
	"fmt"
	"log"

	"reprise/player/playlist"
)

func Example() {
	var file bytes.Buffer
	err := playlist.Write(&file, &playlist.Playlist{Title: "Week 3", Items: []playlist.Item{
		{Label: "Second theme", Media: "IU/MediaObject/18451", Begin: 65_000, End: 95_000},
	}})
	if err != nil {
		log.Fatal(err)
	}
	p, _, err := playlist.Read(&file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %s, %d ms\n", p.Title, p.Items[0].Label, p.Items[0].Length())
	// Output: Week 3: Second theme, 30000 ms
}
