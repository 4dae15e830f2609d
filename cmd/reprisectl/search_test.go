package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/library"
)

func TestSearchByEachFlag(t *testing.T) {
	folder := t.TempDir()
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	require.NoError(t, lib.Close())
	search := func(flags string) result {
		return reprisectl(t, append([]string{"search", "--library", folder}, strings.Fields(flags)...)...)
	}
	for flags, want := range map[string]string{
		"--list works --key G-major":                     "Sample/Work/1",
		"--list works --date 181u --instrumentation pia": "Sample/Work/3",
		"--list works --sort newest --offset 2":          "Sample/Work/2",
		"--list contributors --creator petz":             "Sample/Contributor/1",
		"--title elise --kind Score --online":            "Sample/Container/9",
	} {
		found := search(flags)
		assert.Regexp(t, "^"+want+"\t.+\n$", found.stdout, flags)
	}
	missed := search("--creator bethoveen --json")
	assert.Zero(t, missed.code)
	assert.JSONEq(t, `{"total":0,"results":[],"suggestion":{"creator":"beethoven"}}`, missed.stdout)
	assert.Contains(t, missed.stderr, `did you mean "beethoven"?`)
	for flags, cause := range map[string]string{"--kind film": "recording, score", "--date someday": "--date", "--sort up": "newest", "--offset -1": "offset"} {
		refused := search(flags)
		assert.Equal(t, 1, refused.code, flags)
		assert.Contains(t, refused.stderr, cause)
	}
}
