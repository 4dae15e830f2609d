package barlines

import (
	"image"
	"math"
	"math/rand/v2"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
)

// flaws are the ways in which a scan differs from the engraving.
var flaws = map[string]func(*image.Gray) *image.Gray{
	"skewed": func(page *image.Gray) *image.Gray {
		page, _ = turned(page, -4)
		return page
	},
	"curved": func(page *image.Gray) *image.Gray {
		source := plane{page.Rect.Dx(), page.Rect.Dy(), page.Pix}
		return redrawn(page, func(x, y int, _ float64) float64 {
			sag := 18 * math.Pow(share(x, source.w), 3)
			return float64(source.between(float64(x), max(float64(y)-sag, 0)))
		})
	},
	"grey and unevenly lit": func(page *image.Gray) *image.Gray {
		random := rand.New(rand.NewPCG(5, 6))
		return redrawn(page, func(x, _ int, value float64) float64 {
			return (90+value*0.45)*(1-0.45*share(x, page.Rect.Dx())) + 3*random.NormFloat64()
		})
	},
	"speckled": func(page *image.Gray) *image.Gray {
		random := rand.New(rand.NewPCG(7, 8))
		return redrawn(scaled(page, 1.5), func(_, _ int, value float64) float64 {
			if random.IntN(50) == 0 {
				return 255 - value
			}
			return value
		})
	},
	"with a dark border": func(page *image.Gray) *image.Gray {
		return redrawn(page, func(x, y int, value float64) float64 {
			if !image.Pt(x, y).In(page.Rect.Inset(34)) {
				return 15
			}
			return value
		})
	},
	"coarse": func(page *image.Gray) *image.Gray { return scaled(page, 0.7) },
	"fine and black and white": func(page *image.Gray) *image.Gray {
		return redrawn(scaled(page, 2.5), func(_, _ int, value float64) float64 { return 1000 * (value - 160) })
	},
}

func blank(w, h int) *image.Gray {
	page := image.NewGray(image.Rect(0, 0, w, h))
	draw.Draw(page, page.Rect, image.White, image.Point{}, draw.Src)
	return page
}

func redrawn(page *image.Gray, shade func(x, y int, value float64) float64) *image.Gray {
	result := image.NewGray(page.Rect)
	for i, value := range page.Pix {
		result.Pix[i] = uint8(within(shade(i%page.Stride, i/page.Stride, float64(value)), 0, 255))
	}
	return result
}

func scaled(page *image.Gray, by float64) *image.Gray {
	result := image.NewRGBA(image.Rect(0, 0, round(by*float64(page.Rect.Dx())), round(by*float64(page.Rect.Dy()))))
	draw.BiLinear.Scale(result, result.Rect, page, page.Rect, draw.Src, nil)
	return &image.Gray{Pix: greyOf(result).pix, Stride: result.Rect.Dx(), Rect: result.Rect}
}

// turned gives the page turned clockwise, and where each of its points has gone.
func turned(page *image.Gray, degrees float64) (*image.Gray, func(x, y float64) (float64, float64)) {
	const margin = 130
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	result := blank(page.Rect.Dx()+2*margin, page.Rect.Dy()+2*margin)
	draw.ApproxBiLinear.Transform(result, f64.Aff3{cos, -sin, margin, sin, cos, margin}, page, page.Rect, draw.Src, nil)
	return result, func(x, y float64) (float64, float64) { return cos*x - sin*y + margin, sin*x + cos*y + margin }
}
