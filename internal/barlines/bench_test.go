package barlines

import (
	"testing"

	"reprise/internal/fixture"
	"reprise/viewer"
)

// BenchmarkOnPage times the drawing and searching of one page, whose target is a second.
func BenchmarkOnPage(b *testing.B) {
	run := func(b *testing.B, book *viewer.Book) {
		systemsOn(b, book, 0) // starts the PDF reader
		for page := 1; b.Loop(); page++ {
			systemsOn(b, book, page%book.Len())
		}
	}
	b.Run("engraved PNG", func(b *testing.B) { run(b, bookOf(b, fixture.SampleFile(b, "elise-page-1.png"))) })
	for name, file := range map[string]string{
		"piano PDF":      "imslp_piano/mozart_kv311mv3_v1.pdf",
		"quartet PDF":    "unlabelled/Mendelssohn_Quartet4.pdf",
		"orchestra JPEG": "boxes/C_07_D_Peters_5373_DTms_006.jpg",
	} {
		b.Run(name, func(b *testing.B) { run(b, realBook(b, file)) })
	}
}
