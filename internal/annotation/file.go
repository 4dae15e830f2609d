package annotation

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/textfile"
)

// Extension ends the name of a file of annotations.
const Extension = ".v2a"

const (
	formatName = "reprise-annotations"
	version    = 1
)

// File is the marks on one score.
type File struct {
	Title string `json:"title,omitempty"`
	// Container is the score, if it was in a library.
	Container catalog.ID `json:"container,omitempty"`
	Marks     []Placed   `json:"marks,omitempty"`
}

// Placed is a mark and its page's place in the score, which serves where the scan is another.
type Placed struct {
	Mark
	Offset catalog.ContainerOffset `json:"offset"`
}

type envelope struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// Write gives each mark a line.
func (f File) Write(w io.Writer) error {
	head, err := json.Marshal(struct {
		envelope
		File
	}{envelope{formatName, version}, File{Title: f.Title, Container: f.Container}})
	if err != nil {
		return err
	}
	lines := make([][]byte, len(f.Marks))
	for i, mark := range f.Marks {
		if lines[i], err = json.Marshal(mark); err != nil {
			return err
		}
	}
	_, err = fmt.Fprintf(w, "%s,\"marks\":[\n%s\n]}\n", head[:len(head)-1], bytes.Join(lines, []byte(",\n")))
	return err
}

// Recognises tells a file of annotations by its extension or its first or last lines, since a tool may reorder the keys.
func Recognises(path string) bool {
	if strings.EqualFold(filepath.Ext(path), Extension) {
		return true
	}
	file, _, err := textfile.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	const glance = 1024
	ends, _ := io.ReadAll(io.LimitReader(file, glance)) // what cannot be read is not recognised
	if _, err := file.Seek(-glance, io.SeekEnd); err == nil {
		tail, _ := io.ReadAll(io.LimitReader(file, glance))
		ends = append(ends, tail...)
	}
	return bytes.Contains(bytes.ReplaceAll(ends, []byte{0}, nil), []byte(`"`+formatName+`"`))
}

// ReadFile is Read for a path, which its errors name.
func ReadFile(path string) (f File, warnings []string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return f, nil, err
	}
	defer func() { _ = file.Close() }()
	if f, warnings, err = Read(file); err != nil {
		err = fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return f, warnings, err
}

// Read leaves out, with a warning, each mark that cannot be drawn.
func Read(r io.Reader) (f File, warnings []string, err error) {
	text, err := textfile.Read(r)
	if err != nil {
		return f, nil, err
	}
	var read struct {
		envelope
		File
		Marks []json.RawMessage `json:"marks"`
	}
	err = json.Unmarshal([]byte(text), &read)
	switch broken, isBroken := errors.AsType[*json.SyntaxError](err); {
	case strings.TrimSpace(text) == "":
		return f, nil, errors.New("the file is empty")
	case isBroken && strings.Contains(text, formatName):
		return f, nil, textfile.Errorf(1+strings.Count(text[:broken.Offset], "\n"), "the file is cut short or broken: %v", err)
	case read.Format != formatName:
		return f, nil, errors.New("it is not a file of annotations")
	case read.Version > version:
		return f, nil, fmt.Errorf("its format is version %d, which needs a newer Reprise", read.Version)
	case err != nil:
		return f, nil, fmt.Errorf("the file is broken: %w", err)
	}
	for i, raw := range read.Marks {
		var mark Placed
		if err = json.Unmarshal(raw, &mark); err == nil {
			err = mark.Check()
		}
		if err != nil {
			warnings = append(warnings, fmt.Sprintf("mark %d is left out: %v", i+1, err))
		} else {
			read.File.Marks = append(read.File.Marks, mark)
		}
	}
	return read.File, warnings, nil
}

// For sorts the marks by how they fit a score. Those made on its very pages are own. The
// others are moved to the page of the same number, or if it has none, counted as beyond.
func (f File) For(score []Sheet) (own, moved []Mark, beyond int) {
	for _, placed := range f.Marks {
		switch mark := placed.Mark; {
		case slices.Contains(score, mark.Sheet):
			own = append(own, mark)
		case placed.Offset >= 0 && int(placed.Offset) < len(score):
			mark.Sheet = score[placed.Offset]
			moved = append(moved, mark)
		default:
			beyond++
		}
	}
	return own, moved, beyond
}
