package viewer

import (
	"strings"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

// An outline can refer to itself, and the wrapper's own walk would never return.
const (
	maxHeadings     = 10_000
	maxHeadingDepth = 12
)

// outlineReader reads a PDF's outline. An entry that cannot be read is left
// out, since the pages are whole without it.
type outlineReader struct {
	*pdfDocument
	budget int
}

func (r *outlineReader) children(parent *references.FPDF_BOOKMARK, depth int) []Heading {
	first, err := r.engine.FPDFBookmark_GetFirstChild(&requests.FPDFBookmark_GetFirstChild{Document: r.handle, Bookmark: parent})
	if err != nil || depth == maxHeadingDepth {
		return nil
	}
	var list []Heading
	for entry := first.Bookmark; entry != nil && r.budget > 0; entry = r.next(*entry) {
		r.budget--
		heading := Heading{Title: r.title(*entry), Page: r.target(*entry), Children: r.children(entry, depth+1)}
		if heading.Page < 0 && len(heading.Children) > 0 {
			heading.Page = heading.Children[0].Page
		}
		if heading.Page >= 0 {
			list = append(list, heading)
		}
	}
	return list
}

func (r *outlineReader) next(entry references.FPDF_BOOKMARK) *references.FPDF_BOOKMARK {
	next, err := r.engine.FPDFBookmark_GetNextSibling(&requests.FPDFBookmark_GetNextSibling{Document: r.handle, Bookmark: entry})
	if err != nil {
		return nil
	}
	return next.Bookmark
}

func (r *outlineReader) title(entry references.FPDF_BOOKMARK) string {
	title, err := r.engine.FPDFBookmark_GetTitle(&requests.FPDFBookmark_GetTitle{Bookmark: entry})
	if err != nil {
		return ""
	}
	return strings.TrimSpace(title.Title)
}

// target gives the page that an entry leads to, or -1.
func (r *outlineReader) target(entry references.FPDF_BOOKMARK) int {
	found, err := r.engine.FPDFBookmark_GetDest(&requests.FPDFBookmark_GetDest{Document: r.handle, Bookmark: entry})
	if err != nil || found.Dest == nil {
		return -1
	}
	page, err := r.engine.FPDFDest_GetDestPageIndex(&requests.FPDFDest_GetDestPageIndex{Document: r.handle, Dest: *found.Dest})
	if err != nil {
		return -1
	}
	return page.Index
}
