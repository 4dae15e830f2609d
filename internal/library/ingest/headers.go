package ingest

import (
	"bytes"
	"encoding/binary"
	"io"
	"iter"
	"slices"
)

// bytesAt gives zeros for what lies outside the file.
func bytesAt(file *io.SectionReader, at int64, length int) []byte {
	read := make([]byte, length)
	_, _ = file.ReadAt(read, at)
	return read
}

// pngChunks yields the name and data of each chunk before the picture.
func pngChunks(file *io.SectionReader) iter.Seq2[string, *io.SectionReader] {
	const signature, frame = 8, 12
	return func(yield func(string, *io.SectionReader) bool) {
		for at := int64(signature); at < file.Size(); {
			head := bytesAt(file, at, 8)
			name, length := string(head[4:]), int64(binary.BigEndian.Uint32(head))
			if name == "IDAT" || !yield(name, io.NewSectionReader(file, at+8, length)) {
				return
			}
			at += frame + length
		}
	}
}

// jpegSegments yields the marker and data of each segment before the picture.
func jpegSegments(file *io.SectionReader) iter.Seq2[byte, *io.SectionReader] {
	const startOfScan = 0xDA
	return func(yield func(byte, *io.SectionReader) bool) {
		for at := int64(2); at < file.Size(); {
			head := bytesAt(file, at, 4)
			length := int64(binary.BigEndian.Uint16(head[2:]))
			if head[0] != 0xFF || head[1] == startOfScan || !yield(head[1], io.NewSectionReader(file, at+4, max(length-2, 0))) {
				return
			}
			at += 2 + length
		}
	}
}

// exifIn gives the TIFF fields in a segment of a JPEG, or nil if it has none.
func exifIn(marker byte, data *io.SectionReader) *io.SectionReader {
	const exif, name = 0xE1, 6
	if marker != exif || !bytes.HasPrefix(bytesAt(data, 0, name), []byte("Exif\x00")) {
		return nil
	}
	return io.NewSectionReader(data, name, data.Size())
}

// tiffEntries gives the fields of a TIFF file's first page.
func tiffEntries(file *io.SectionReader) (binary.ByteOrder, iter.Seq[[]byte]) {
	const entrySize = 12
	header := bytesAt(file, 0, 8)
	var order binary.ByteOrder = binary.LittleEndian
	if header[0] == 'M' {
		order = binary.BigEndian
	}
	at := int64(order.Uint32(header[4:]))
	return order, slices.Chunk(bytesAt(file, at+2, entrySize*int(order.Uint16(bytesAt(file, at, 2)))), entrySize)
}
