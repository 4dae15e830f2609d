package barlines

import (
	"bytes"
	"context"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
)

// engraved is what testdata/scores.ly writes, with "o" for each bar.
var engraved = map[string][]string{
	"solo":      {"|o|o|o|o|", "|o|o|o|", "|o|o|o|o|o|", "|o|o|o|"},
	"piano":     {"|o|:o|o|o:|o|", "|:o|o:|:o|o:|", "|o|o|o|o|o|", "|o|o|o|", "|o|o|o|"},
	"song":      {"|o|o|o|", "|o|o|o|o|"},
	"choir":     {"|o|o|o|", "|o|o|o|o|"},
	"orchestra": {"|o|o|o|", "|o|o|o|o|"},
	"asides":    {"|o|o|o|", "|o|o|o|o|"},
	"text":      nil,
}

func picture(t testing.TB, name string) *image.Gray {
	t.Helper()
	decoded, err := png.Decode(bytes.NewReader(fixture.Read(t, "testdata/"+name+".png")))
	require.NoError(t, err)
	page := image.NewGray(decoded.Bounds())
	draw.Draw(page, page.Rect, decoded, image.Point{}, draw.Src)
	return page
}

func written(systems []System) (lines []string) {
	dots := map[bool]string{true: ":"}
	for _, system := range systems {
		var signs []string
		for _, line := range system.Barlines {
			signs = append(signs, dots[line.Closes]+"|"+dots[line.Opens])
		}
		lines = append(lines, strings.Join(signs, "o"))
	}
	return lines
}

func TestEngravedScoresGiveTheirBarsAndRepeats(t *testing.T) {
	for name, want := range engraved {
		assert.Equal(t, want, written(systemsIn(picture(t, name))), name)
	}
}

func TestPoorScansGiveTheSameBarsAndNoFalseRepeats(t *testing.T) {
	for flaw, spoil := range flaws {
		for name, want := range engraved {
			t.Run(flaw+"/"+name, func(t *testing.T) {
				got := written(systemsIn(spoil(picture(t, name))))
				require.Len(t, got, len(want))
				for i := range want {
					assert.Regexp(t, "^"+strings.NewReplacer("|", `\|`, ":", ":?").Replace(want[i])+"$", got[i])
				}
			})
		}
	}
}

func TestBarsLieWhereTheEngraverOfTheSamplePutThem(t *testing.T) {
	records, checked := fixture.Sample(t), 0
	pages := map[string][]*catalog.Region{}
	for _, instantiation := range records.Instantiations {
		for _, binding := range instantiation.Bindings {
			if binding.Region != nil {
				name := catalog.Find(records.MediaObjects, binding.Interval.Media).Files[binding.Interval.Begin].Name
				pages[name] = append(pages[name], binding.Region)
			}
		}
	}
	for name, regions := range pages {
		var boxes []Box
		for _, system := range systemsOn(t, bookOf(t, fixture.SampleFile(t, name)), 0) {
			boxes = append(boxes, system.Bars()...)
		}
		for _, region := range regions {
			matches := 0
			for _, box := range boxes {
				if math.Abs(box.X+box.Width-region.X-region.Width) < 0.012 && box.Y > region.Y && box.Y+box.Height < region.Y+region.Height {
					matches++
				}
			}
			assert.Equal(t, 1, matches, "%s: %+v", name, *region)
			checked++
		}
	}
	assert.Greater(t, checked, 150)
}

func TestCoordinatesAreThoseOfTheSkewedPage(t *testing.T) {
	level := picture(t, "piano")
	want := systemsIn(level)
	for _, degrees := range []float64{-6, 2} {
		page, move := turned(level, degrees)
		onTurned := func(x, y float64) (float64, float64) {
			x, y = move(x*float64(level.Rect.Dx()), y*float64(level.Rect.Dy()))
			return x / float64(page.Rect.Dx()), y / float64(page.Rect.Dy())
		}
		got := systemsIn(page)
		require.Len(t, got, len(want))
		for i, system := range got {
			_, top := onTurned(want[i].Barlines[0].X, want[i].Top)
			_, bottom := onTurned(want[i].Barlines[0].X, want[i].Bottom)
			assert.InDelta(t, top, system.Top, 0.002)
			assert.InDelta(t, bottom, system.Bottom, 0.002)
			assert.InDelta(t, math.Tan(degrees*math.Pi/180)*float64(page.Rect.Dx())/float64(page.Rect.Dy()), system.Slope, 0.003)
			require.Len(t, system.Barlines, len(want[i].Barlines))
			for n, line := range want[i].Barlines {
				x, _ := onTurned(line.X, (want[i].Top+want[i].Bottom)/2)
				assert.InDelta(t, x, system.Barlines[n].X, 0.004)
			}
		}
	}
}

