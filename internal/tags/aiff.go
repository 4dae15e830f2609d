package tags

import (
	"encoding/binary"
	"io"
	"strings"
)

var aiffFields = map[string]field{"NAME": title, "AUTH": artist}

// readAIFF reads an AIFF file's ID3 chunk, and its text chunks for what that lacks.
func readAIFF(file *io.SectionReader) values {
	id3, plain := values{}, values{}
	for name, chunk := range chunks(file, 12, binary.BigEndian) {
		if strings.EqualFold(name, "id3 ") {
			id3, _ = readID3v2(chunk)
		} else if known, ok := aiffFields[name]; ok {
			plain.add(known, zeroTerminated(readAt(chunk, 0, chunk.Size())))
		}
	}
	return id3.or(plain)
}
