package export

import (
	"context"
	"image"
	"image/draw"
	"image/png"
	"io"

	"reprise/internal/diagram"
)

// pngScale keeps a picture sharp on a slide or a fine screen.
const pngScale = 2

func (j *job) writePNG(ctx context.Context, out io.Writer) error {
	s := j.sheet(ctx)
	picture := image.NewRGBA(image.Rect(0, 0, int(s.Width*pngScale), int(s.height()*pngScale)))
	draw.Draw(picture, picture.Rect, image.NewUniform(s.Background), image.Point{}, draw.Src)
	below := picture.Rect
	below.Min.Y = int(s.top * pngScale)
	diagram.Paint(picture.SubImage(below).(*image.RGBA), s.Scene, pngScale)
	for _, label := range s.title {
		label.Draw(picture, label.X*pngScale, label.Y*pngScale, label.Size*pngScale, label.Ink)
		j.checkFonts(label.Line)
	}
	for _, label := range s.Labels {
		j.checkFonts(label.Line)
	}
	return png.Encode(out, picture)
}
