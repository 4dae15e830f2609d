// Command write adds a release's folder to the files that later releases must open.
//
//	go run ./internal/released/write internal/released/testdata/1.1
package main

import (
	"context"
	"log"
	"os"

	"reprise/internal/released"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: write FOLDER")
	}
	if err := released.Write(context.Background(), os.Args[1]); err != nil {
		log.Fatal(err)
	}
}
