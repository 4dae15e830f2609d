package released_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/binder"
	"reprise/internal/drafts"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/store/storetest"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
	"reprise/v2x"
)

// edited makes a file look as if a later release had written it.
func edited(t *testing.T, path, old, later string) string {
	text := string(fixture.Read(t, path))
	require.Contains(t, text, old)
	return fixture.Write(t, path, []byte(strings.Replace(text, old, later, 1)))
}

func TestANewerLibraryIsRefusedAndUntouched(t *testing.T) {
	folder := copyOf(t, "library")
	storetest.Exec(t, folder, `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`)
	fixture.Write(t, filepath.Join(folder, "incoming", "part-1"), []byte("which an opening would clear away"))
	before := sums(t, folder)
	_, opening := library.Open(t.Context(), folder)
	_, verifying := library.Verify(t.Context(), folder, "", quietly)
	_, copying := library.Backup(t.Context(), folder, t.TempDir(), library.BackupOptions{Progress: quietly})
	for _, err := range []error{opening, verifying, copying} {
		assert.ErrorContains(t, err, "it has format 9999")
		assert.ErrorContains(t, err, "install a newer Reprise")
	}
	assert.Equal(t, before, sums(t, folder))
}

func TestANewerBackupIsRefusedAndUntouched(t *testing.T) {
	backup, folder := copyOf(t, "backup"), filepath.Join(t.TempDir(), "library")
	edited(t, filepath.Join(backup, "backup.json"), `"format": 1`, `"format": 9999`)
	before := sums(t, backup)
	_, restoring := library.RestoreBackup(t.Context(), backup, folder, library.RestoreOptions{Progress: quietly})
	_, replacing := library.Backup(t.Context(), copyOf(t, "library"), backup, library.BackupOptions{Progress: quietly})
	for _, err := range []error{restoring, replacing} {
		assert.ErrorContains(t, err, "install a newer Reprise")
	}
	assert.NoDirExists(t, folder)
	assert.Equal(t, before, sums(t, backup))
}

func TestNewerFilesAreRefusedAndUntouched(t *testing.T) {
	folder := copyOf(t, "files")
	form, err := timelinefile.Open(filepath.Join(folder, "timeline.v2t"))
	require.NoError(t, err)
	marks := edited(t, filepath.Join(folder, "annotations.v2a"), `"version":1`, `"version":9999`)
	lesson := edited(t, filepath.Join(folder, "timeline.v2x"), `<V2X version="2.0"`, `<V2X version="9999.0"`)
	edited(t, filepath.Join(folder, "storage.json"), `"database"`, `"mirror":"","database"`)
	before := sums(t, folder)

	_, _, drawing := annotation.ReadFile(marks)
	_, following := v2x.ReadFile(lesson)
	_, opening := timelinefile.Open(lesson)
	_, saving := timelinefile.Save(lesson, form.Timeline)
	for _, err := range []error{drawing, following, opening, saving} {
		assert.ErrorContains(t, err, "9999")
		assert.ErrorContains(t, err, "newer Reprise")
	}
	_, err = library.ReadStorage(folder)
	assert.ErrorContains(t, err, `knows no key "mirror"`)
	assert.Equal(t, before, sums(t, folder))
}

func TestANewerPlaylistOpensWithAWarningAndKeepsWhatIsUnknown(t *testing.T) {
	path := edited(t, file(t, "playlist.v2p"), `version="2"`, `version="9999" shuffle="yes"`)
	quiz, warnings, err := playlist.ReadFile(path)
	require.NoError(t, err)
	assert.Contains(t, strings.Join(warnings, "\n"), "version 9999")
	require.NoError(t, playlist.WriteFile(path, quiz))
	assert.Contains(t, string(fixture.Read(t, path)), `version="9999" shuffle="yes"`)
}

func TestANewerDraftIsRefusedAndKept(t *testing.T) {
	folder := copyOf(t, "desktop/state/reprise/bindings")
	slots, err := os.ReadDir(folder)
	require.NoError(t, err)
	edited(t, filepath.Join(folder, slots[0].Name(), "work"), `"Version":1`, `"Version":9999`)
	before := sums(t, folder)
	_, _, err = drafts.RecoverDocument(drafts.Open(folder).Abandoned()[0], binder.ReadDraft)
	assert.ErrorContains(t, err, "version 9999")
	assert.Equal(t, before, sums(t, folder))
}
