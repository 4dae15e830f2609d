//go:build linux

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAComputerThatCannotShowAWindowIsToldWhy(t *testing.T) {
	d := startDark(t)
	for _, lack := range []struct{ variable, value, said string }{
		{"MESA_GL_VERSION_OVERRIDE", "1.4", "needs OpenGL 2.1"},
		{"DISPLAY", "", "needs X11"},
	} {
		d.Setenv(lack.variable, lack.value)
		program := d.Run(reprise)
		assert.Equal(t, 1, program.ExitCode())
		assert.Contains(t, program.Output(), lack.said)
		assert.NotContains(t, program.Output(), "goroutine")
	}
}
