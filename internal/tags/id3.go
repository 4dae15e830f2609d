package tags

import (
	"bytes"
	"encoding/binary"
	"io"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
)

// id3Fields has the names of versions 2.3 and 2.4, then those of 2.2.
var id3Fields = map[string]field{
	"TIT2": title, "TALB": album, "TPE1": artist, "TPE2": albumArtist, "TPE3": conductor, "TCOM": composer,
	"TRCK": track, "TPOS": disc, "TYER": date, "TDRC": date, "TPUB": publisher, "TSRC": isrc,
	"TIT1": grouping, "MVNM": movementName, "MVIN": movement, "TSSE": encoder,
	"TT2": title, "TAL": album, "TP1": artist, "TP2": albumArtist, "TP3": conductor, "TCM": composer,
	"TRK": track, "TPA": disc, "TYE": date, "TPB": publisher, "TRC": isrc,
	"TT1": grouping, "MVN": movementName, "MVI": movement, "TSS": encoder,
}

// readID3v2 reads the tag at the start of file, and says where it ends.
func readID3v2(file *io.SectionReader) (found values, end int64) {
	const headerSize, unsynchronised, extended = 10, 0x80, 0x40
	found = values{}
	header := readAt(file, 0, headerSize)
	if !bytes.HasPrefix(header, []byte("ID3")) {
		return found, 0
	}
	version, flags := header[3], header[5]
	body := readAt(file, headerSize, int64(syncsafe(header[6:])))
	end = headerSize + int64(len(body))
	if flags&unsynchronised != 0 && version < 4 {
		body = resynchronise(body)
	}
	if flags&extended != 0 && len(body) >= 4 {
		size := syncsafe(body)
		if version < 4 {
			size += 4
		}
		body = body[min(size, len(body)):]
	}
	for len(body) > headerSize && body[0] != 0 {
		var name string
		var data []byte
		name, data, body = nextFrame(body, version)
		found.addFrame(name, data)
	}
	return found, end
}

// nextFrame cuts one frame off the tag. Its data is nil if it is compressed or encrypted.
func nextFrame(body []byte, version byte) (name string, data, rest []byte) {
	name, size, start := string(body[:4]), int(binary.BigEndian.Uint32(body[4:])), 10
	switch {
	case version == 2:
		name, size, start = name[:3], int(binary.BigEndian.Uint32(body[2:])&0xFFFFFF), 6
	case version == 4 && size&0x80808080 == 0: // else it was written the old way, as iTunes does
		size = syncsafe(body[4:])
	}
	if size < 0 || size > len(body)-start {
		return "", nil, nil
	}
	data, rest = body[start:start+size], body[start+size:]
	switch flags := body[9]; {
	case version == 3 && flags&0xC0 != 0, version == 4 && flags&0x0C != 0:
		data = nil
	case version == 4:
		const hasLength, unsynchronised = 0x01, 0x02
		if flags&unsynchronised != 0 {
			data = resynchronise(data)
		}
		if flags&hasLength != 0 {
			data = data[min(4, len(data)):]
		}
	}
	return name, data, rest
}

func (v values) addFrame(name string, data []byte) {
	if (name == "APIC" || name == "PIC") && len(data) > 0 {
		v.addPictureFrame(name, data)
	}
	if !strings.HasPrefix(name, "T") && id3Fields[name] == "" || len(data) < 2 {
		return
	}
	texts := strings.Split(frameText(data[0], data[1:]), "\x00")
	switch name {
	case "TXXX", "TXX":
		v.add(commentField(texts[0]), texts[1:]...)
	case "TMCL": // pairs of instrument and player
		for i := 1; i < len(texts); i += 2 {
			v.add(performer, texts[i])
		}
	default:
		v.add(id3Fields[name], texts...)
	}
}

func frameText(encoding byte, text []byte) string {
	const utf16WithMark, utf16BigEndian = 1, 2
	order := unicode.BigEndian
	switch encoding {
	case utf16WithMark:
		order = unicode.LittleEndian
	case utf16BigEndian:
	default:
		return string(text)
	}
	// The decoder replaces what it cannot read, and so does not fail.
	decoded, _ := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(text[:len(text)&^1])
	return string(decoded)
}

func syncsafe(b []byte) int {
	return int(b[0]&0x7F)<<21 | int(b[1]&0x7F)<<14 | int(b[2]&0x7F)<<7 | int(b[3]&0x7F)
}

func resynchronise(data []byte) []byte { return bytes.ReplaceAll(data, []byte{0xFF, 0}, []byte{0xFF}) }

func readID3v1(file *io.SectionReader) values {
	const size = 128
	found, tag := values{}, readAt(file, file.Size()-size, size)
	if !bytes.HasPrefix(tag, []byte("TAG")) {
		return found
	}
	for name, text := range map[field][]byte{title: tag[3:33], artist: tag[33:63], album: tag[63:93], date: tag[93:97]} {
		found.add(name, zeroTerminated(text))
	}
	if tag[125] == 0 {
		found.add(track, strconv.Itoa(int(tag[126])))
	}
	return found
}

func zeroTerminated(text []byte) string {
	text, _, _ = bytes.Cut(text, []byte{0})
	return string(text)
}
