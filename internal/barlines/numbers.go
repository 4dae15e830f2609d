package barlines

import (
	"cmp"
	"math"
	"slices"
)

func within[T cmp.Ordered](value, least, most T) T { return min(max(value, least), most) }

func round(value float64) int { return int(math.Floor(value + 0.5)) }

// ramp goes from 0 at one value to 1 at another, which may be the lesser.
func ramp(value, zeroAt, oneAt float64) float64 { return within((value-zeroAt)/(oneAt-zeroAt), 0, 1) }

func share(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }

// quantile gives the value that a fraction of the values lie below, or 0 if there are none.
func quantile(values []float64, fraction float64) float64 {
	if len(values) == 0 {
		return 0
	}
	sorted := slices.Clone(values)
	slices.Sort(sorted)
	return sorted[min(int(fraction*float64(len(sorted))), len(sorted)-1)]
}

func median(values []float64) float64 { return quantile(values, 0.5) }

// histogram counts the pixels of each level.
type histogram [256]int

func (h *histogram) quantile(fraction float64) uint8 {
	total := 0
	for _, count := range h {
		total += count
	}
	left := int(fraction * float64(total))
	for level, count := range h {
		if left -= count; left < 0 {
			return uint8(level)
		}
	}
	return 0
}
