package main

import (
	"bytes"
	"embed"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
)

//go:embed scores
var sources embed.FS

// engrave typesets a piece in dir, and gives its score and the paths of its pages.
func engrave(name, dir string) (*score, []string, error) {
	sourceDir := filepath.Join(dir, name+"-source")
	if err := os.CopyFS(sourceDir, sources); err != nil {
		return nil, nil, err
	}
	base := filepath.Join(dir, name)
	// A failed bar check is only a warning, but it means a wrong rhythm.
	if _, err := runTool("lilypond", "--loglevel=WARN", "-dwarning-as-error", "-dno-point-and-click",
		"-o", base, filepath.Join(sourceDir, "scores", name+".ly")); err != nil {
		return nil, nil, err
	}
	report, err := os.ReadFile(base + ".jsonl")
	if err != nil {
		return nil, nil, err
	}
	reported, err := readFacts(bytes.NewReader(report))
	if err != nil {
		return nil, nil, err
	}
	s, err := newScore(reported)
	if err != nil {
		return nil, nil, err
	}
	pages := make([]string, s.bars[len(s.bars)-1].page+1)
	for i := range pages {
		if pages[i], err = rasterize(base, i+1); err != nil {
			return nil, nil, err
		}
	}
	return s, pages, nil
}

// rasterize turns a page of base.pdf, counted from 1, into a PNG file.
func rasterize(base string, page int) (string, error) {
	number := fmt.Sprint(page)
	stem := base + "-page-" + number
	if _, err := runTool("pdftoppm", "-r", "300", "-gray", "-png", "-singlefile",
		"-f", number, "-l", number, base+".pdf", stem); err != nil {
		return "", err
	}
	path := stem + ".png"
	full, err := readPNG(path)
	if err != nil {
		return "", err
	}
	return path, writePNG(path, sixteenGreys(full))
}

// sixteenGreys keeps the anti-aliasing at four bits a pixel.
func sixteenGreys(page image.Image) *image.Paletted {
	const step = 255 / 15
	palette := make(color.Palette, 16)
	for i := range palette {
		palette[i] = color.Gray{Y: uint8(i * step)}
	}
	bounds := page.Bounds()
	reduced := image.NewPaletted(bounds, palette)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			grey, _, _, _ := page.At(x, y).RGBA()
			reduced.SetColorIndex(x, y, uint8((grey>>8+step/2)/step))
		}
	}
	return reduced
}

func readPNG(path string) (image.Image, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return png.Decode(bytes.NewReader(data))
}

func writePNG(path string, picture image.Image) error {
	var data bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	if err := encoder.Encode(&data, picture); err != nil {
		return err
	}
	return os.WriteFile(path, data.Bytes(), 0o644)
}
