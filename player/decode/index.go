package decode

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"math"
	"sort"
)

// Index lets [Open] learn a file's length and seek in it without searching.
// [Scan] makes it. It is opaque, carries its own version and checksum, and is
// empty for a format that needs none.
type Index []byte

const (
	// indexVersion must change whenever the encoding or meaning of a layout does.
	indexVersion = 1
	// maxPoints holds the index of any file to about 30 KB.
	maxPoints = 5000
	// minPointGap, in bytes, is less than one request fetches anyway.
	minPointGap = 16 << 10
	// stampBytes is how much of the content goes into a stamp.
	stampBytes = 4 << 10
)

// A point is a place where decoding can start. Its sample is in the format's
// own count, before any delay is taken off.
type point struct {
	sample, offset int64
}

// A layout is what the headers of a file cannot be trusted to say.
type layout struct {
	channels int
	// points ascend from the start of the audio, and the last marks its end.
	points []point
}

func (l layout) first() point { return l.points[0] }
func (l layout) last() point  { return l.points[len(l.points)-1] }

// add keeps p if it is far enough from the point before.
func (l *layout) add(p point, fileSize int64) {
	if len(l.points) == 0 || p.offset-l.last().offset >= max(minPointGap, fileSize/maxPoints) {
		l.points = append(l.points, p)
	}
}

// finish adds the point that marks the end.
func (l *layout) finish(p point) { l.points = append(l.points, p) }

// around returns the neighbouring points between which a sample lies.
func (l layout) around(sample int64) (before, after point) {
	inner := l.points[1 : len(l.points)-1]
	i := sort.Search(len(inner), func(i int) bool { return inner[i].sample > sample })
	return l.points[i], l.points[i+1]
}

// stampOf returns the bytes that begin an index of this version for this file.
func stampOf(src *source, c content) []byte {
	stamp := binary.AppendUvarint([]byte{indexVersion}, uint64(src.size))
	stamp = binary.AppendUvarint(stamp, uint64(c.start))
	return binary.BigEndian.AppendUint32(stamp, crc32.ChecksumIEEE(src.peek(c.start, stampBytes)))
}

// index encodes the stamp, the channels, each point as its distance from the
// one before, and a checksum.
func (l layout) index(stamp []byte) Index {
	if len(l.points) == 0 {
		return nil
	}
	b := append(bytes.Clone(stamp), byte(l.channels))
	var prev point
	for _, p := range l.points {
		b = binary.AppendUvarint(b, uint64(p.sample-prev.sample))
		b = binary.AppendUvarint(b, uint64(p.offset-prev.offset))
		prev = p
	}
	return binary.BigEndian.AppendUint32(b, crc32.ChecksumIEEE(b))
}

func parseIndex(index Index, stamp []byte) (layout, bool) {
	body := len(index) - crc32.Size
	if body <= len(stamp) || !bytes.HasPrefix(index, stamp) ||
		crc32.ChecksumIEEE(index[:body]) != binary.BigEndian.Uint32(index[body:]) {
		return layout{}, false
	}
	l := layout{channels: int(index[len(stamp)])}
	r := bytes.NewReader(index[len(stamp)+1 : body])
	advance := func(v *int64) bool {
		step, err := binary.ReadUvarint(r)
		if err != nil || step > uint64(math.MaxInt64/2-*v) {
			return false
		}
		*v += int64(step)
		return true
	}
	for p := (point{}); r.Len() > 0; {
		if !advance(&p.sample) || !advance(&p.offset) {
			return layout{}, false
		}
		l.points = append(l.points, p)
	}
	return l, len(l.points) >= 2 && (l.channels == 1 || l.channels == 2)
}
