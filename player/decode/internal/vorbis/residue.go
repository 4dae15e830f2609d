package vorbis

import "slices"

// passes is how many times each partition of a spectrum may be refined.
const passes = 8

// The ways in which a residue lays out its vectors.
const (
	spread      = iota
	consecutive // each channel by itself
	interleaved // all channels as one
	layouts
)

// residue is the fine detail of spectra, in partitions that each have a class.
type residue struct {
	layout           int
	begin, end, size int
	classifier       *codebook
	books            [][passes]*codebook // by class; nil where a pass adds nothing

	classes [maxChannels][]uint8
	joined  []float32
}

func (s *setupReader) residue(res *residue) {
	res.layout, res.begin, res.end, res.size = s.below(16, layouts), s.read(24), s.read(24), s.read(24)+1
	res.books, res.classifier = make([][passes]*codebook, s.read(6)+1), s.book()
	used := make([]int, len(res.books))
	for class := range used {
		if used[class] = s.read(3); s.flag() {
			used[class] |= s.read(5) << 3
		}
	}
	for class := range used {
		for pass := range passes {
			if used[class]>>pass&1 == 1 {
				res.books[class][pass] = s.book()
				s.require(res.books[class][pass].values != nil)
			}
		}
	}
}

// decode adds to the spectra of some channels.
func (res *residue) decode(channels []*channel, r *bitReader) {
	spectra := make([][]float32, 0, maxChannels)
	for _, c := range channels {
		if c.coded {
			spectra = append(spectra, c.spectrum)
		}
	}
	if res.layout != interleaved || len(channels) == 1 || len(spectra) == 0 {
		res.fill(spectra, r)
		return
	}
	left, right := channels[0].spectrum, channels[1].spectrum
	res.joined = slices.Grow(res.joined[:0], 2*len(left))[:2*len(left)]
	joined := res.joined
	clear(joined)
	res.fill(append(spectra[:0], joined), r)
	for i := range left {
		left[i], right[i] = joined[2*i], joined[2*i+1]
	}
}

func (res *residue) fill(spectra [][]float32, r *bitReader) {
	if len(spectra) == 0 {
		return
	}
	partitions := (min(res.end, len(spectra[0])) - res.begin) / res.size
	for c := range spectra {
		res.classes[c] = res.classes[c][:0]
	}
	for pass := 0; pass < passes && !r.ended(); pass++ {
		for p := range partitions {
			if p == len(res.classes[0]) {
				for c := range spectra {
					res.classes[c] = res.classify(res.classes[c], r)
				}
			}
			for c, spectrum := range spectra {
				switch book := res.books[res.classes[c][p]][pass]; {
				case book == nil:
				case res.layout == spread:
					book.addSpread(spectrum[res.begin+p*res.size:][:res.size], r)
				default:
					book.addRun(spectrum[res.begin+p*res.size:][:res.size], r)
				}
			}
		}
	}
}

// classify appends the classes of the next partitions, which are the digits of one number.
func (res *residue) classify(classes []uint8, r *bitReader) []uint8 {
	digits, known := res.classifier.next(r), len(classes)
	for range res.classifier.dimensions {
		classes, digits = append(classes, uint8(digits%len(res.books))), digits/len(res.books)
	}
	slices.Reverse(classes[known:])
	return classes
}
