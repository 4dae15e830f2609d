// Package cue reads CUE sheets, which say where a CD's tracks lie in its sound files.
package cue

import (
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/textfile"
)

// File is a sound file, by the sheet's name for it, and the tracks that begin in it.
type File struct {
	Name string
	// Line is that of its last track's start.
	Line  int
	Sheet api.Sheet
}

var (
	indexLine = regexp.MustCompile(`^(\d+)\s+(\d{1,4}):([0-5]?\d):([0-6]?\d|7[0-4])$`)
	fileType  = regexp.MustCompile(`(?i)\s+(WAVE?|MP3|AIFF|FLAC|BINARY|MOTOROLA)$`)
)

type parser struct {
	disc  api.Sheet
	files []File
	// track is being read, and began at trackLine. A gap may put its start in a later file.
	track     *api.Track
	trackLine int
	data      bool
}

// Parse reads a decoded sheet. A track begins at its INDEX 01, so a gap goes with
// the track before, as on a CD player. Data tracks are left out.
func Parse(text string) ([]File, error) {
	var p parser
	for i, line := range strings.Split(text, "\n") {
		if err := p.line(i+1, line); err != nil {
			return nil, err
		}
	}
	if err := p.endTrack(); err != nil {
		return nil, err
	}
	var files []File
	for _, file := range p.files {
		if p.disc.Tracks = file.Sheet.Tracks; len(p.disc.Tracks) > 0 {
			files = append(files, File{file.Name, file.Line, p.disc})
		}
	}
	if len(files) == 0 {
		return nil, errors.New("the CUE sheet lists no sound tracks")
	}
	return files, nil
}

func (p *parser) line(number int, line string) error {
	command, rest := cutWord(line)
	if command == "REM" {
		if command, rest = cutWord(rest); command != "DATE" && command != "DISCNUMBER" && command != "COMPOSER" {
			return nil
		}
	}
	credits := &p.disc.Credits
	if p.track != nil {
		credits = &p.track.Credits
	}
	switch value := unquote(rest); command {
	case "FILE":
		p.files = append(p.files, File{Name: unquote(fileType.ReplaceAllString(rest, ""))})
	case "TRACK":
		return p.beginTrack(number, rest)
	case "INDEX":
		return p.index(number, rest)
	case "TITLE":
		credits.Title = value
	case "PERFORMER":
		credits.Performer = value
	case "SONGWRITER", "COMPOSER":
		credits.Composer = value
	case "DATE":
		year, _ := strconv.Atoi(value[:min(len(value), 4)]) // a remark may hold anything
		p.disc.Year = cmp.Or(p.disc.Year, year)
	case "DISCNUMBER":
		p.disc.Disc, _ = strconv.Atoi(value)
	case "ISRC":
		if p.track != nil && strings.Trim(value, "0") != "" {
			p.track.ISRC = value
		}
	}
	return nil
}

func (p *parser) beginTrack(line int, text string) error {
	if err := p.endTrack(); err != nil {
		return err
	}
	digits, mode := cutWord(text)
	number, err := strconv.Atoi(digits)
	if err != nil || len(p.files) == 0 {
		return textfile.Errorf(line, "a TRACK needs a number, and a FILE before it")
	}
	p.track, p.trackLine, p.data = &api.Track{Number: number}, line, strings.Contains(mode, "/")
	return nil
}

func (p *parser) endTrack() error {
	if p.trackLine != 0 && !p.data {
		return textfile.Errorf(p.trackLine, "track %d has no INDEX 01", p.track.Number)
	}
	return nil
}

func (p *parser) index(line int, text string) error {
	parts := indexLine.FindStringSubmatch(text)
	if parts == nil || p.track == nil {
		return textfile.Errorf(line, "INDEX %q is not a track's index like 01 03:39:10, with frames up to 74", text)
	}
	var n [5]int
	for i := 1; i < len(n); i++ {
		n[i], _ = strconv.Atoi(parts[i]) // the pattern allows only digits
	}
	if n[1] != 1 || p.data {
		return nil
	}
	const framesPerSecond = 75
	p.track.Begin = catalog.MediaOffset((n[2]*60+n[3])*1000 + (n[4]*1000+framesPerSecond/2)/framesPerSecond)
	file := &p.files[len(p.files)-1]
	tracks := file.Sheet.Tracks
	if len(tracks) > 0 && p.track.Begin <= tracks[len(tracks)-1].Begin {
		return textfile.Errorf(line, "track %d begins no later than the track before", p.track.Number)
	}
	file.Sheet.Tracks, file.Line = append(file.Sheet.Tracks, *p.track), line
	// Some sheets give the title after the index.
	p.track, p.trackLine = &file.Sheet.Tracks[len(tracks)], 0
	return nil
}

func cutWord(text string) (upper, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexAny(text, " \t\u00A0"); i >= 0 {
		text, rest = text[:i], strings.TrimSpace(text[i:])
	}
	return strings.ToUpper(text), rest
}

// unquote keeps inner quotes, since the format has no way to escape them.
func unquote(text string) string {
	if inner, quoted := strings.CutPrefix(text, `"`); quoted {
		return strings.TrimSpace(strings.TrimSuffix(inner, `"`))
	}
	return text
}
