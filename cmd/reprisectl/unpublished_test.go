package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func TestSearchMarksWhatIsUnpublished(t *testing.T) {
	library := t.TempDir()
	file := fixture.Write(t, filepath.Join(t.TempDir(), "works.xml"), []byte(`<CatalogueRecords>
		<Work id="T/Work/1" status="Not available for public access"><UniformTitle>Draft</UniformTitle></Work>
		<Work id="T/Work/2"><UniformTitle>Final</UniformTitle></Work></CatalogueRecords>`))
	imported := reprisectl(t, "import", "--library", library, file)
	require.Zero(t, imported.code, imported.stderr)
	assert.Equal(t, "T/Work/1\tDraft\tunpublished\nT/Work/2\tFinal\n", reprisectl(t, "search", "--library", library, "--list", "works").stdout)
	assert.Equal(t, 1, strings.Count(reprisectl(t, "search", "--library", library, "--list", "works", "--json").stdout, `"unpublished"`))
}
