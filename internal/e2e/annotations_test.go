//go:build linux

package e2e

import (
	"image"
	"image/color"
	"testing"
	"time"
)

func TestAPencilledChordSurvivesACrash(t *testing.T) {
	const title = "Prelude in C major (score) – Viewer"
	isRed := func(c color.RGBA) bool { return int(c.R) > int(c.G)+100 }
	d, lesson := startDark(t), commandFile(t, containerCommand("Viewer", "Sample/Container/6", 0))
	program := d.Run(reprise, lesson)
	window := d.Window(title).Bounds()
	page := image.Rect(window.Min.X+300, window.Min.Y+130, window.Max.X, window.Max.Y)
	d.Await("the page", func() bool { return extent(d.Capture(page), isPaper).Dy() > 400 })
	ink := func() image.Rectangle { return extentOfRuns(d.Capture(page), isRed, 1).Sub(page.Min) }
	d.Press("t")
	d.ClickAt(page.Min.Add(image.Pt(200, 200)))
	d.Type("vii^7 of V\n")
	d.Press("Escape")
	d.Await("the chord", func() bool { return ink().Dx() > 25 })
	time.Sleep(time.Second)
	written := ink()
	program.Kill()

	d.Await("the window to go", func() bool { return len(d.Windows()) == 0 })
	d.Run(reprise, lesson)
	page = page.Add(d.Window(title).Bounds().Min.Sub(window.Min))
	d.Await("the chord again", func() bool { return ink() == written })
}
