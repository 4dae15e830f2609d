package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/files"
)

// succeed and refuse give a command's standard output.
func succeed(t *testing.T, args ...string) string {
	t.Helper()
	done := reprisectl(t, args...)
	require.Zero(t, done.code, done.stdout+done.stderr)
	return done.stdout
}

func refuse(t *testing.T, saying string, args ...string) string {
	t.Helper()
	done := reprisectl(t, args...)
	require.Equal(t, 1, done.code, done.stdout+done.stderr)
	require.Contains(t, done.stderr, saying)
	return done.stdout
}

func digestOf(t *testing.T, path string) catalog.Digest {
	return catalog.Digest(fmt.Sprintf("%x", sha256.Sum256(fixture.Read(t, path))))
}

func addTone(t *testing.T, folder string, hertz int) catalog.Digest {
	tone := fixture.Tone(t, filepath.Join(t.TempDir(), fmt.Sprint(hertz, ".wav")), hertz, 0.1)
	succeed(t, "import", "--library", folder, tone)
	return digestOf(t, tone)
}

func flip(t *testing.T, path string) {
	content := fixture.Read(t, path)
	content[len(content)/2] ^= 1
	fixture.Write(t, path, content)
}

func spoil(t *testing.T, folder string, digest catalog.Digest) {
	flip(t, filepath.Join(folder, files.Path(digest)))
}

func execute(t *testing.T, folder, statement string) {
	db := openDatabase(t, folder)
	_, err := db.ExecContext(t.Context(), statement)
	require.NoError(t, err)
	require.NoError(t, db.Close())
}

func verified(t *testing.T, folder string) (report library.Report) {
	done := reprisectl(t, "verify", "--library", folder, "--json")
	require.NoError(t, json.Unmarshal([]byte(done.stdout), &report), done.stderr)
	require.Equal(t, len(report.Faults) > 0, done.code != 0, done.stderr)
	return report
}

func TestVerifyFindsAndMendsFilesOfEveryUse(t *testing.T) {
	folder, album, backup := t.TempDir(), filepath.Join(t.TempDir(), "Études"), t.TempDir()
	source := digestOf(t, fixture.Tone(t, filepath.Join(album, "1.opus"), 440, 0.2))
	cover := digestOf(t, fixture.Page(t, filepath.Join(album, "cover.png"), 100))
	container := catalog.ID(strings.TrimSpace(succeed(t, "import", "--library", folder, album)))
	assert.Equal(t, "2 records, 3 files, 0 faults\n", succeed(t, "verify", "--library", folder))
	succeed(t, "backup", "--library", folder, backup)

	all, err := files.At(folder).List(t.Context())
	require.NoError(t, err)
	for _, file := range all {
		switch path := filepath.Join(folder, file.Path); file.SHA256 {
		case source:
			flip(t, path)
		case cover:
			require.NoError(t, os.Remove(path))
		default:
			require.NoError(t, os.Truncate(path, 100))
		}
	}
	fixture.Write(t, filepath.Join(folder, "media", "notes.txt"), []byte("notes"))
	report, found := verified(t, folder), map[catalog.FileUse]library.FaultKind{}
	for _, fault := range report.Faults {
		found[fault.Use] = fault.Kind
		assert.Equal(t, library.Named{ID: container, Title: "Études"}, fault.Records[0])
	}
	assert.Equal(t, map[catalog.FileUse]library.FaultKind{"source": "damaged", "service": "damaged", "thumbnail": "missing"}, found)
	assert.Equal(t, []files.Listed{{Path: "media/notes.txt", Size: 5}}, report.Strays)
	assert.Contains(t, refuse(t, "--mend-from", "verify", "--library", folder), "it has 100 bytes")

	assert.Contains(t, succeed(t, "verify", "--library", folder, "--mend-from", backup), "mended 3 files")
	spoil(t, folder, source)
	succeed(t, "import", "--library", folder, album)
	assert.Empty(t, verified(t, folder).Faults, "importing again mends too")

	lib, _ := opened(t, folder)
	events, err := lib.Events(t.Context(), api.EventQuery{Action: api.Verified, Subject: "library"})
	require.NoError(t, err)
	require.Len(t, events, 5)
	assert.Equal(t, "2 records, 3 files, 3 faults", events[2].Detail)
}

func TestVerifyFindsFaultsOfRecordsAndOfTheDatabase(t *testing.T) {
	folder := t.TempDir()
	refuse(t, "there is no library", "verify", "--library", folder)
	addTone(t, folder, 440)
	addTone(t, folder, 550)
	execute(t, folder, `UPDATE records SET document = json_set(document, '$.files[0].md5', '`+strings.Repeat("0", 32)+`') WHERE id LIKE '%/MediaObject/1';
		UPDATE records SET document = '{"files": [' WHERE id LIKE '%/MediaObject/2'`)
	faults := verified(t, folder).Faults
	require.Len(t, faults, 2)
	assert.Equal(t, library.Misdescribed, faults[0].Kind)
	assert.Contains(t, faults[0].Detail, "MD5")
	assert.Equal(t, library.UnreadableRecord, faults[1].Kind)
	assert.Contains(t, faults[1].Records[0].ID, "/MediaObject/2")

	path := filepath.Join(folder, "library.db")
	whole := fixture.Read(t, path)
	holed := append([]byte{}, whole...)
	clear(holed[3*4096 : 6*4096])
	for name, content := range map[string][]byte{"lost pages": holed, "cut short": whole[:len(whole)/2], "no header": whole[100:], "empty": {}} {
		fixture.Write(t, path, content)
		faults = verified(t, folder).Faults
		require.Len(t, faults, 1, name)
		assert.Equal(t, library.DamagedDatabase, faults[0].Kind, name)
		assert.Len(t, fixture.Read(t, path), len(content), name)
	}
}
