package diagram

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"reprise/internal/diagram/diagramtest"
)

func wave(from, to time.Duration, columns int) []Peak {
	peaks := make([]Peak, columns)
	for i := range peaks {
		at := from.Seconds() + (to-from).Seconds()*float64(i)/float64(columns)
		level := float32((0.35 + 0.25*math.Sin(at/7)) * (0.6 + 0.3*math.Sin(at*5)*math.Sin(at*1.3)))
		peaks[i] = Peak{-level, level}
	}
	return peaks
}

func BenchmarkLayAndPaint(b *testing.B) {
	for _, bubbles := range []int{2000, 20_000} {
		t := diagramtest.Random(rand.New(rand.NewPCG(1, 1)), bubbles, 75*60_000)
		t.ShowTimes = true
		for _, shown := range []time.Duration{time.Minute, 10 * time.Minute, 75 * time.Minute} {
			b.Run(fmt.Sprintf("%d/%v", bubbles, shown), func(b *testing.B) {
				from := (75*time.Minute - shown) / 2
				view := View{Width: 1120, Height: 330, From: from, To: from + shown, Peaks: wave}
				dst := image.NewRGBA(image.Rect(0, 0, 1120, 330))
				for b.Loop() {
					Paint(dst, Lay(t, view), 1)
				}
			})
		}
	}
}
