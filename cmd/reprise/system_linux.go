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
	window := a.App.NewWindow(title) // which starts GLFW; the hints are read when it is first shown
	glfw.WindowHintString(glfw.X11ClassName, id)
	glfw.WindowHintString(glfw.X11InstanceName, "reprise")
	return window
}

func fitSystem(toolkit fyne.App) fyne.App { return classedApp{toolkit} }

func prepareSystem() {}

func fail(err error) { log.Fatal(err) }
