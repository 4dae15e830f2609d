package app

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type appThatRuns struct {
	fyne.App
	run func()
}

func (a appThatRuns) Run() { a.run() }

func TestPreferencesAreSavedAfterTheMainLoopAndNotWithinIt(t *testing.T) {
	toolkit, saves := test.NewTempApp(t), 0
	lifecycle, ok := toolkit.Lifecycle().(stopHook)
	require.True(t, ok, "Fyne's lifecycle has changed; see whether runToEnd is still needed")
	lifecycle.SetOnStoppedHookExecuted(func() { saves++ })
	runToEnd(appThatRuns{toolkit, func() {
		assert.Nil(t, lifecycle.OnStopped())
		assert.Zero(t, saves)
	}})
	assert.Equal(t, 1, saves)
}
