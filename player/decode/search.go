package decode

const (
	// walkSpan is the distance in bytes that is cheaper to read than to search.
	walkSpan = 48 << 10
	// trustedGuesses is how many interpolations are tried before every other
	// guess becomes a midpoint, which bounds the search on an uneven file.
	trustedGuesses = 4
	// maxFalseStarts is how many things that only look like a frame or page a
	// search will check. Each costs a checksum, and chance makes few.
	maxFalseStarts = 64
)

// A prober returns the first point whose offset is in [from, to).
type prober func(from, to int64) (point, bool)

// narrow returns a point at or shortly before sample, which lies between lo and hi.
func narrow(lo, hi point, sample int64, probe prober) point {
	for step := 0; hi.offset-lo.offset > walkSpan && lo.sample < sample; step++ {
		span := hi.offset - lo.offset
		ahead := span / 2
		if (step < trustedGuesses || step%2 == 1) && hi.sample > sample {
			share := float64(sample-lo.sample) / float64(hi.sample-lo.sample)
			// Aim short, as the point wanted is the one before the sample.
			ahead = min(max(int64(share*float64(span))-walkSpan/2, walkSpan), span-walkSpan/2)
		}
		guess := lo.offset + ahead
		switch p, ok := probe(guess, hi.offset); {
		case !ok:
			hi.offset = guess
		case p.sample <= sample:
			lo = p
		default:
			hi = point{p.sample, guess}
		}
	}
	return lo
}

// searchBack calls try on ever earlier and longer stretches of [start, end)
// until it succeeds.
func searchBack(start, end int64, try func(from, to int64) bool) {
	for span := int64(playReadAhead); end > start; span *= 2 {
		from := max(start, end-span)
		if try(from, end) {
			return
		}
		end = from
	}
}
