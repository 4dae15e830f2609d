// Command emptywindow shows an empty Fyne window, which the benchmarks compare Reprise with.
package main

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
)

func main() {
	window := app.New().NewWindow("Empty")
	window.Resize(fyne.NewSize(900, 620))
	window.ShowAndRun()
}
