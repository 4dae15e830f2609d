package library

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"reprise/internal/library/files"
	"reprise/internal/library/store"
)

// StorageFile is the name, in a library's folder, of the optional file that holds its Storage.
const StorageFile = "storage.json"

// Storage says where a library keeps what is not in its folder.
type Storage struct {
	// Database holds the records, in place of library.db.
	Database store.URL `json:"database,omitempty"`
	// Media holds the files, in place of media/, incoming/ and derived/.
	Media *files.Bucket `json:"media,omitempty"`
}

// ReadStorage reads a library's StorageFile. Its errors quote no value, since any may hold a password.
func ReadStorage(folder string) (storage Storage, err error) {
	text, err := os.ReadFile(filepath.Join(folder, StorageFile))
	if errors.Is(err, fs.ErrNotExist) {
		if _, err := os.Lstat(filepath.Join(folder, StorageFile)); err != nil {
			return storage, nil
		}
		return storage, fmt.Errorf("%s is a link to a file that is missing", StorageFile)
	} else if err != nil {
		return storage, err
	}
	if storage, err = parseStorage(text); err != nil {
		return Storage{}, fmt.Errorf("%s %w", StorageFile, err)
	}
	return storage, nil
}

func parseStorage(text []byte) (Storage, error) {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text) // as Windows saves it
	if err != nil {
		return Storage{}, fmt.Errorf("is not text: %w", err)
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	var storage *Storage
	err = decoder.Decode(&storage)
	syntax, malformed := errors.AsType[*json.SyntaxError](err)
	wrong, mistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case malformed:
		return Storage{}, fmt.Errorf("is not valid JSON, at line %d", 1+bytes.Count(text[:syntax.Offset], []byte("\n")))
	case mistyped && wrong.Field != "":
		return Storage{}, fmt.Errorf("has the wrong kind of value for %q", wrong.Field)
	case mistyped, err == nil && storage == nil, errors.Is(err, io.EOF):
		return Storage{}, errors.New(`must hold one JSON object, such as {"database": "postgres://…"}`)
	case errors.Is(err, io.ErrUnexpectedEOF):
		return Storage{}, errors.New("is not valid JSON: it ends too soon")
	case err != nil:
		return Storage{}, fmt.Errorf("cannot be used: %s", strings.Replace(err.Error(), "json: unknown field", "Reprise knows no key", 1))
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return Storage{}, errors.New("has more after its closing brace")
	}
	return *storage, nil
}
