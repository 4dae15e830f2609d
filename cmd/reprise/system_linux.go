package main

import (
	"log"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// classedApp gives its windows the class that the desktop entry names, by which a dock finds their icon.
// Fyne sets none, so each would have its first title for a class.
type classedApp struct{ fyne.App }

func (a classedApp) NewWindow(title string) fyne.Window {
	defer explainNoDisplay()
	window := a.App.NewWindow(title) // which starts GLFW; the hints are read when it is first shown
	glfw.WindowHintString(glfw.X11ClassName, id)
	glfw.WindowHintString(glfw.X11InstanceName, "reprise")
	return window
}

// explainNoDisplay takes the place of the panic that follows when GLFW could not start.
func explainNoDisplay() {
	cause := recover()
	if err, ok := cause.(*glfw.Error); ok && err.Code == glfw.ErrorCode(notInitialised) {
		log.Fatal("there is no desktop to open a window on. Reprise needs X11 or XWayland; without them, use reprisectl")
	}
	if cause != nil {
		panic(cause)
	}
}

// notInitialised is GLFW_NOT_INITIALIZED, which the binding does not export.
const notInitialised = 0x00010001

func fitSystem(toolkit fyne.App) fyne.App { return classedApp{toolkit} }

func prepareSystem() {}

func fail(err error) { log.Fatal(err) }
