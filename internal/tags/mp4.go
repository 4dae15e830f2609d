package tags

import (
	"encoding/binary"
	"io"
	"iter"
	"strconv"
)

// readMP4 reads only the work, the movement and the encoder. The other tags reach the playable copy through ffmpeg.
func readMP4(file *io.SectionReader) values {
	const versionAndFlags, typeAndLocale = 4, 8
	found := values{}
	meta := box(box(box(file, 0, "moov"), 0, "udta"), 0, "meta")
	for name, item := range boxes(box(meta, versionAndFlags, "ilst"), 0) {
		data := box(item, 0, "data")
		content := func() []byte { return readAt(data, typeAndLocale, data.Size()-typeAndLocale) }
		switch name {
		case "\xA9wrk":
			found.add(work, string(content()))
		case "\xA9too":
			found.add(encoder, string(content()))
		case "\xA9grp":
			found.add(grouping, string(content()))
		case "\xA9mvn":
			found.add(movementName, string(content()))
		case "\xA9mvi":
			if n := content(); len(n) > 0 {
				found.add(movement, strconv.Itoa(int(n[len(n)-1])))
			}
		}
	}
	return found
}

// box gives the content of the first box of a name, which is empty if there is none.
func box(file *io.SectionReader, at int64, wanted string) *io.SectionReader {
	for name, content := range boxes(file, at) {
		if name == wanted {
			return content
		}
	}
	return io.NewSectionReader(file, 0, 0)
}

func boxes(file *io.SectionReader, at int64) iter.Seq2[string, *io.SectionReader] {
	return func(yield func(string, *io.SectionReader) bool) {
		for header := readAt(file, at, 8); header != nil; header = readAt(file, at, 8) {
			size, start := int64(binary.BigEndian.Uint32(header)), int64(8)
			if long := readAt(file, at+8, 8); size == 1 && long != nil {
				size, start = int64(binary.BigEndian.Uint64(long)), 16
			}
			if size < start || size > file.Size()-at || !yield(string(header[4:]), io.NewSectionReader(file, at+start, size-start)) {
				return
			}
			at += size
		}
	}
}
