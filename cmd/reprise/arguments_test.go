package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyALocalFileURLBecomesAPath(t *testing.T) {
	want := filepath.FromSlash("/music/Für Elise #1.v2t")
	for _, start := range []string{"file://", "file://localhost", "file:", "FILE://"} {
		assert.Equal(t, want, localPath(start+"/music/F%C3%BCr%20Elise%20%231.v2t"))
	}
	for _, kept := range []string{"100%.v2t", "a%20b.v2t", "file:notes.v2t", "file://share/a.v2t", "reprise://access/type=player", ""} {
		assert.Equal(t, kept, localPath(kept))
	}
}
