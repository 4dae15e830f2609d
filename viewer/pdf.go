package viewer

import (
	"bytes"
	"context"
	"errors"
	"image"
	"strings"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdferrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

type pdfDocument struct {
	file   *watchedFile
	engine pdfium.Pdfium
	handle references.FPDF_DOCUMENT
	// readToOpen is what opening the file again would cost.
	readToOpen int64
}

func openPDF(file *watchedFile) (document, error) {
	engine, err := newPDFium()
	if err != nil {
		return nil, err
	}
	opened, err := engine.OpenDocument(&requests.OpenDocument{FileReader: file.reader(), FileReaderSize: file.file.Size()})
	if err != nil {
		_ = engine.Close()
		if errors.Is(err, pdferrors.ErrPassword) || errors.Is(err, pdferrors.ErrSecurity) {
			return nil, file.blame(ErrUnsupported, "the PDF is protected by a password; save a copy without one")
		}
		return nil, file.blame(ErrDamaged, "the PDF is cut short or its structure is broken")
	}
	return &pdfDocument{file: file, engine: engine, handle: opened.Document, readToOpen: file.read}, nil
}

func (d *pdfDocument) close() { _ = d.engine.Close() }

func (d *pdfDocument) page(index int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: index}}
}

// bloated is needed because PDFium keeps every scan that it has read until the file is closed.
func (d *pdfDocument) bloated() bool { return d.file.read-d.readToOpen > 24<<20 }

func (d *pdfDocument) render(page int, box image.Point) (*image.RGBA, error) {
	points, err := d.engine.GetPageSize(&requests.GetPageSize{Page: d.page(page)})
	if err != nil {
		return nil, d.fault(page, err)
	}
	size := renderSize(points.Width, points.Height, box)
	return d.renderPart(page, size, image.Rectangle{Max: size})
}

func (d *pdfDocument) renderPart(page int, size image.Point, part image.Rectangle) (*image.RGBA, error) {
	picture, err := d.draw(d.page(page), size, part)
	if err != nil || d.file.err != nil {
		return nil, d.fault(page, err)
	}
	return picture, nil
}

func (d *pdfDocument) fault(page int, err error) error {
	return d.file.blame(ErrDamaged, "page %d of the PDF cannot be drawn (%v)", page+1, err)
}

// draw uses PDFium's own calls because the wrapper's leave some pages transparent.
func (d *pdfDocument) draw(page requests.Page, whole image.Point, part image.Rectangle) (*image.RGBA, error) {
	size := part.Size()
	made, err := d.engine.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: size.X, Height: size.Y, Alpha: 1})
	if err != nil {
		return nil, err
	}
	defer func() { _, _ = d.engine.FPDFBitmap_Destroy(&requests.FPDFBitmap_Destroy{Bitmap: made.Bitmap}) }()

	const white = 0xFFFFFFFF
	fill := &requests.FPDFBitmap_FillRect{Bitmap: made.Bitmap, Width: size.X, Height: size.Y, Color: white}
	if _, err := d.engine.FPDFBitmap_FillRect(fill); err != nil {
		return nil, err
	}
	if _, err := d.engine.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{
		Bitmap: made.Bitmap, Page: page, StartX: -part.Min.X, StartY: -part.Min.Y, SizeX: whole.X, SizeY: whole.Y,
		Flags: enums.FPDF_RENDER_FLAG_ANNOT | enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER,
	}); err != nil {
		return nil, err
	}
	pixels, err := d.engine.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: made.Bitmap})
	if err != nil {
		return nil, err
	}
	picture := image.NewRGBA(image.Rectangle{Max: size})
	copy(picture.Pix, pixels.Buffer)
	return picture, nil
}

func (d *pdfDocument) inspect(ctx context.Context) (Contents, error) {
	count, err := d.engine.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.handle})
	if err != nil || count.PageCount == 0 {
		return Contents{}, d.file.blame(ErrDamaged, "the PDF has no pages")
	}
	if d.cutShort() {
		return Contents{}, d.file.blame(ErrDamaged, "the PDF is cut short")
	}
	contents := Contents{Format: PDF, Labels: make([]string, count.PageCount)}
	for page := range contents.Labels {
		if err := ctx.Err(); err != nil {
			return Contents{}, err
		}
		if _, err := d.engine.GetPageSize(&requests.GetPageSize{Page: d.page(page)}); err != nil {
			return Contents{}, d.file.blame(ErrDamaged, "page %d of the PDF cannot be read", page+1)
		}
		// The wrapper reports a page without a label as an error.
		if label, err := d.engine.FPDF_GetPageLabel(&requests.FPDF_GetPageLabel{Document: d.handle, Page: page}); err == nil {
			contents.Labels[page] = strings.TrimSpace(label.Label)
		}
	}
	if producer, err := d.engine.FPDF_GetMetaText(&requests.FPDF_GetMetaText{Document: d.handle, Tag: "Producer"}); err == nil {
		contents.Producer = strings.TrimSpace(producer.Value)
	}
	contents.Headings = (&outlineReader{pdfDocument: d, budget: maxHeadings}).children(nil, 0)
	return contents, d.file.err
}

// cutShort finds a broken download, which PDFium would mend into blank pages.
// Either sign alone also occurs in files that are whole.
func (d *pdfDocument) cutShort() bool {
	tail := make([]byte, min(d.file.file.Size(), 1024))
	if _, err := d.file.ReadAt(tail, d.file.file.Size()-int64(len(tail))); err == nil && bytes.Contains(tail, []byte("%%EOF")) {
		return false
	}
	table, err := d.engine.FPDF_DocumentHasValidCrossReferenceTable(
		&requests.FPDF_DocumentHasValidCrossReferenceTable{Document: d.handle})
	return err != nil || !table.DocumentHasValidCrossReferenceTable
}
