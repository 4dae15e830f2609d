package client

import (
	"bufio"
	"context"
	"fmt"
	"image"
	_ "image/jpeg" // the formats of covers
	_ "image/png"

	"golang.org/x/image/draw"

	"reprise/internal/catalog"
)

const maxCoverMegapixels = 50

// Cover gives a container's cover art, at most size pixels a side, or nil if it has none.
func (c *Client) Cover(ctx context.Context, opened Opened, size int) (image.Image, error) {
	if opened.Container == nil || opened.Container.Cover == nil || size < 1 {
		return nil, nil
	}
	file := catalog.FileInfo{Name: "the cover", SHA256: opened.Container.Cover.SHA256, Size: opened.Container.Cover.Size}
	header, _, err := image.DecodeConfig(bufio.NewReader(c.bytes(ctx, file)))
	if err != nil {
		return nil, fmt.Errorf("the cover cannot be read: %w", err)
	}
	width, height := header.Width, header.Height
	if int64(width)*int64(height) > maxCoverMegapixels*1e6 {
		return nil, fmt.Errorf("the cover is larger than the limit of %d megapixels", maxCoverMegapixels)
	}
	whole, _, err := image.Decode(bufio.NewReader(c.bytes(ctx, file)))
	if err != nil {
		return nil, fmt.Errorf("the cover cannot be read: %w", err)
	}
	longer := max(width, height)
	if longer <= size {
		return whole, nil
	}
	small := image.NewRGBA(image.Rect(0, 0, max(width*size/longer, 1), max(height*size/longer, 1)))
	draw.BiLinear.Scale(small, small.Bounds(), whole, whole.Bounds(), draw.Src, nil)
	return small, nil
}
