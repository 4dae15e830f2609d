package importer

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/transcode"
	"reprise/internal/words"
	"reprise/player/decode"
	"reprise/viewer"
)

// candidate is a file to upload.
type candidate struct {
	path     string
	size     int64
	loose    bool
	argument int // which of the chosen paths it came from
}

type kind int

const (
	other kind = iota
	sound
	picture
	// pdf is a document of pages: a PDF, or DjVu.
	pdf
	// catalogue is MARC or record XML.
	catalogue
)

// kindsByExtension decides only for a file whose content is not recognised, so
// that a ruined track is named while a ripper's log is passed over.
var kindsByExtension = map[string]kind{
	".wav": sound, ".aif": sound, ".aiff": sound, ".aifc": sound, ".flac": sound, ".mp3": sound, ".ogg": sound, ".oga": sound,
	".m4a": sound, ".opus": sound, ".wma": sound, ".djvu": pdf, ".djv": pdf,
	".png": picture, ".jpg": picture, ".jpeg": picture, ".tif": picture, ".tiff": picture, ".pdf": pdf,
	".mrc": catalogue, ".mrk": catalogue, ".marc": catalogue,
	// These cannot be read, but a score must not lose a page unnoticed.
	".gif": picture, ".bmp": picture, ".webp": picture, ".heic": picture, ".jp2": picture,
}

type surveyor struct {
	ctx      context.Context
	argument int
	visited  map[string]bool
	found    []candidate
	// catalogues are the files of records, which found leaves out.
	catalogues []candidate
	skipped    []Skipped
	page       textfile.CodePage
	// listings has what CUE sheets say, by the path of the sound file.
	listings map[string]listing
	warnings []string
}

// survey lists the files to import. A chosen file is always tried; in a folder,
// only what looks like sound, pages or records.
func survey(ctx context.Context, paths []string, page textfile.CodePage) (*surveyor, error) {
	s := &surveyor{ctx: ctx, page: page, listings: map[string]listing{}}
	for i, path := range paths {
		s.argument, s.visited = i, map[string]bool{}
		path, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		before := s.count()
		switch info, err := os.Stat(path); {
		case err != nil:
			s.skip(path, err)
		case info.IsDir():
			if s.folder(path, noSound); s.count() == before {
				s.skip(path, errors.New("the folder holds no sound files, PDFs, page images or catalogue files"))
			}
		case !info.Mode().IsRegular():
			s.skip(path, errors.New("not an ordinary file"))
		case chosenAsCatalogue(path):
			s.catalogues = append(s.catalogues, candidate{path, info.Size(), true, i})
		case isSheet(path):
			for _, sound := range s.sheet(path) {
				if info, err := os.Stat(sound); err == nil {
					s.found = append(s.found, candidate{path: sound, size: info.Size(), argument: i})
				}
			}
		default:
			s.found = append(s.found, candidate{path, info.Size(), true, i})
		}
	}
	return s, ctx.Err()
}

func (s *surveyor) count() int { return len(s.found) + len(s.catalogues) + len(s.skipped) }

// chosenAsCatalogue takes in any XML, so that what is said of a wrong file fits what the user meant by it.
func chosenAsCatalogue(path string) bool {
	found := kindOf(path)
	return found == catalogue || found == other && strings.EqualFold(filepath.Ext(path), ".xml")
}

func (s *surveyor) skip(path string, cause error) {
	if failure := new(fs.PathError); errors.As(cause, &failure) {
		cause = failure.Err
	}
	s.skipped = append(s.skipped, Skipped{path, cause})
}

// folder surveys a folder and those below it. It reports whether they hold sound.
func (s *surveyor) folder(path string, above company) (heard bool) {
	target, err := filepath.EvalSymlinks(path)
	if err != nil || s.visited[target] || s.ctx.Err() != nil {
		return false
	}
	s.visited[target] = true
	entries, err := os.ReadDir(path)
	if err != nil {
		s.skip(path, err)
		return false
	}
	if isLibrary(path) {
		s.skip(path, errors.New("the folder is a Reprise library"))
		return false
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return words.Compare(a.Name(), b.Name()) })
	files, folders := map[kind][]candidate{}, []string(nil)
	for _, entry := range entries {
		child := filepath.Join(path, entry.Name())
		switch info, err := os.Stat(child); {
		case strings.HasPrefix(entry.Name(), ".") && !strings.HasPrefix(entry.Name(), ".."), entry.Name() == "__MACOSX":
		case err != nil:
			s.skip(child, err)
		case info.IsDir():
			folders = append(folders, child)
		case info.Mode().IsRegular() && isSheet(child) && CatalogueFormat(child) == "":
			s.sheet(child)
		case info.Mode().IsRegular():
			found := kindOf(child)
			files[found] = append(files[found], candidate{path: child, size: info.Size(), argument: s.argument})
		}
	}
	s.found = append(append(s.found, files[sound]...), files[pdf]...)
	s.catalogues = append(s.catalogues, files[catalogue]...)
	here := noSound
	if len(files[sound]) > 0 {
		here = album
	}
	if above.claims(path) {
		here = artwork
	}
	// What may be artwork goes last, when it is known whether the other folders hold sound.
	last := slices.DeleteFunc(slices.Clone(folders), func(child string) bool { return !album.claims(child) })
	heard = len(files[sound]) > 0
	for _, child := range append(slices.DeleteFunc(folders, album.claims), last...) {
		if s.folder(child, here) {
			heard, here = true, max(here, companyOf(child))
		}
	}
	s.found = append(s.found, here.pages(files[picture])...)
	return heard
}

// isLibrary matters when the library lies within the music that is imported into it.
func isLibrary(folder string) bool {
	_, records := os.Stat(filepath.Join(folder, "library.db"))
	_, elsewhere := os.Stat(filepath.Join(folder, "storage.json"))
	_, media := os.Stat(filepath.Join(folder, "media"))
	return (records == nil || elsewhere == nil) && media == nil
}

func kindOf(path string) kind {
	if CatalogueFormat(path) != "" { // first, since UTF-16 begins as an MP3 frame does
		return catalogue
	}
	byExtension := kindsByExtension[strings.ToLower(filepath.Ext(path))]
	file, err := os.Open(path)
	if err != nil {
		return byExtension
	}
	defer func() { _ = file.Close() }()
	switch format, err := viewer.Sniff(file); {
	case format == viewer.PDF, transcode.IsDjVu(file):
		return pdf
	case err == nil:
		return picture
	}
	if _, err := decode.Sniff(file); err == nil || errors.Is(err, decode.ErrUnsupported) {
		return sound
	}
	return byExtension
}

// Recognises reports whether a file looks like sound, pages or records.
func Recognises(path string) bool { return isSheet(path) || kindOf(path) != other }

// IsSound reports whether a file looks like sound.
func IsSound(path string) bool { return kindOf(path) == sound }