func TestBoxesHoldBothEndsOfASlopingBar(t *testing.T) {
	system := System{Top: 0.25, Bottom: 0.5, Slope: -0.25, Barlines: []Barline{{X: 0.25}, {X: 0.5}, {X: 1}}}
	assert.Equal(t, []Box{{0.25, 0.1875, 0.25, 0.3125}, {0.5, 0.0625, 0.5, 0.375}}, system.Bars())
}

func TestAnOpeningIsReadLeftPageFirst(t *testing.T) {
	left, right := picture(t, "song"), picture(t, "solo")
	page := blank(left.Rect.Dx()+right.Rect.Dx(), max(left.Rect.Dy(), right.Rect.Dy()))
	draw.Draw(page, left.Rect, left, image.Point{}, draw.Src)
	draw.Draw(page, right.Rect.Add(image.Pt(left.Rect.Dx(), 0)), right, image.Point{}, draw.Src)
	assert.Equal(t, append(engraved["song"], engraved["solo"]...), written(systemsIn(page)))
}

func TestPagesWithoutMusicGiveNone(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	ink := func(inked func(x, y int) bool) image.Image {
		return redrawn(blank(900, 700), func(x, y int, _ float64) float64 { return map[bool]float64{false: 255}[inked(x, y)] })
	}
	for name, page := range map[string]image.Image{
		"no pixels": blank(0, 0), "one pixel": blank(1, 1), "one row": blank(5000, 1), "one column": blank(1, 5000),
		"white": blank(900, 700), "black": image.NewGray(image.Rect(0, 0, 900, 700)), "clear": image.NewNRGBA(image.Rect(5, 5, 900, 700)),
		"noise":            ink(func(int, int) bool { return random.IntN(3) == 0 }),
		"squared paper":    ink(func(x, y int) bool { return x%14 == 0 || y%14 == 0 }),
		"manuscript paper": ink(func(x, y int) bool { return x > 50 && x < 850 && y%12 == 0 && y%144 > 80 }),
		"table of four rows": ink(func(x, y int) bool {
			return x >= 100 && x <= 800 && y >= 100 && y <= 180 && (y%20 == 0 || x%100 == 0 || x%100 < 60 && x%6 == 0 && y%20 > 5 && y%20 < 15)
		}),
		"halftone": ink(func(x, y int) bool {
			return math.Hypot(float64(x%8)-3.5, float64(y%8)-3.5) < 2.5+2.5*math.Sin(float64(x)/130)*math.Cos(float64(y)/20)
		}),
	} {
		assert.Empty(t, systemsIn(page), name)
	}
}

func TestAnyKindOfPictureIsRead(t *testing.T) {
	grey := picture(t, "solo")
	inkOnly := image.NewNRGBA(grey.Rect.Add(image.Pt(-30, 70)))
	for i, value := range grey.Pix {
		inkOnly.SetNRGBA(i%grey.Stride-30, i/grey.Stride+70, color.NRGBA{A: ^value})
	}
	assert.Equal(t, systemsIn(grey), systemsIn(inkOnly))
}

func TestScrapsOfMusicGiveWellFormedSystems(t *testing.T) {
	random, page, found := rand.New(rand.NewPCG(3, 4)), picture(t, "piano"), 0
	for range 40 {
		w, h := page.Rect.Dx(), page.Rect.Dy()
		scrap := image.Rect(random.IntN(w), random.IntN(h), random.IntN(w), random.IntN(h))
		for _, system := range systemsIn(page.SubImage(scrap)) {
			found++
			require.NotEmpty(t, system.Bars(), scrap)
			for _, box := range system.Bars() {
				assert.True(t, box.X >= 0 && box.Y >= 0 && box.Width > 0 && box.Height > 0 && box.X+box.Width <= 1+1e-9 && box.Y+box.Height <= 1+1e-9,
					"%v of %v", box, scrap)
			}
		}
	}
	assert.Greater(t, found, 10)
}

func TestOnPageLooksCloserAtTinyStaves(t *testing.T) {
	music, page := picture(t, "solo"), blank(1300, 5200)
	draw.Draw(page, music.Rect, music, image.Point{}, draw.Src)
	var file bytes.Buffer
	require.NoError(t, png.Encode(&file, page))
	assert.Equal(t, engraved["solo"], written(systemsOn(t, bookOf(t, file.Bytes()), 0)))
}

func TestOnPageReportsFailure(t *testing.T) {
	book := bookOf(t, fixture.Read(t, "testdata/solo.png"))
	_, err := OnPage(t.Context(), book, 1)
	assert.EqualError(t, err, "there is no page 2 of 1")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = OnPage(cancelled, book, 0)
	assert.ErrorIs(t, err, context.Canceled)
}

func systemsIn(page image.Image) []System {
	ink := inkOf(page)
	return detect(ink, survey(ink))
}
