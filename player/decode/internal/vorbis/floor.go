package vorbis

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"sync"
)

// floor is the outline of a spectrum, as straight lines in decibels between posts (floor type 1).
type floor struct {
	partitions []*floorClass
	// A post's height is below heights, and counts scale steps of gain.
	heights, scale int
	posts          []post
	order          []int // the posts from left to right
}

// floorClass is a way to code the heights of some posts.
type floorClass struct {
	posts      int
	choiceBits int
	chooser    *codebook
	books      []*codebook // nil where the height is as predicted
}

// post has its height predicted from two earlier posts, on its left and right.
type post struct{ x, left, right int }

// height is that of a post in one packet. The outline passes by one that is not a corner.
type height struct {
	y      int
	corner bool
}

func (s *setupReader) floor(f *floor) {
	if kind := s.below(16, 2); kind == 0 && s.require(true) {
		s.err = ErrFloor0
	}
	var classes [16]floorClass
	count := 0
	for range s.read(5) {
		class := s.read(4)
		f.partitions, count = append(f.partitions, &classes[class]), max(count, class+1)
	}
	for i := range count {
		s.floorClass(&classes[i])
	}
	f.scale = s.read(2) + 1
	f.heights = [...]int{256, 128, 86, 64}[f.scale-1]
	width := s.read(4)
	f.posts, f.order = []post{{x: 0}, {x: 1 << width}}, []int{0, 1}
	for _, class := range f.partitions {
		for range class.posts {
			x := s.read(width)
			at, taken := slices.BinarySearchFunc(f.order, x, func(i, x int) int { return cmp.Compare(f.posts[i].x, x) })
			if !s.require(!taken) {
				return
			}
			f.posts = append(f.posts, post{x, f.order[at-1], f.order[at]})
			f.order = slices.Insert(f.order, at, len(f.posts)-1)
		}
	}
}

func (s *setupReader) floorClass(c *floorClass) {
	if c.posts, c.choiceBits = s.read(3)+1, s.read(2); c.choiceBits > 0 {
		c.chooser = s.book()
	}
	c.books = make([]*codebook, 1<<c.choiceBits)
	for i := range c.books {
		if number := s.below(8, len(s.books)+1); number > 0 {
			c.books[i] = &s.books[number-1]
		}
	}
}

// decode appends the posts' heights to an empty list. It adds none for a silent channel.
func (f *floor) decode(heights []height, r *bitReader) []height {
	if !r.flag() {
		return heights
	}
	for range 2 {
		heights = append(heights, height{min(r.read(bits.Len(uint(f.heights-1))), f.heights-1), true})
	}
	for _, class := range f.partitions {
		choices := 0
		if class.chooser != nil {
			choices = class.chooser.next(r)
		}
		for range class.posts {
			correction := 0
			if book := class.books[choices&(len(class.books)-1)]; book != nil {
				correction = book.next(r)
			}
			heights, choices = f.addPost(heights, correction), choices>>class.choiceBits
		}
	}
	if r.ended() {
		return heights[:0]
	}
	return heights
}

// addPost corrects the next post's predicted height. Corrections go down and up by
// turns while there is room on both sides, and then on the side that is left.
func (f *floor) addPost(heights []height, correction int) []height {
	p := f.posts[len(heights)]
	left, right, from := &heights[p.left], &heights[p.right], f.posts[p.left].x
	y := left.y + (right.y-left.y)*(p.x-from)/(f.posts[p.right].x-from)
	if correction == 0 {
		return append(heights, height{y, false})
	}
	left.corner, right.corner = true, true
	switch above := f.heights - y; {
	case correction < 2*min(above, y) && correction%2 == 1:
		y -= (correction + 1) / 2
	case correction < 2*min(above, y):
		y += correction / 2
	case above > y:
		y = correction
	default:
		y = f.heights - 1 - correction
	}
	return append(heights, height{min(max(y, 0), f.heights-1), true})
}

// gains rise to 1 in even steps, of which 256 make 140 dB.
var gains = sync.OnceValue(func() *[256]float32 {
	var table [256]float32
	for i := range table {
		table[i] = float32(math.Pow(10, float64(i-255)*7/256))
	}
	return &table
})

// shape multiplies a spectrum by the outline.
func (f *floor) shape(spectrum []float32, heights []height) {
	gain, x, y := gains(), 0, heights[0].y*f.scale
	for _, i := range f.order[1:] {
		if !heights[i].corner || x >= len(spectrum) {
			continue
		}
		toX, toY := f.posts[i].x, heights[i].y*f.scale
		// The line's rise is cut towards zero. In 32 binary places, a slope that is
		// rounded away from zero does that exactly for the longest line.
		rise, run := int64(toY-y)<<32, int64(toX-x)
		level, slope := int64(y)<<32, (rise+run-1)/run
		if rise < 0 {
			level, slope = level+1<<32-1, (rise-run+1)/run
		}
		line := spectrum[x:min(toX, len(spectrum))]
		for j := range line {
			line[j] *= gain[uint8(level>>32)]
			level += slope
		}
		x, y = toX, toY
	}
	for ; x < len(spectrum); x++ {
		spectrum[x] *= gain[y]
	}
}
