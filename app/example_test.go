package app_test

import (
	"log"

	"fyne.io/fyne/v2"

	"reprise/app"
)

// A program that has made its Fyne application opens a timeline in a library of its own.
func ExampleRun() {
	if err := app.Run(fyne.CurrentApp(), app.Options{Library: "course", Files: []string{"rondo.v2t"}}); err != nil {
		log.Fatal(err)
	}
}
