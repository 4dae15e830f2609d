package viewer

import (
	"context"
	"errors"
	"image"
	"image/jpeg"
	"image/png"
	"io"

	"golang.org/x/image/tiff"
)

// maxPagePixels keeps a small file that claims a huge size from using up memory.
const maxPagePixels = 200_000_000

type codec struct {
	name   string
	config func(io.Reader) (image.Config, error)
	decode func(io.Reader) (image.Image, error)
}

var codecs = map[Format]codec{
	PNG:  {"PNG", png.DecodeConfig, png.Decode},
	JPEG: {"JPEG", jpeg.DecodeConfig, jpeg.Decode},
	TIFF: {"TIFF", tiff.DecodeConfig, tiff.Decode},
}

// pictureDocument is a PNG or JPEG of one page, or a TIFF of any number.
type pictureDocument struct {
	file   *watchedFile
	format Format
	pages  []picturePage
	// zoomed is the page last drawn in part, since panning soon asks for another part.
	zoomed     image.Image
	zoomedPage int
}

type picturePage struct {
	// bytes is a file whose first image is this page.
	bytes       *io.SectionReader
	orientation orientation
}

func openPicture(file *watchedFile, format Format) (document, error) {
	doc := &pictureDocument{file: file, format: format, pages: []picturePage{{bytes: file.reader()}}}
	switch format {
	case JPEG:
		doc.pages[0].orientation = jpegOrientation(file.reader())
	case TIFF:
		var err error
		if doc.pages, err = tiffPages(file.reader()); err != nil {
			return nil, file.blame(ErrDamaged, "the TIFF's list of pages is cut short or broken")
		}
	}
	return doc, nil
}

func (d *pictureDocument) close() {}

func (d *pictureDocument) bloated() bool { return false }

func (d *pictureDocument) decode(page int) (image.Image, error) {
	if page >= len(d.pages) {
		return nil, d.file.blame(ErrDamaged, "it has no page %d", page+1)
	}
	codec, bytes := codecs[d.format], d.pages[page].bytes
	config, err := codec.config(io.NewSectionReader(bytes, 0, bytes.Size()))
	if err != nil {
		return nil, d.fault(err)
	}
	if config.Width < 1 || config.Height < 1 {
		return nil, d.file.blame(ErrDamaged, "the page has no pixels")
	}
	if int64(config.Width)*int64(config.Height) > maxPagePixels {
		return nil, d.file.blame(ErrUnsupported, "the page is %d × %d pixels, and the limit is %d megapixels",
			config.Width, config.Height, maxPagePixels/1_000_000)
	}
	picture, err := codec.decode(io.NewSectionReader(bytes, 0, bytes.Size()))
	if err != nil {
		return nil, d.fault(err)
	}
	return picture, nil
}

func (d *pictureDocument) fault(err error) error {
	name := codecs[d.format].name
	if errors.As(err, new(tiff.UnsupportedError)) || errors.As(err, new(jpeg.UnsupportedError)) {
		return d.file.blame(ErrUnsupported, "this kind of %s cannot be read (%v); save it as PNG", name, err)
	}
	return d.file.blame(ErrDamaged, "the %s is cut short or broken (%v)", name, err)
}

func (d *pictureDocument) render(page int, box image.Point) (*image.RGBA, error) {
	picture, err := d.decode(page)
	if err != nil {
		return nil, err
	}
	turn, full := d.pages[page].orientation, picture.Bounds().Size()
	size := renderSize(float64(full.X), float64(full.Y), turn.size(box))
	if size.X > full.X || size.Y > full.Y {
		size = full
	}
	return turn.apply(shrink(picture, size, image.Rectangle{Max: size})), nil
}

func (d *pictureDocument) renderPart(page int, size image.Point, part image.Rectangle) (*image.RGBA, error) {
	if d.zoomed == nil || d.zoomedPage != page {
		d.zoomed = nil
		picture, err := d.decode(page)
		if err != nil {
			return nil, err
		}
		d.zoomed, d.zoomedPage = picture, page
	}
	turn, scale := d.pages[page].orientation, shrink
	if turn.size(size).X > d.zoomed.Bounds().Dx() {
		scale = enlarge
	}
	return turn.apply(scale(d.zoomed, turn.size(size), turn.stored(part, size))), nil
}

func (d *pictureDocument) inspect(ctx context.Context) (Contents, error) {
	for page := range d.pages {
		if err := ctx.Err(); err != nil {
			return Contents{}, err
		}
		if _, err := d.decode(page); err != nil {
			return Contents{}, err
		}
	}
	return Contents{Format: d.format, Labels: make([]string, len(d.pages))}, nil
}
