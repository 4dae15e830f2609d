package tags

import (
	"encoding/binary"
	"io"
	"iter"
	"strings"
)

var infoFields = map[string]field{
	"INAM": title, "IPRD": album, "IART": artist, "IMUS": composer, "ITRK": track, "IPRT": track, "ICRD": date, "ISFT": encoder,
}

// readRIFF reads a WAV file's ID3 chunk, and its INFO list for what that lacks.
func readRIFF(file *io.SectionReader) values {
	id3, info := values{}, values{}
	for name, chunk := range chunks(file, 12, binary.LittleEndian) {
		switch {
		case strings.EqualFold(name, "id3 "):
			id3, _ = readID3v2(chunk)
		case name == "LIST" && string(readAt(chunk, 0, 4)) == "INFO":
			for name, text := range chunks(chunk, 4, binary.LittleEndian) {
				info.add(infoFields[name], zeroTerminated(readAt(text, 0, text.Size())))
			}
		}
	}
	return id3.or(info)
}

func chunks(file *io.SectionReader, at int64, order binary.ByteOrder) iter.Seq2[string, *io.SectionReader] {
	return func(yield func(string, *io.SectionReader) bool) {
		for header := readAt(file, at, 8); header != nil && header[0] != 0; header = readAt(file, at, 8) {
			size := min(int64(order.Uint32(header[4:])), file.Size()-at-8)
			if !yield(string(header[:4]), io.NewSectionReader(file, at+8, size)) {
				return
			}
			at += 8 + size + size%2
		}
	}
}
