package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/recordxml"
)

const everyField = "../../internal/recordxml/testdata/every-field.xml"

const (
	marcRecording = "=LDR  00000njm a2200000 a 4500\n=001  one\n=100  1\\$aDvořák, Antonín,$d1841-1904.\n=240  10$aSerenades,$nop. 22,$rE major\n=245  10$aSerenade for strings\n\n"
	marcBook      = "=LDR  00000nam a2200000 a 4500\n=001  two\n=245  10$aA book\n\n"
	marcRuin      = "=LDR  00000njm a2200000 a 4500\n=001  three\n\n"
)

func fileOf(t *testing.T, name, content string) string {
	return fixture.Write(t, filepath.Join(t.TempDir(), name), []byte(content))
}

func TestExportGivesBackWhatWasImported(t *testing.T) {
	library, whole := t.TempDir(), string(fixture.Read(t, everyField))
	imported := reprisectl(t, "import", "--library", library, everyField)
	assert.Equal(t, []any{0, "Test/Container/1\n"}, []any{imported.code, imported.stdout})
	assert.Contains(t, imported.stderr, "every-field.xml: 6 records: 6 added")
	assert.Equal(t, result{stdout: whole}, reprisectl(t, "export", "--library", library))

	assert.Equal(t, 1, recordxml.CountRecords([]byte(reprisectl(t, "export", "--library", library, " Test/Contributor/1").stdout)))
	assert.Equal(t, result{1, "", "reprisectl: Test/Work/5 is not in this library\n"}, reprisectl(t, "export", "--library", library, "Test/Work/5"))
	assert.Contains(t, reprisectl(t, "export", "--library", library, "5").stderr, "not a record ID")
	assert.Contains(t, reprisectl(t, "export", "--library", filepath.Join(library, "slip")).stderr, "there was no library")
	assert.Equal(t, result{stdout: recordxml.Schema}, reprisectl(t, "export", "--schema"))
}

func TestImportFailsOnlyForAPathThatGaveNothing(t *testing.T) {
	whole := string(fixture.Read(t, everyField))
	for content, want := range map[string]struct {
		code, containers int
		said             string
	}{
		marcBook + marcRuin + marcRecording: {0, 1, "in.dat: record 2"},
		marcBook:                            {0, 0, "1 record: 1 skipped"},
		marcRuin:                            {1, 0, "1 record: 1 bad"},
		"<CatalogueRecords/>":               {0, 0, "no records"},
		whole[:3000]:                        {1, 0, "in.dat: line 8"},
		strings.Replace(whole, "Work/1<", "Work/8<", 1): {1, 0, "in.dat: record 2 (Test/Instantiation/1), line 128: Work: Test/Work/8 does not exist"},
	} {
		got := reprisectl(t, "import", "--library", t.TempDir(), fileOf(t, "in.dat", content))
		assert.Equal(t, want.code, got.code, got.stderr)
		assert.Len(t, strings.Fields(got.stdout), want.containers)
		assert.Contains(t, got.stderr, want.said)
	}
}

func TestMARCIsStillRecognisedAfterALibraryHasMoved(t *testing.T) {
	from, to, marc := t.TempDir(), t.TempDir(), fileOf(t, "a.mrk", marcRecording)
	id := reprisectl(t, "import", "--library", from, marc).stdout
	exported := reprisectl(t, "export", "--library", from).stdout
	require.Zero(t, reprisectl(t, "import", "--library", to, fileOf(t, "a.xml", exported)).code)
	assert.Equal(t, id, reprisectl(t, "import", "--library", to, marc).stdout)
	assert.Equal(t, exported, reprisectl(t, "export", "--library", to).stdout)
}

func TestCatalogueFilesAreInspectedAndConverted(t *testing.T) {
	inspect := func(path string) (report catalogueReport) {
		got := reprisectl(t, "inspect", path, "--json")
		require.NoError(t, json.Unmarshal([]byte(got.stdout), &report), got.stderr)
		return report
	}
	marc, out := fileOf(t, "a.txt", marcRecording+marcBook+marcRuin), filepath.Join(t.TempDir(), "out.xml")
	types := map[catalog.Type]int{"Contributor": 1, "Work": 1, "Instantiation": 1, "Container": 1}
	assert.Equal(t, catalogueReport{"marc", 3, 1, 1, types, []containerReport{{Title: "Serenade for strings"}}}, inspect(marc))

	require.Zero(t, reprisectl(t, "convert", marc, out).code)
	converted := inspect(out)
	assert.Equal(t, catalogueReport{"record-xml", 4, 0, 0, types, []containerReport{{"Serenade for strings", converted.Containers[0].ID}}}, converted)
	assert.Contains(t, reprisectl(t, "convert", marc, "out.mrc").stderr, "must end in .xml")
	itself := fileOf(t, "a.xml", marcRecording)
	assert.Contains(t, reprisectl(t, "convert", itself, itself).stderr, "the MARC file itself")

	assert.Zero(t, inspect(everyField).Bad)
	assert.Equal(t, 1, inspect(fileOf(t, "b.xml", `<Work id="T/Work/1"/>`)).Bad)
}
