package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMissingToolsAreNamedWithTheirPackages(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	err := generate(t.TempDir(), "")
	assert.ErrorContains(t, err, "lilypond is not on the PATH")
	assert.ErrorContains(t, err, "install the Debian package vorbis-tools")
}
