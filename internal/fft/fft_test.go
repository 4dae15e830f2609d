package fft

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func noise(size int) []complex128 {
	random, data := rand.New(rand.NewPCG(1, 2)), make([]complex128, size)
	for i := range data {
		data[i] = complex(random.NormFloat64(), random.NormFloat64())
	}
	return data
}

func TestForwardAgreesWithTheDefinition(t *testing.T) {
	for size := 4; size <= 1024; size *= 2 {
		data := noise(size)
		got := slices.Clone(data)
		New(size).Forward(got)
		for bin := range got {
			var want complex128
			for i, x := range data {
				want += x * cmplx.Rect(1, -2*math.Pi*float64(bin*i%size)/float64(size))
			}
			require.Less(t, cmplx.Abs(got[bin]-want), 1e-10, "bin %d of %d", bin, size)
		}
	}
}

func BenchmarkForward(b *testing.B) {
	plan, data, work := New(4096), noise(4096), make([]complex128, 4096)
	for b.Loop() {
		copy(work, data)
		plan.Forward(work)
	}
}
