package tags

import "io"

const (
	sheetText field = "CUESHEET"
	// sheetBlock holds bytes, as the fields of pictures do.
	sheetBlock field = "sheet block"
)

// Sheet gives the CUE sheet that an image of a disc carries: as the undecoded text
// of a tag, and as FLAC's binary block. Either may be nil.
func Sheet(file *io.SectionReader) (text, block []byte) {
	found := readValues(file)
	return append(text, found.first(sheetText)...), append(block, found.first(sheetBlock)...)
}
