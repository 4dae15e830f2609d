package layer3

import "sync"

// A band is a run of frequency lines that share a scale factor. Bands are
// listed in the order of the bit stream, where each short band comes three
// times, once for each window.
type band struct {
	start, end int
	window     int // 0 to 2, or longWindow
}

const longWindow = 3

// A bandSet holds the bands of one sample rate for each kind of block.
type bandSet struct {
	long, short, mixed []band
}

var (
	long16k  = []int{6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 38, 46, 52, 60, 68, 58, 54}
	short16k = []int{4, 4, 4, 6, 8, 10, 12, 14, 18, 24, 30, 40, 18}
)

// bandSets is built from the widths of the long and short bands.
var bandSets = sync.OnceValue(func() map[int]*bandSet {
	return map[int]*bandSet{
		48000: newBandSet(
			[]int{4, 4, 4, 4, 4, 4, 6, 6, 6, 8, 10, 12, 16, 18, 22, 28, 34, 40, 46, 54, 54, 192},
			[]int{4, 4, 4, 4, 6, 6, 10, 12, 14, 16, 20, 26, 66}),
		44100: newBandSet(
			[]int{4, 4, 4, 4, 4, 4, 6, 6, 8, 8, 10, 12, 16, 20, 24, 28, 34, 42, 50, 54, 76, 158},
			[]int{4, 4, 4, 4, 6, 8, 10, 12, 14, 18, 22, 30, 56}),
		32000: newBandSet(
			[]int{4, 4, 4, 4, 4, 4, 6, 6, 8, 10, 12, 16, 20, 24, 30, 38, 46, 56, 68, 84, 102, 26},
			[]int{4, 4, 4, 4, 6, 8, 12, 16, 20, 26, 34, 42, 12}),
		24000: newBandSet(
			[]int{6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 18, 22, 26, 32, 38, 46, 54, 62, 70, 76, 36},
			[]int{4, 4, 4, 6, 8, 10, 12, 14, 18, 24, 32, 44, 12}),
		22050: newBandSet(long16k, []int{4, 4, 4, 6, 6, 8, 10, 14, 18, 26, 32, 42, 18}),
		16000: newBandSet(long16k, short16k),
		12000: newBandSet(long16k, short16k),
		11025: newBandSet(long16k, short16k),
		8000: newBandSet(
			[]int{12, 12, 12, 12, 12, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64, 76, 90, 2, 2, 2, 2, 2},
			[]int{8, 8, 8, 12, 16, 20, 24, 28, 36, 2, 2, 2, 26}),
	}
})

// mixedSplit is the first entry of the short bands that a mixed block uses.
const mixedSplit = 9

func newBandSet(longWidths, shortWidths []int) *bandSet {
	s := &bandSet{}
	line := 0
	for _, width := range longWidths {
		s.long = append(s.long, band{line, line + width, longWindow})
		line += width
	}
	line = 0
	for _, width := range shortWidths {
		for window := range 3 {
			s.short = append(s.short, band{line, line + width, window})
			line += width
		}
	}
	for _, b := range s.long {
		if b.end <= s.short[mixedSplit].start {
			s.mixed = append(s.mixed, b)
		}
	}
	s.mixed = append(s.mixed, s.short[mixedSplit:]...)
	return s
}
