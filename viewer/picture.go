package viewer

import (
	"context"
	"errors"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"math"
	"strings"

	"golang.org/x/image/tiff"
)

// maxPagePixels keeps a small file that claims a huge size from using up memory.
const maxPagePixels = 200_000_000

// storedImage is the undecoded picture of a page.
type storedImage interface {
	size() (image.Point, error)
	// pixelHeight is a pixel's height over its width.
	pixelHeight() float64
	// decode is called only once size has been found to be within the limit.
	decode() (image.Image, error)
}

// wholeImage is a file of one picture.
type wholeImage struct {
	file       *watchedFile
	readConfig func(io.Reader) (image.Config, error)
	read       func(io.Reader) (image.Image, error)
}

func (w wholeImage) size() (image.Point, error) {
	config, err := w.readConfig(w.file.reader())
	return image.Pt(config.Width, config.Height), err
}

func (wholeImage) pixelHeight() float64 { return 1 }

func (w wholeImage) decode() (image.Image, error) { return w.read(w.file.reader()) }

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
	storedImage
	orientation orientation
}

func openPicture(file *watchedFile, format Format) (document, error) {
	doc := &pictureDocument{file: file, format: format}
	switch format {
	case PNG:
		doc.pages = []picturePage{{storedImage: wholeImage{file, png.DecodeConfig, png.Decode}}}
	case JPEG:
		doc.pages = []picturePage{{wholeImage{file, jpeg.DecodeConfig, jpeg.Decode}, jpegOrientation(file.reader())}}
	default:
		var err error
		if doc.pages, err = tiffPages(file.reader()); errors.As(err, new(tiff.UnsupportedError)) {
			return nil, doc.fault(err)
		} else if err != nil {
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
	size, err := d.pages[page].size()
	if err != nil {
		return nil, d.fault(err)
	}
	if size.X < 1 || size.Y < 1 {
		return nil, d.file.blame(ErrDamaged, "the page has no pixels")
	}
	if float64(size.X)*float64(size.Y) > maxPagePixels {
		return nil, d.file.blame(ErrUnsupported, "the page is %d × %d pixels, and the limit is %d megapixels",
			size.X, size.Y, maxPagePixels/1_000_000)
	}
	picture, err := d.pages[page].decode()
	if err != nil {
		return nil, d.fault(err)
	}
	return picture, nil
}

func (d *pictureDocument) fault(err error) error {
	const refusal = "this kind of %s cannot be read (%s); save it as PNG"
	name := strings.ToUpper(strings.TrimPrefix(string(d.format), "image/"))
	if feature, ok := errors.AsType[tiff.UnsupportedError](err); ok {
		return d.file.blame(ErrUnsupported, refusal, name, string(feature))
	}
	if feature, ok := errors.AsType[jpeg.UnsupportedError](err); ok {
		return d.file.blame(ErrUnsupported, refusal, name, string(feature))
	}
	return d.file.blame(ErrDamaged, "the %s is cut short or broken (%v)", name, err)
}

func (d *pictureDocument) render(page int, box image.Point) (*image.RGBA, error) {
	picture, err := d.decode(page)
	if err != nil {
		return nil, err
	}
	turn, full := d.pages[page].orientation, squared(picture.Bounds().Size(), d.pages[page].pixelHeight())
	size := renderSize(float64(full.X), float64(full.Y), turn.size(box))
	if size.X > full.X || size.Y > full.Y {
		size = full
	}
	return turn.apply(shrink(picture, size, image.Rectangle{Max: size})), nil
}

// squared gives the least size in square pixels that loses no detail.
func squared(size image.Point, pixelHeight float64) image.Point {
	return image.Pt(int(math.Round(float64(size.X)/min(pixelHeight, 1))), int(math.Round(float64(size.Y)*max(pixelHeight, 1))))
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
