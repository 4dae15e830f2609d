package app

import (
	"image"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/pageview"
	"reprise/internal/annotation"
	"reprise/internal/fixture"
	"reprise/v2x"
)

type drawable interface {
	fyne.CanvasObject
	fyne.Draggable
	fyne.Tappable
	desktop.Mouseable
	desktop.Cursorable
}

// sketch takes up a tool, and drags between two points of the page until that has had an effect.
func (w window) sketch(tool fyne.KeyName, x1, y1, x2, y2 float32) {
	w.begin(tool, x1, y1, x2, y2).DragEnd()
}

// begin is sketch with the button still down.
func (w window) begin(tool fyne.KeyName, x1, y1, x2, y2 float32) drawable {
	w.press(tool)
	var surface drawable
	for _, found := range drawn[drawable](w) {
		if found.Size() == drawn[*pageview.View](w)[0].Size() {
			surface = found
		}
	}
	w.await("the page and its marks", func() bool { return w.page() != nil && w.shell.Annotations().Edition() > 0 && len(w.queue) == 0 })
	at := func(x, y float32) fyne.PointEvent {
		return fyne.PointEvent{Position: w.page().Position().AddXY(x*w.page().Size().Width, y*w.page().Size().Height)}
	}
	surface.MouseDown(&desktop.MouseEvent{PointEvent: at(x1, y1), Button: desktop.MouseButtonPrimary})
	surface.Dragged(&fyne.DragEvent{PointEvent: at(x2, y2)})
	return surface
}

// ink gives the box of the red pixels in the window, in hundredths of the page.
func (w window) ink() (box image.Rectangle) {
	if w.page() == nil {
		return box
	}
	size := w.page().Size()
	for _, picture := range picturesIn(w.Content()) {
		offset := w.cornerOf(picture).Subtract(w.cornerOf(w.page()))
		for y := range picture.Image.Bounds().Dy() {
			for x := range picture.Image.Bounds().Dx() {
				if r, g, _, _ := picture.Image.At(x, y).RGBA(); r > g+0x4000 {
					box = box.Union(image.Rect(x, y, x+1, y+1).Add(image.Pt(int(offset.X), int(offset.Y))))
				}
			}
		}
	}
	round := func(pixel int, of float32) int { return int(100*float32(pixel)/of + 0.5) }
	return image.Rect(round(box.Min.X, size.Width), round(box.Min.Y, size.Height), round(box.Max.X, size.Width), round(box.Max.Y, size.Height))
}

func (w window) awaitInk(box image.Rectangle) {
	w.t.Helper()
	w.await("ink in "+box.String(), func() bool { return w.ink() == box })
}

func TestAMarkInTheViewerShowsInTheOpusWindowAndAfterARestart(t *testing.T) {
	folder := sampleLibrary(t)
	opus := openElise(t, folder, 0)
	opus.shell.Open(v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/9"}})
	viewer := opus.window("Für Elise (score) – Viewer")
	viewer.sketch(fyne.KeyX, 0.2, 0.3, 0.6, 0.5)
	viewer.awaitInk(image.Rect(20, 30, 60, 50))
	opus.awaitInk(image.Rect(20, 30, 60, 50))

	viewer.sketch(fyne.KeyS, 0.4, 0.3, 0.5, 0.4)
	opus.awaitInk(image.Rect(30, 40, 70, 60))
	viewer.press(fyne.KeyDelete)
	opus.awaitInk(image.Rectangle{})
	viewer.press(fyne.KeyPageDown)
	viewer.choose("Undo")
	assert.Equal(t, "1", viewer.entry(), "it turns to what was undone")
	viewer.press(fyne.KeyV)
	viewer.awaitInk(image.Rectangle{})
	viewer.press(fyne.KeyV)
	viewer.choose("Rotate Right")
	viewer.awaitInk(image.Rect(40, 30, 60, 70))

	openElise(t, folder, 0).awaitInk(image.Rect(30, 40, 70, 60))
}

func TestStartingAStrokeLeavesTheOtherMarksAsDrawn(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), 0)
	opus.sketch(fyne.KeyX, 0.2, 0.1, 0.6, 0.5)
	opus.awaitInk(image.Rect(20, 10, 60, 50))
	pictures := func() (images []image.Image) {
		for _, picture := range picturesIn(opus.Content()) {
			if picture.Size().Width < opus.page().Size().Width/2 {
				images = append(images, picture.Image)
			}
		}
		return images
	}
	before := pictures()
	require.NotEmpty(t, before)
	opus.begin(fyne.KeyP, 0.7, 0.7, 0.8, 0.8)
	for _, picture := range before {
		assert.True(t, slices.Contains(pictures(), picture))
	}
}

func TestAnInstructorsMarksReachAStudentsCopyOfTheScore(t *testing.T) {
	folder := t.TempDir()
	score, handout := fixture.PDF(t, filepath.Join(folder, "Song.pdf"), nil, 0xFF, 0xFE), filepath.Join(folder, "week 1.v2a")
	before := fixture.Read(t, score)
	teacher := launch(t, t.TempDir(), score).window("Song – Viewer")
	teacher.press(fyne.KeyPageDown)
	teacher.sketch(fyne.KeyT, 0.3, 0.3, 0.3, 0.3)
	teacher.write(`V^6_4`)
	teacher.shift(fyne.KeyReturn)
	teacher.write(`\#3`)
	teacher.press(fyne.KeyReturn)
	written := teacher.ink()
	require.False(t, written.Empty())
	export := func(item, path string, keys ...fyne.KeyName) {
		teacher.choose(item)
		teacher.press(keys...)
		teacher.write(path)
		teacher.press(fyne.KeyReturn)
		teacher.await(path, func() bool { _, err := os.Stat(path); return err == nil })
	}
	export("Export Annotations…", handout)
	file, _, err := annotation.ReadFile(handout)
	require.NoError(t, err)
	assert.Equal(t, "V⁶₄\n♯3", file.Marks[0].Text)
	export("Export Pages as PDF…", filepath.Join(folder, "part.pdf"), fyne.Key2, fyne.KeyReturn)
	assert.Regexp(t, `(?s)^V.*♯3\s*\f$`, string(fixture.Run(t, "pdftotext", filepath.Join(folder, "part.pdf"), "-")))
	assert.Equal(t, before, fixture.Read(t, score))

	student := openImported(t, score, "View", "Song – Viewer")
	student.drop(handout)
	student.await("the marks", func() bool { return student.entry() == "2" && !student.ink().Empty() })
	student.drop(handout)
	student.awaitText("You have all of these annotations already.")

	other := launch(t, t.TempDir(), fixture.PDF(t, filepath.Join(folder, "Other.pdf"), nil, 0xFD, 0xFD)).window("Other – Viewer")
	other.drop(handout)
	other.awaitText("These annotations are from another scan")
	other.press(fyne.KeyReturn)
	other.await("the marks", func() bool { return other.entry() == "2" && !other.ink().Empty() })

	launch(t, t.TempDir(), handout).window("Reprise – Viewer").awaitText("Open your copy of that score")
}
