package viewer

import (
	"encoding/binary"
	"errors"
	"io"
)

// The tags of a TIFF directory that the image decoder does not act on.
const (
	tagSubfileType = 254
	tagOrientation = 274
)

// directory is one image of a TIFF file or of a JPEG's Exif block.
type directory struct {
	// header is a file header that names this directory as the first.
	header      [8]byte
	thumbnail   bool
	orientation orientation
}

// directories follows a file's chain of images, and gives those it reached.
func directories(file io.ReaderAt) ([]directory, error) {
	var header [8]byte
	if _, err := file.ReadAt(header[:], 0); err != nil {
		return nil, err
	}
	var order binary.ByteOrder = binary.LittleEndian
	if header[0] == 'M' {
		order = binary.BigEndian
	}
	const entrySize = 12
	var list []directory
	seen := map[int64]bool{0: true}
	for at := int64(order.Uint32(header[4:])); !seen[at]; at = int64(order.Uint32(header[4:])) {
		seen[at] = true
		var count [2]byte
		if _, err := file.ReadAt(count[:], at); err != nil {
			return list, err
		}
		entries := make([]byte, int(order.Uint16(count[:]))*entrySize+4)
		if n, err := file.ReadAt(entries, at+2); n < len(entries)-4 {
			return list, err
		}
		found := directory{header: header}
		for ; len(entries) > 4; entries = entries[entrySize:] {
			switch order.Uint16(entries) {
			case tagSubfileType:
				found.thumbnail = order.Uint32(entries[8:])&1 != 0
			case tagOrientation:
				found.orientation = orientation(order.Uint16(entries[8:]))
			}
		}
		list = append(list, found)
		copy(header[4:], entries)
	}
	return list, nil
}

// tiffPages presents each page as a file of its own, since the decoder reads
// only a file's first image.
func tiffPages(file *io.SectionReader) ([]picturePage, error) {
	list, err := directories(file)
	if err != nil {
		return nil, err
	}
	var pages []picturePage
	for _, found := range list {
		if !found.thumbnail || len(list) == 1 {
			bytes := io.NewSectionReader(reheaded{file, found.header}, 0, file.Size())
			pages = append(pages, picturePage{bytes, found.orientation})
		}
	}
	if len(pages) == 0 {
		return nil, errors.New("no pages")
	}
	return pages, nil
}

// reheaded is a file with its header replaced.
type reheaded struct {
	file   io.ReaderAt
	header [8]byte
}

func (r reheaded) ReadAt(p []byte, offset int64) (int, error) {
	n, err := r.file.ReadAt(p, offset)
	if offset < int64(len(r.header)) {
		copy(p[:n], r.header[offset:])
	}
	return n, err
}
