package client_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/server"
)

// bothWays runs a test on an empty library, in-process and over a socket.
func bothWays(t *testing.T, test func(*testing.T, *client.Client)) {
	for _, way := range []string{"in-process", "socket"} {
		t.Run(way, func(t *testing.T) {
			lib, err := library.Open(t.Context(), t.TempDir())
			require.NoError(t, err)
			t.Cleanup(func() { assert.NoError(t, lib.Close()) })
			handler := server.Own(lib)
			c := client.InProcess(handler)
			if way == "socket" {
				c, _ = remote(t, handler)
			}
			test(t, c)
		})
	}
}

func TestACatalogueGoesInAndComesOut(t *testing.T) {
	file := fixture.Read(t, "../recordxml/testdata/every-field.xml")
	bothWays(t, func(t *testing.T, c *client.Client) {
		var last api.CatalogueReport
		var containers []api.Imported
		require.NoError(t, c.ImportCatalogue(t.Context(), bytes.NewReader(file), func(r api.CatalogueReport) {
			last, containers = r, append(containers, r.Containers...)
			assert.Empty(t, r.Problems)
		}))
		assert.Equal(t, api.CatalogueReport{Tally: api.Tally{Added: 6}, Stage: api.Finished}, last)
		assert.Equal(t, []api.Imported{{ID: "Test/Container/1", Title: `The café concert & <other> "pieces"`, Document: catalog.Sound, Outcome: api.Added}}, containers)

		var out bytes.Buffer
		var done, total int
		require.NoError(t, c.Export(t.Context(), nil, &out, func(d, n int) { done, total = d, n }))
		assert.Equal(t, string(file), out.String())
		assert.Equal(t, []int{6, 6}, []int{done, total})

		err := c.Export(t.Context(), []catalog.ID{"Test/Work/404"}, io.Discard, nil)
		assert.True(t, client.HasStatus(err, http.StatusNotFound), err)
		for content, cause := range map[string]string{"junk": "not record XML or MARC", string(file[:2000]): "cut short"} {
			err = c.ImportCatalogue(t.Context(), strings.NewReader(content), func(api.CatalogueReport) {})
			assert.True(t, client.HasStatus(err, http.StatusUnprocessableEntity), err)
			assert.ErrorContains(t, err, cause)
		}
	})
}

// endlessRecords is a catalogue that never ends.
type endlessRecords struct {
	bytes.Buffer
	number int
}

func (e *endlessRecords) Read(p []byte) (int, error) {
	if e.Len() == 0 {
		e.number++
		_, _ = fmt.Fprintf(e, `<Contributor id="T/Contributor/%d"><UniformName>Name</UniformName></Contributor>`, e.number)
	}
	return e.Buffer.Read(p)
}

func TestReportsComeWhileTheFileIsSentAndCancellingChangesNothing(t *testing.T) {
	bothWays(t, func(t *testing.T, c *client.Client) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		content := io.MultiReader(strings.NewReader("<CatalogueRecords>"), &endlessRecords{})
		err := c.ImportCatalogue(ctx, content, func(api.CatalogueReport) { cancel() })
		require.ErrorIs(t, err, context.Canceled)
		missing, err := c.Missing(t.Context(), []catalog.ID{"T/Contributor/1"})
		require.NoError(t, err)
		assert.Len(t, missing, 1)
	})
}

func TestAReadOnlyServerNeitherImportsNorExports(t *testing.T) {
	c, _ := remote(t, server.Shared(sampleLibrary(t), library.SignInPolicy{}))
	assert.ErrorContains(t, c.Export(t.Context(), nil, io.Discard, nil), "no users yet")
	assert.ErrorContains(t, c.ImportCatalogue(t.Context(), strings.NewReader("<CatalogueRecords/>"), nil), "read-only")
}

func TestAnExportThatBreaksOffIsAnError(t *testing.T) {
	for ending, cause := range map[string]string{"": "cannot be reached", api.ExportFailed + "the disk has gone -->\n": "the disk has gone"} {
		c, _ := remote(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "<CatalogueRecords>"+ending) }))
		assert.ErrorContains(t, c.Export(t.Context(), nil, io.Discard, nil), cause)
	}
}
