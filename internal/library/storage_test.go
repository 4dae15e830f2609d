package library_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/fixture"
	"reprise/internal/library"
)

func withStorage(t *testing.T, text string) string {
	return filepath.Dir(fixture.Write(t, filepath.Join(t.TempDir(), library.StorageFile), []byte(text)))
}

func TestStorageIsReadHoweverItWasSaved(t *testing.T) {
	const text = "{\r\n\t\"database\": \"postgresql://zo%C3%AB@db.example.edu:5433/music?sslmode=verify-full\"\r\n}\r\n"
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	require.NoError(t, err)
	for _, saved := range []string{text, "\uFEFF" + text, wide} {
		storage, err := library.ReadStorage(withStorage(t, saved))
		require.NoError(t, err)
		assert.Equal(t, library.Storage{Database: "postgresql://zo%C3%AB@db.example.edu:5433/music?sslmode=verify-full"}, storage)
	}
}

func TestAFaultyStorageFileIsRefusedAndMakesNoLibrary(t *testing.T) {
	const url = `"postgres://me:s3cret@/music"`
	for text, cause := range map[string]string{
		``:                                 "must hold one JSON object",
		`null`:                             "must hold one JSON object",
		url:                                "must hold one JSON object",
		`{"databse": ` + url + `}`:         `knows no key "databse"`,
		`{"media": {"buckt": "s3cret"}}`:   `knows no key "buckt"`,
		`{"database": [` + url + `]}`:      `wrong kind of value for "database"`,
		`{"database": ""}`:                 "must be a URL",
		`{"database": "password=s3cret"}`:  "must be a URL",
		"{\n\"database\": " + url + ",\n}": "not valid JSON, at line 3",
		`{"database": ` + url:              "ends too soon",
		`{} {"database": ` + url + `}`:     "more after its closing brace",
	} {
		folder := withStorage(t, text)
		_, err := library.ReadStorage(folder)
		require.ErrorContains(t, err, cause, text)
		_, err = library.Open(t.Context(), folder)
		require.ErrorContains(t, err, library.StorageFile)
		assert.NotContains(t, err.Error(), "s3cret")
		assert.NoFileExists(t, filepath.Join(folder, "library.db"))
	}
	folder := t.TempDir()
	require.NoError(t, os.Symlink("unmounted/storage.json", filepath.Join(folder, library.StorageFile)))
	_, err := library.Open(t.Context(), folder)
	assert.ErrorContains(t, err, "a link to a file that is missing")
}
