package vorbis

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// packetOf packs a string of 0s and 1s, first bit first.
func packetOf(bits string) *bitReader {
	packet := make([]byte, (len(bits)+7)/8)
	for i, bit := range []byte(bits) {
		packet[i/8] |= (bit - '0') << (i % 8)
	}
	r := &bitReader{}
	r.load(packet)
	return r
}

func TestEachEntryTakesTheLowestFreeCode(t *testing.T) {
	var h huffman
	require.True(t, h.assign([]uint8{2, 0, 12, 3, 1, 12}))
	r := packetOf("1" + "010000000001" + "00" + "011" + "010000000000" + "010100000000")
	for _, entry := range []int{4, 5, 0, 3, 2} {
		assert.Equal(t, entry, h.next(r))
	}
	require.False(t, r.ended())
	h.next(r)
	assert.True(t, r.ended(), "bits that are no code end the packet")
	assert.False(t, new(huffman).assign([]uint8{1, 2, 1}), "there is no third code")
}

func TestALatticeHasAsManyValuesAsFit(t *testing.T) {
	for power := 1; power <= 8; power++ {
		for root := 2; root < 18 && math.Pow(float64(root), float64(power)) < 1<<24; root++ {
			entries := int(math.Pow(float64(root), float64(power)))
			assert.Equal(t, root, wholeRoot(entries, power))
			assert.Equal(t, root-1, wholeRoot(entries-1, power))
		}
	}
	assert.Equal(t, 1, wholeRoot(60, 65535))
}

func TestVectorsAreLaidOutUntilThePacketEnds(t *testing.T) {
	book := codebook{dimensions: 2, values: []float32{1, 2, 30, 40}}
	require.True(t, book.assign([]uint8{4, 4}))
	run, spread := make([]float32, 6), make([]float32, 6)
	book.addRun(run, packetOf("00010000"))
	book.addSpread(spread, packetOf("00010000"))
	assert.Equal(t, []float32{30, 40, 1, 2, 0, 0}, run)
	assert.Equal(t, []float32{30, 1, 0, 40, 2, 0}, spread)
}

func TestAFloorsLinesAreThoseOfWholeNumbers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		run, from, to := 1+random.IntN(1<<random.IntN(16)), random.IntN(256), random.IntN(256)
		f := floor{scale: 1, posts: []post{{x: 0}, {x: run}}, order: []int{0, 1}}
		got, want := make([]float32, 4096), make([]float32, 4096)
		for x := range got {
			got[x], want[x] = 1, gains()[from+(to-from)*min(x, run)/run]
		}
		f.shape(got, []height{{from, true}, {to, true}})
		require.Equal(t, want, got, "%d to %d over %d", from, to, run)
	}
}
