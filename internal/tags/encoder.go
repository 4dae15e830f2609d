package tags

import "io"

const (
	encoder field = "ENCODER"
	// vendor is the library that wrote a block of Vorbis comments. No comment can have this name.
	vendor field = "=vendor"
)

// Encoder gives the name of the program that made a file, or "" if the file does not say.
func Encoder(file *io.SectionReader) string {
	all := readValues(file)
	found := values{encoder: append(all[encoder], all[vendor]...)}
	found.decode("")
	return found.first(encoder)
}
