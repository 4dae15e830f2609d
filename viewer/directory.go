package viewer

import (
	"encoding/binary"
	"io"
	"maps"
	"slices"
)

// tag names a field of a TIFF directory.
type tag uint16

// The tags that bear on the picture.
const (
	tagSubfileType     tag = 254
	tagWidth           tag = 256
	tagHeight          tag = 257
	tagBitsPerSample   tag = 258
	tagCompression     tag = 259
	tagPhotometric     tag = 262
	tagFillOrder       tag = 266
	tagStripOffsets    tag = 273
	tagOrientation     tag = 274
	tagSamplesPerPixel tag = 277
	tagRowsPerStrip    tag = 278
	tagStripLengths    tag = 279
	tagXResolution     tag = 282
	tagYResolution     tag = 283
	tagPlanar          tag = 284
	tagGroup3Options   tag = 292
	tagPredictor       tag = 317
	tagColorMap        tag = 320
	tagTileWidth       tag = 322
	tagTileHeight      tag = 323
	tagTileOffsets     tag = 324
	tagTileLengths     tag = 325
	tagExtraSamples    tag = 338
	tagSampleFormat    tag = 339
	tagJPEGTables      tag = 347
)

// The types of a field's values.
const (
	typeByte      = 1
	typeShort     = 3
	typeLong      = 4
	typeRational  = 5
	typeUndefined = 7
)

// mostValues bounds what is read of a field that claims to be huge.
const mostValues = 1 << 20

// field is an entry as it is stored: tag, type, count, and the values or their offset.
type field [12]byte

// directory is one image of a TIFF file or of a JPEG's Exif block.
type directory struct {
	file   *io.SectionReader
	order  binary.ByteOrder
	fields map[tag]field
}

// directories follows a file's chain of images, and gives those it reached.
func directories(file *io.SectionReader) ([]directory, error) {
	var header [8]byte
	if _, err := file.ReadAt(header[:], 0); err != nil {
		return nil, err
	}
	var order binary.ByteOrder = binary.LittleEndian
	if header[0] == 'M' {
		order = binary.BigEndian
	}
	var list []directory
	seen := map[int64]bool{0: true}
	for at := int64(order.Uint32(header[4:])); !seen[at]; {
		seen[at] = true
		var count [2]byte
		if _, err := file.ReadAt(count[:], at); err != nil {
			return list, err
		}
		entries := make([]byte, int(order.Uint16(count[:]))*len(field{})+4)
		if n, err := file.ReadAt(entries, at+2); n < len(entries)-4 {
			return list, err
		}
		found := directory{file, order, map[tag]field{}}
		for ; len(entries) > 4; entries = entries[len(field{}):] {
			if name := tag(order.Uint16(entries)); tagSubfileType <= name && name <= tagJPEGTables {
				found.fields[name] = field(entries)
			}
		}
		list, at = append(list, found), int64(order.Uint32(entries))
	}
	return list, nil
}

// numbers gives a field's values, a fraction as two. There are none if it is absent or broken.
func (d directory) numbers(name tag) []int64 { return d.firstNumbers(name, mostValues) }

func (d directory) firstNumbers(name tag, most int64) []int64 {
	stored, size := d.bytes(name, most)
	var values []int64
	for value := range slices.Chunk(stored, size) {
		switch size {
		case 1:
			values = append(values, int64(value[0]))
		case 2:
			values = append(values, int64(d.order.Uint16(value)))
		default:
			values = append(values, int64(d.order.Uint32(value)))
		}
	}
	return values
}

// bytes gives a field's first numbers as they are stored, and the size of one.
func (d directory) bytes(name tag, most int64) (stored []byte, size int) {
	entry := d.fields[name]
	count := int64(d.order.Uint32(entry[4:]))
	switch d.order.Uint16(entry[2:]) {
	case typeByte, typeUndefined:
		size = 1
	case typeShort:
		size = 2
	case typeLong:
		size = 4
	case typeRational:
		size, count = 4, 2*count
	default:
		return nil, 1
	}
	length := min(count, most) * int64(size)
	if count*int64(size) <= 4 {
		return entry[8:][:length], size
	}
	stored = make([]byte, length)
	if n, _ := d.file.ReadAt(stored, int64(d.order.Uint32(entry[8:]))); n < len(stored) {
		return nil, size
	}
	return stored, size
}

// number gives a field's first value, or else usual.
func (d directory) number(name tag, usual int) int {
	if values := d.firstNumbers(name, 1); len(values) > 0 {
		return int(values[0])
	}
	return usual
}

// with gives a copy in which some fields have one other value.
func (d directory) with(values map[tag]int) directory {
	d.fields = maps.Clone(d.fields)
	for name, value := range values {
		var entry field
		d.order.PutUint16(entry[0:], uint16(name))
		d.order.PutUint16(entry[2:], typeLong)
		d.order.PutUint32(entry[4:], 1)
		d.order.PutUint32(entry[8:], uint32(value))
		d.fields[name] = entry
	}
	return d
}

// alone gives a file with only this image, since x/image reads only a file's first.
// Its fields are sorted too, as x/image demands and some scanners forget.
func (d directory) alone() *io.SectionReader {
	stored := make([]byte, 2)
	d.order.PutUint16(stored, uint16(len(d.fields)))
	for _, name := range slices.Sorted(maps.Keys(d.fields)) {
		entry := d.fields[name]
		stored = append(stored, entry[:]...)
	}
	file := redirected{file: d.file, header: [8]byte{'I', 'I', '*'}, directory: stored}
	if d.order == binary.BigEndian {
		file.header = [8]byte{'M', 'M', 0, '*'}
	}
	d.order.PutUint32(file.header[4:], directoryAt)
	return io.NewSectionReader(file, 0, directoryAt+int64(len(stored)))
}

// directoryAt leaves room for the longest directory at the end of what an offset can name.
const directoryAt = 1<<32 - 4096

// redirected is a file whose header names another directory.
type redirected struct {
	file      io.ReaderAt
	header    [8]byte
	directory []byte
}

func (r redirected) ReadAt(p []byte, offset int64) (int, error) {
	if offset >= directoryAt {
		return copy(p, r.directory[offset-directoryAt:]), nil
	}
	n, err := r.file.ReadAt(p, offset)
	if offset < int64(len(r.header)) {
		copy(p[:n], r.header[offset:])
	}
	return n, err
}
