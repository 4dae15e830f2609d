package cue

import (
	"encoding/binary"
	"io"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/tags"
	"reprise/internal/textfile"
)

// Embedded gives the sheet that an image carries in itself, or nil if it has none that
// lists several tracks. As with a broken tag, a broken sheet is no error.
func Embedded(file *io.SectionReader, sampleRate int, page textfile.CodePage) *api.Sheet {
	text, block := tags.Sheet(file)
	// The text goes first, since the block has no titles.
	for _, sheet := range []api.Sheet{fromText(text, page), fromBlock(block, sampleRate)} {
		if len(sheet.Tracks) > 1 {
			return &sheet
		}
	}
	return nil
}

func fromText(data []byte, page textfile.CodePage) api.Sheet {
	text, _, err := textfile.DecodeIn(data, page)
	if err != nil {
		return api.Sheet{}
	}
	// Some rippers copy a sheet of many files into each, and nothing says which this one is.
	if files, err := Parse(text); err == nil && len(files) == 1 {
		return files[0].Sheet
	}
	return api.Sheet{}
}

// fromBlock reads FLAC's CUESHEET block, which counts in samples.
func fromBlock(block []byte, sampleRate int) (sheet api.Sheet) {
	const headerSize, trackSize, indexSize, notAudio = 396, 36, 12, 0x80
	if len(block) < headerSize || sampleRate <= 0 {
		return sheet
	}
	for rest := block[headerSize:]; len(rest) >= trackSize; {
		track, indexes := rest[:trackSize], rest[trackSize:]
		size := indexSize * int(track[trackSize-1])
		if size > len(indexes) {
			return api.Sheet{}
		}
		// The last track, which only marks the end, has no index.
		for indexes, rest = indexes[:size], indexes[size:]; len(indexes) > 0; indexes = indexes[indexSize:] {
			if indexes[8] != 1 || track[21]&notAudio != 0 {
				continue
			}
			samples, rate := binary.BigEndian.Uint64(track)+binary.BigEndian.Uint64(indexes), uint64(sampleRate)
			listed := api.Track{Number: int(track[8]), Begin: catalog.MediaOffset((samples*1000 + rate/2) / rate)}
			if isrc := string(track[9:21]); strings.Trim(isrc, "0\x00") != "" {
				listed.ISRC = strings.ToValidUTF8(strings.TrimRight(isrc, "\x00"), "")
			}
			sheet.Tracks = append(sheet.Tracks, listed)
		}
	}
	return sheet
}
