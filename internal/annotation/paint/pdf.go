package paint

import (
	"bytes"
	"context"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"strconv"

	"codeberg.org/go-pdf/fpdf"

	"reprise/internal/annotation"
	"reprise/internal/pdftext"
	"reprise/internal/typeset"
	"reprise/viewer"
)

// A page is as large as fits A4, either way up, and its music is a picture of up to 300 dpi.
const (
	shortSide, longSide = 595.28, 841.89 // points
	longPixels          = 3508
)

// Page is a page of a book, counted from 0, with its marks.
type Page struct {
	Number int
	Marks  []annotation.Mark
}

// Extract is some pages of a score.
type Extract struct {
	Title    string
	Book     *viewer.Book
	Pages    []Page
	Rotation viewer.Rotation
	// Notice is the score's rights notice. It stands below each page, so that it covers no music.
	Notice string
}

// WritePDF reports the fraction that is done. The marks are lines and text, and so stay sharp.
func (x Extract) WritePDF(ctx context.Context, out io.Writer, progress func(float64)) error {
	pdf := pdftext.New("P", x.Title)
	for i, page := range x.Pages {
		picture, err := x.Book.Uncached(ctx, page.Number, image.Pt(longPixels, longPixels), viewer.Style{Rotation: x.Rotation})
		if err != nil {
			return err
		}
		size := annotation.Vec{X: float64(picture.Rect.Dx()), Y: float64(picture.Rect.Dy())}
		size = size.Times(min(shortSide/min(size.X, size.Y), longSide/max(size.X, size.Y)))
		x.addPage(pdf, size)
		var file bytes.Buffer
		options := fpdf.ImageOptions{}
		if options.ImageType, err = compress(&file, picture); err != nil {
			return err
		}
		pdf.RegisterImageOptionsReader(strconv.Itoa(i), options, &file)
		pdf.ImageOptions(strconv.Itoa(i), 0, 0, size.X, size.Y, false, options, 0, "")
		pdf.SetLineCapStyle("round")
		pdf.SetLineJoinStyle("round")
		for _, mark := range annotation.Layered(page.Marks) {
			trace(pdf, mark, annotation.Leaf{Rect: annotation.Rect{Max: size}, Rotation: x.Rotation})
		}
		progress(float64(i+1) / float64(len(x.Pages)))
	}
	return pdf.Output(out)
}

func (x Extract) addPage(pdf pdftext.Document, size annotation.Vec) {
	const letter, leading, margin, mostLines = 7, 9, 14, 12
	var lines []*typeset.Line
	height := size.Y
	if x.Notice != "" {
		lines, _ = typeset.Wrap(x.Notice, typeset.Style{}, (size.X-2*margin)/letter, mostLines)
		height += float64(leading*len(lines) + margin)
	}
	pdf.AddPageFormat("P", fpdf.SizeType{Wd: size.X, Ht: height})
	for i, line := range lines {
		pdf.WriteLine(line, margin, size.Y+float64(leading*(i+1)), letter, color.RGBA{0x44, 0x44, 0x44, 0xFF})
	}
}

func trace(pdf pdftext.Document, mark annotation.Mark, leaf annotation.Leaf) {
	figure := mark.On(leaf)
	ink, _ := mark.Colour.RGBA()
	if mark.Kind == annotation.Highlighter {
		pdf.SetAlpha(highlighting/float64(0xFF), "Multiply")
		defer pdf.SetAlpha(1, "Normal")
	}
	pdf.SetDrawColor(int(ink.R), int(ink.G), int(ink.B))
	pdf.SetLineWidth(figure.Size)
	for _, path := range figure.Strokes {
		pdf.MoveTo(path[0].X, path[0].Y)
		for _, to := range path[1:] {
			pdf.LineTo(to.X, to.Y)
		}
		pdf.DrawPath("D")
	}
	for i, line := range figure.Lines {
		at := figure.Origin.Plus(figure.Baseline(i))
		pdf.TransformBegin()
		pdf.TransformRotate(-90*float64(figure.Turn), figure.Origin.X, figure.Origin.Y)
		pdf.WriteLine(line, at.X, at.Y, figure.Size, ink)
		pdf.TransformEnd()
	}
}

// compress gives black print on white as 16 greys, which keeps its edges clean, and anything else as JPEG.
func compress(to io.Writer, picture *image.RGBA) (format string, err error) {
	var greys color.Palette
	for shade := range uint8(16) {
		greys = append(greys, color.Gray{shade * 0x11})
	}
	grey, coloured, shaded := image.NewPaletted(picture.Rect, greys), 0, 0
	for i := range grey.Pix {
		r, g, b := picture.Pix[4*i], picture.Pix[4*i+1], picture.Pix[4*i+2]
		if grey.Pix[i] = uint8((int(g) + 8) / 0x11); grey.Pix[i]%15 != 0 {
			shaded++
		}
		if max(r, g, b)-min(r, g, b) > 24 {
			coloured++
		}
	}
	if coloured == 0 && shaded < len(grey.Pix)/5 {
		return "PNG", png.Encode(to, grey)
	}
	return "JPG", jpeg.Encode(to, picture, &jpeg.Options{Quality: 88})
}
