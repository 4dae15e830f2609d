package decode_test

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"log"
	"time"

	"reprise/assets"
	"reprise/player/decode"
)

// A file is checked once, and its index then makes every opening quick.
func Example() {
	file, err := fs.ReadFile(assets.Sample(), "minuet-brisk.ogg")
	if err != nil {
		log.Fatal(err)
	}
	info, index, err := decode.Scan(context.Background(), bytes.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	stream, err := decode.Open(bytes.NewReader(file), index)
	if err != nil {
		log.Fatal(err)
	}
	if err := stream.Seek(info.SampleRate.N(10 * time.Second)); err != nil {
		log.Fatal(err)
	}
	stream.Stream(make([][2]float64, info.SampleRate.N(time.Second)))
	fmt.Println(info.Format, info.SampleRate.D(stream.Position()))
	// Output: vorbis 11s
}
