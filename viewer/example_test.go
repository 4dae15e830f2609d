package viewer_test

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"io/fs"
	"log"

	"reprise/assets"
	"reprise/viewer"
)

func ExampleBook_Page() {
	scan, err := fs.ReadFile(assets.Sample(), "minuet-page-1.png")
	if err != nil {
		log.Fatal(err)
	}
	book := viewer.NewBook([]viewer.File{{Name: "Minuet", Pages: 1, Bytes: io.NewSectionReader(bytes.NewReader(scan), 0, int64(len(scan)))}})
	defer book.Close()
	picture, err := book.Page(context.Background(), 0, image.Pt(800, 600), viewer.Style{Dark: true})
	if err != nil {
		log.Print(err)
		return
	}
	fmt.Println(picture.Rect.Dy(), "pixels high")
	// Output: 600 pixels high
}
