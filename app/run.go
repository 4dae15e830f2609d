package app

import "fyne.io/fyne/v2"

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
