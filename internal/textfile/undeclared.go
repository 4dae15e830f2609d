package textfile

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// decodeUndeclared reads Windows-1252, or UTF-8 into which a little of that was pasted.
func decodeUndeclared(data []byte) []byte {
	mixed := mostlyUTF8(data)
	decoded := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if !mixed || size == 1 {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		decoded, data = utf8.AppendRune(decoded, r), data[size:]
	}
	return decoded
}

// mostlyUTF8 asks for a clear majority, since East Asian code pages often form UTF-8 by chance.
func mostlyUTF8(data []byte) bool {
	wide, stray := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if data = data[size:]; size > 1 {
			wide++
		} else if r == utf8.RuneError {
			stray++
		}
	}
	return wide > stray
}

// Doubtful reports whether [Decode] takes a file for Windows-1252 although it does not
// look Western. Other scripts have runs of bytes above ASCII, where Western text has one or two.
func Doubtful(data []byte) bool {
	if source, err := detect(data); source != nil || err != nil || mostlyUTF8(data) {
		return false
	}
	const unassignedOrRare = "\x81\x83\x8d\x8f\x90\x9d" // and the first bytes of much Shift JIS
	high, odd, run := 0, 0, 0
	for _, b := range data {
		if b < utf8.RuneSelf {
			run = 0
			continue
		}
		high++
		if run++; run > 2 || strings.IndexByte(unassignedOrRare, b) >= 0 {
			odd++
		}
	}
	return odd > 1 && odd*5 >= high
}

// Caveat gives the warning for a file whose letters [Decode] may have got wrong, or "". One
// that claims to be UTF-8 and is not has been saved again, in a code page that cannot be told.
func Caveat(data []byte) string {
	if source, err := detect(data); source != nil || err != nil || declaredEncoding(data) == "" && !Doubtful(data) {
		return ""
	}
	return "the file is not in UTF-8, and was read as Windows-1252; if its letters look wrong, save it as UTF-8"
}
