// Package tags reads the descriptive tags of WAV, AIFF, FLAC, MP3 and Ogg files.
//
// It keeps every value of a repeated tag, such as the four players of a quartet,
// and passes over a broken one. dhowden/tag does neither, and does not read WAV.
package tags

import (
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/textfile"
)

// Tags describes one track. A number that is not given is 0.
type Tags struct {
	Title        string   `json:"title,omitempty"`
	Album        string   `json:"album,omitempty"`
	AlbumArtists []string `json:"album_artists,omitempty"`
	Artists      []string `json:"artists,omitempty"`
	Composers    []string `json:"composers,omitempty"`
	Performers   []string `json:"performers,omitempty"`
	Conductors   []string `json:"conductors,omitempty"`
	Track        int      `json:"track,omitempty"`
	Disc         int      `json:"disc,omitempty"`
	Year         int      `json:"year,omitempty"`
	Publisher    string   `json:"publisher,omitempty"`
	ISRC         string   `json:"isrc,omitempty"`

	// Work is the composition of which the track is a Movement, or the whole.
	Work           string `json:"work,omitempty"`
	Movement       string `json:"movement,omitempty"`
	MovementNumber int    `json:"movement_number,omitempty"`
}

// field is a tag's name as a Vorbis comment spells it.
type field string

const (
	title        field = "TITLE"
	album        field = "ALBUM"
	albumArtist  field = "ALBUMARTIST"
	artist       field = "ARTIST"
	composer     field = "COMPOSER"
	performer    field = "PERFORMER"
	conductor    field = "CONDUCTOR"
	track        field = "TRACKNUMBER"
	disc         field = "DISCNUMBER"
	date         field = "DATE"
	publisher    field = "LABEL"
	isrc         field = "ISRC"
	work         field = "WORK"
	grouping     field = "GROUPING"
	movementName field = "MOVEMENTNAME"
	// movement is its number, or to some taggers its name.
	movement field = "MOVEMENT"
)

type values map[field][]string

// Read gives what tags it can find. The sound matters more than its tags, so
// missing or broken ones are no error.
func Read(file *io.SectionReader) Tags { return ReadIn(file, "") }

// ReadIn is [Read] with the code page of any text that is not Unicode.
func ReadIn(file *io.SectionReader, page textfile.CodePage) Tags {
	found := readValues(file)
	for _, name := range []field{frontCover, otherArt, sheetText, sheetBlock} {
		delete(found, name)
	}
	found.decode(page)
	return Tags{
		Title: found.first(title), Album: found.first(album),
		AlbumArtists: found.names(albumArtist), Artists: found.names(artist), Composers: found.names(composer),
		Performers: found.names(performer), Conductors: found.names(conductor),
		Track: number(found.first(track)), Disc: number(found.first(disc)), Year: year(found.first(date)),
		Publisher: found.first(publisher), ISRC: found.first(isrc),
		Work: found.work(), Movement: found.movement(), MovementNumber: found.movementNumber(),
	}
}

func readValues(file *io.SectionReader) values {
	found, start := readID3v2(file)
	body := io.NewSectionReader(file, start, file.Size()-start)
	var magic [4]byte
	_, _ = body.ReadAt(magic[:], 0)
	switch string(magic[:]) {
	case "fLaC":
		found = readFLAC(body).or(found)
	case "OggS":
		found = readOgg(body).or(found)
	case "RIFF", "RF64":
		found = found.or(readRIFF(body))
	case "FORM":
		found = found.or(readAIFF(body))
	default:
		if string(readAt(body, 4, 4)) == "ftyp" {
			found = readMP4(body)
		}
		found = found.or(readID3v1(file))
	}
	return found
}

// add keeps text as it lies in the file, since its code page is told from all of it together.
func (v values) add(name field, texts ...string) {
	for _, text := range texts {
		if tidy(text) != "" && name != "" {
			v[name] = append(v[name], text)
		}
	}
}

// decode reads text that is meant to be Latin-1, but is as often UTF-8 or a local code page.
func (v values) decode(page textfile.CodePage) {
	if page == "" {
		all := slices.Concat(slices.Collect(maps.Values(v))...)
		page = textfile.GuessCodePage(strings.Join(slices.DeleteFunc(all, utf8.ValidString), "\n"))
	}
	for _, texts := range v {
		for i, text := range texts {
			if !utf8.ValidString(text) {
				text = page.Text(text)
			}
			texts[i] = norm.NFC.String(tidy(text))
		}
	}
}

func tidy(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\uFEFF' }), " ")
}

// or fills the fields that v lacks from fallback.
func (v values) or(fallback values) values {
	for name, texts := range fallback {
		if len(v[name]) == 0 {
			v[name] = texts
		}
	}
	return v
}

func (v values) first(name field) string {
	if len(v[name]) == 0 {
		return ""
	}
	return v[name][0]
}

// names splits the lists that taggers write where a format allows one value.
func (v values) names(name field) []string {
	var names []string
	for _, text := range v[name] {
		for one := range strings.SplitSeq(strings.ReplaceAll(text, " / ", ";"), ";") {
			if one = strings.TrimSpace(one); one != "" && !slices.Contains(names, one) {
				names = append(names, one)
			}
		}
	}
	return names
}

// number reads the 3 of "03", "3/12" or "3 of 12".
func number(text string) int {
	digits := strings.TrimSuffix(text, strings.TrimLeft(text, "0123456789"))
	n, err := strconv.Atoi(digits)
	if err != nil {
		return 0
	}
	return n
}

func year(text string) int {
	if n := number(text[:min(len(text), 4)]); n >= 1000 {
		return n
	}
	return 0
}

// readAt gives length bytes, or nil if the file has fewer.
func readAt(file *io.SectionReader, offset, length int64) []byte {
	if offset < 0 || length < 0 || length > file.Size()-offset {
		return nil
	}
	data := make([]byte, length)
	if _, err := file.ReadAt(data, offset); err != nil {
		return nil
	}
	return data
}
