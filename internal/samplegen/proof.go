package main

import (
	"image"
	"image/color"
	"image/draw"
	"os"
	"path/filepath"
)

// writeProofs tints neighbouring bars differently, so that a gap, an overlap
// or a missed barline shows at a glance.
func writeProofs(bars []bar, pages []string, dir string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	tints := []color.NRGBA{{R: 255, G: 140, A: 60}, {G: 120, B: 255, A: 60}}
	for index, path := range pages {
		page, err := readPNG(path)
		if err != nil {
			return err
		}
		proof := image.NewRGBA(page.Bounds())
		draw.Draw(proof, proof.Rect, page, image.Point{}, draw.Src)
		width, height := float64(proof.Rect.Dx()), float64(proof.Rect.Dy())
		for i, b := range bars {
			if r := b.region; b.page == index {
				box := image.Rect(int(r.X*width), int(r.Y*height), int((r.X+r.Width)*width), int((r.Y+r.Height)*height))
				draw.Draw(proof, box, image.NewUniform(tints[i%len(tints)]), image.Point{}, draw.Over)
			}
		}
		if err := writePNG(filepath.Join(dir, filepath.Base(path)), proof); err != nil {
			return err
		}
	}
	return nil
}
