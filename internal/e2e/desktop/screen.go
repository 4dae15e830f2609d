//go:build linux

package desktop

import (
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/png"
	"os"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
)

// screen is Xvfb's frame buffer, mapped live, so that a change is seen within a millisecond.
type screen struct {
	pixels []byte
	stride int
	bounds image.Rectangle
}

func mapScreen(t testing.TB, path string) *screen {
	file, err := os.Open(path)
	require.NoError(t, err)
	info, err := file.Stat()
	require.NoError(t, err)
	dump, err := syscall.Mmap(int(file.Fd()), 0, int(info.Size()), syscall.PROT_READ, syscall.MAP_SHARED)
	require.NoError(t, errors.Join(err, file.Close()))
	t.Cleanup(func() { _ = syscall.Munmap(dump) })

	// The fields of an XWD header, which a colour table follows.
	const headerSize, width, height, bytesPerLine, colours, colourSize = 0, 4, 5, 12, 19, 12
	field := func(index int) int { return int(binary.BigEndian.Uint32(dump[4*index:])) }
	return &screen{dump[field(headerSize)+field(colours)*colourSize:], field(bytesPerLine), image.Rect(0, 0, field(width), field(height))}
}

func (s *screen) capture(area image.Rectangle) *image.RGBA {
	picture := image.NewRGBA(area)
	area = area.Intersect(s.bounds)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			bgr := s.pixels[y*s.stride+4*x:]
			picture.SetRGBA(x, y, color.RGBA{bgr[2], bgr[1], bgr[0], 0xFF})
		}
	}
	return picture
}

// keep saves the screen where it outlives the test, and gives the path.
func (s *screen) keep() string {
	file, err := os.CreateTemp("", "reprise-failure-*.png")
	if err == nil {
		err = errors.Join(png.Encode(file, s.capture(s.bounds)), file.Close())
	}
	if err != nil {
		return "no file (" + err.Error() + ")"
	}
	return file.Name()
}

// Capture copies an area of the screen. The picture keeps the screen's coordinates.
func (d *Desktop) Capture(area image.Rectangle) *image.RGBA { return d.screen.capture(area) }
