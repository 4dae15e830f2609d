package diagram

import (
	"bytes"
	"flag"
	"image"
	"image/draw"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/diagram/diagramtest"
	"reprise/timeline"
)

var update = flag.Bool("update", false, "rewrite the golden pictures")

func painted(s *Scene, scale float64) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, int(s.Width*scale), int(s.Height*scale)))
	Paint(picture, s, scale)
	return picture
}

func TestGoldenPictures(t *testing.T) {
	for name, change := range map[string]func(*timeline.Timeline, *View){
		"usual":       func(*timeline.Timeline, *View) {},
		"dark-zoomed": func(_ *timeline.Timeline, v *View) { v.Dark, v.From, v.To = true, 45*time.Second, 140*time.Second },
		"square-black-and-white": func(tl *timeline.Timeline, v *View) {
			tl.Shape, tl.BlackAndWhite, tl.ShowMarkerTimes, v.Peaks = timeline.Square, true, true, nil
		},
	} {
		t.Run(name, func(t *testing.T) {
			tl, view := diagramtest.Rondo(), usual()
			view.State = selecting(Item{Bubble, 6}, Item{Timepoint, 12}, Item{Marker, 1})
			change(tl, &view)
			got, path := painted(Lay(tl, view), 1), filepath.Join("testdata", name+".png")
			if *update {
				var file bytes.Buffer
				require.NoError(t, png.Encode(&file, got))
				require.NoError(t, os.WriteFile(path, file.Bytes(), 0o644))
			}
			content, err := os.ReadFile(path)
			require.NoError(t, err)
			golden, err := png.Decode(bytes.NewReader(content))
			require.NoError(t, err)
			want := image.NewRGBA(got.Rect)
			draw.Draw(want, want.Rect, golden, image.Point{}, draw.Src)
			differing := 0
			for i := range want.Pix {
				if math.Abs(float64(want.Pix[i])-float64(got.Pix[i])) > 8 {
					differing++
				}
			}
			// Processors round differently, which can move a glyph by a quarter of a pixel.
			assert.Less(t, differing, 200, "look at the picture that -update writes")
		})
	}
}

func TestAnArchCoversItsTrueArea(t *testing.T) {
	for _, o := range []Outline{{20, 220, 10, 90, 100, 80}, {20, 280, 10, 90, 60, 30}, {20, 28, 10, 90, 4, 10}, {20, 280, 10, 90, 130, 12}} {
		s := &Scene{Width: 300, Height: 100, Background: black, Arches: []Arch{{Outline: o, Fill: white, Stroke: white, StrokeWidth: 1}}}
		area, picture := 0.0, painted(s, 2)
		for i := 0; i < len(picture.Pix); i += 4 {
			area += float64(picture.Pix[i]) / 255 / 4
		}
		outer := o.shrink(-0.5)
		assert.InEpsilon(t, outer.width()*(outer.Bottom-outer.Top)-(2-math.Pi/2)*outer.RadiusX*outer.RadiusY, area, 0.005, "%v", o)
	}
}

func TestAShoulderLooksTheSameOnABubbleOfAnyWidth(t *testing.T) {
	shoulder := func(length timeline.Offset) []byte {
		view := View{Width: 400, Height: 300, To: time.Second}
		s := Lay(timeline.New("", timeline.Media{}, length), view)
		picture := painted(s, 1)
		require.Equal(t, opaque(timeline.Schemes()[0].Colors[0]), picture.RGBAAt(399, int(s.LineY)-10))
		return picture.Pix[:picture.PixOffset(0, int(s.LineY))]
	}
	assert.True(t, bytes.Equal(shoulder(2000), shoulder(100_000_000)))
}

func TestPaintFillsExactlyItsImage(t *testing.T) {
	forRandomScenes(t, func(seed uint64, _ *timeline.Timeline, s *Scene) {
		whole := image.NewRGBA(image.Rect(0, 0, 304, 204))
		part := whole.SubImage(whole.Rect.Inset(2)).(*image.RGBA)
		Paint(part, s, 0.5+float64(seed%8)/4)
		for i := 3; i < len(whole.Pix); i += 4 {
			if at := image.Pt(i/4%304, i/4/304); (whole.Pix[i] == 0xFF) != at.In(part.Rect) {
				t.Fatalf("seed %d: alpha %d at %v", seed, whole.Pix[i], at)
			}
		}
	})
}

func TestAViewOfNoSizeIsStillAScene(t *testing.T) {
	for _, size := range []float64{0, 1, 30} {
		s := Lay(diagramtest.Rondo(), View{Width: size, Height: size, Peaks: wave})
		assert.Equal(t, size == 0, len(painted(s, 1).Pix) == 0)
		assert.Equal(t, time.Minute, s.At(s.X(time.Minute)))
	}
}
