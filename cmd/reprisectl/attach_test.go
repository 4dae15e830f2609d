package main

import (
	"bytes"
	"io"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

func TestAttachGivesARecordItsPages(t *testing.T) {
	folder := t.TempDir()
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	defer func() { assert.NoError(t, lib.Close()) }()
	record := &catalog.Container{DisplayTitle: catalog.Title{Text: "Nocturnes"}, Documents: []catalog.DocumentInfo{{Type: catalog.Score}}}
	require.NoError(t, lib.Save(t.Context(), &catalog.Records{Containers: []*catalog.Container{record}}))
	attach := func(id catalog.ID) (string, error) {
		var printed bytes.Buffer
		command := attachCommand()
		command.SilenceUsage = true
		command.SetArgs([]string{"--library", folder, string(id), fixture.Page(t, filepath.Join(t.TempDir(), "scan0001.png"), 1)})
		command.SetOut(&printed)
		command.SetErr(io.Discard)
		err := command.ExecuteContext(t.Context())
		return printed.String(), err
	}

	_, err = attach("X/Container/9")
	assert.ErrorContains(t, err, "X/Container/9")
	printed, err := attach(record.ID)
	require.NoError(t, err)
	assert.Equal(t, string(record.ID)+"\n", printed)
	related, err := lib.Related(t.Context(), record.ID)
	require.NoError(t, err)
	assert.Equal(t, "Nocturnes", related.Containers[0].Heading())
	assert.Len(t, related.MediaObjects, 1)
}
