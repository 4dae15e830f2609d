package decode

import (
	"sort"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestNarrowEndsNearTheSampleHoweverUnevenTheFile(t *testing.T) {
	t.Parallel()
	const maxFrame = 20_000
	rng := seeded()
	for range 200 {
		points := []point{{}}
		for range 1 + rng.IntN(8) {
			size := 10 + rng.Int64N(maxFrame)>>rng.IntN(12)
			for range 1 + rng.IntN(5000) {
				last := points[len(points)-1]
				points = append(points, point{last.sample + 4096, last.offset + size})
			}
		}
		end := points[len(points)-1]
		sample := rng.Int64N(end.sample)
		probes := 0
		got := narrow(points[0], end, sample, func(from, to int64) (point, bool) {
			probes++
			p := points[sort.Search(len(points), func(i int) bool { return points[i].offset >= from })]
			return p, p.offset < to
		})
		require.LessOrEqual(t, got.sample, sample)
		require.LessOrEqual(t, points[sample/4096].offset-got.offset, int64(walkSpan))
		require.LessOrEqual(t, probes, 34)
	}
}
