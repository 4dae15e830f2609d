package app

import (
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
)

var errNoWindow = errors.New("no window could be opened. Reprise needs OpenGL 2.1, which comes with the driver of your graphics card")

// exists reports whether the system has made a window that was shown. If it has not, Fyne would run on with none.
func exists(window fyne.Window) bool {
	made := true
	if native, ok := window.(driver.NativeWindow); ok {
		native.RunNative(func(handles any) {
			made = handles != driver.X11WindowContext{} && handles != driver.WindowsWindowContext{} && handles != driver.MacWindowContext{}
		})
	}
	return made
}

// stopHook is the part of Fyne's lifecycle that saves the preferences at the end.
type stopHook interface {
	OnStopped() func()
	SetOnStoppedHookExecuted(func())
}

// runToEnd is toolkit.Run with that hook called afterwards. Fyne 2.7.1 hands it to the
// main loop while that is closing its queue, and then sometimes waits for it for ever.
func runToEnd(toolkit fyne.App) {
	if lifecycle, ok := toolkit.Lifecycle().(stopHook); ok {
		if stopped := lifecycle.OnStopped(); stopped != nil {
			defer stopped()
		}
		lifecycle.SetOnStoppedHookExecuted(nil)
	}
	toolkit.Run()
}
