package tags

import (
	"bufio"
	"encoding/binary"
	"io"
	"strings"

	"github.com/jfreymuth/oggvorbis"
)

var commentAliases = map[field]field{
	"ALBUM ARTIST": albumArtist, "ALBUM_ARTIST": albumArtist, "ENSEMBLE": performer, "ORCHESTRA": performer,
	"SOLOIST": performer, "TRACK": track, "DISC": disc, "YEAR": date, "PUBLISHER": publisher, "ORGANIZATION": publisher,
	"MOVEMENTNUMBER": movement, "WM/YEAR": date, "WM/CONDUCTOR": conductor, "WM/ISRC": isrc, "WM/WORK": work,
}

func commentField(name string) field {
	upper := field(strings.ToUpper(strings.TrimSpace(name)))
	if alias, ok := commentAliases[upper]; ok {
		return alias
	}
	return upper
}

func (v values) addComment(comment string) {
	if name, text, ok := strings.Cut(comment, "="); ok {
		v.add(commentField(name), text)
	}
}

func readOgg(file *io.SectionReader) (found values) {
	found = values{}
	defer func() { _ = recover() }() // the library panics on some broken headers
	header, err := oggvorbis.GetCommentHeader(bufio.NewReader(io.NewSectionReader(file, 0, file.Size())))
	if err != nil {
		return found
	}
	found.add(vendor, header.Vendor)
	for _, comment := range header.Comments {
		found.addComment(comment)
	}
	return found
}

func readFLAC(file *io.SectionReader) values {
	const commentBlock, cueBlock, pictureBlock, lastBlock = 4, 5, 6, 0x80
	found := values{}
	for at := int64(4); ; {
		header := readAt(file, at, 4)
		if header == nil {
			return found
		}
		size := int64(binary.BigEndian.Uint32(header) & 0xFFFFFF)
		switch header[0] &^ lastBlock {
		case commentBlock:
			found = found.or(readCommentBlock(readAt(file, at+4, size)))
		case cueBlock:
			found[sheetBlock] = []string{string(readAt(file, at+4, size))}
		case pictureBlock:
			found.addPictureBlock(readAt(file, at+4, size))
		}
		if header[0]&lastBlock != 0 {
			return found
		}
		at += 4 + size
	}
}

// readCommentBlock reads a vendor string, a count, and strings with their lengths before them.
func readCommentBlock(block []byte) values {
	found := values{}
	for first := true; len(block) >= 4; first = false {
		size := uint64(binary.LittleEndian.Uint32(block))
		if block = block[4:]; size > uint64(len(block)) {
			break
		}
		if first {
			found.add(vendor, string(block[:size]))
			block = block[min(size+4, uint64(len(block))):]
			continue
		}
		found.addComment(string(block[:size]))
		block = block[size:]
	}
	return found
}
