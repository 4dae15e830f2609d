package search

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestSlotsKeepTheirMembersAsTheyGrowDenseAndEmpty(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	var set slots
	want, wasDense := make([]uint8, blockSize), false
	for _, share := range []float64{0.001, 0.03, 0.05, 0.07, 0.5, 1, 0.01, 0} {
		var removed, added []slot
		members := 0
		for at := range slot(blockSize) {
			switch in := r.Float64() < share; {
			case in && want[at] == 0:
				added, want[at] = append(added, at), 1
			case !in && want[at] == 1:
				removed, want[at] = append(removed, at), 0
			}
			members += int(want[at])
		}
		set = set.edited(nil, removed, added)
		got := make([]uint8, blockSize)
		orInto(got, set, 1)
		require.Equal(t, want, got, share)
		require.Equal(t, members, set.count())
		wasDense = wasDense || set.isBitmap()
	}
	require.True(t, wasDense)
	require.Empty(t, set)
}
