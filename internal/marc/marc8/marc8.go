// Package marc8 decodes MARC-8, the character encoding of MARC 21 before Unicode.
package marc8

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

const escape = 0x1B

// Decoder decodes the subfields of one field in turn. Its zero value has the default sets.
type Decoder struct {
	// Unknown counts the codes that became U+FFFD.
	Unknown int

	graphic [2]set
}

// Decode gives text as Unicode, with each combining mark after its letter.
func (d *Decoder) Decode(data string) string {
	if d.graphic[0] == 0 {
		d.graphic = [2]set{ascii, ansel}
	}
	var text, marks []byte
	for data != "" {
		if size := d.designate(data); size > 0 {
			data = data[size:]
			continue
		}
		c, size := d.next(data)
		data = data[size:]
		switch {
		case c.rune == 0: // the first half of a double diacritic spans both letters
		case c.combining:
			marks = utf8.AppendRune(marks, c.rune)
		default:
			text, marks = append(utf8.AppendRune(text, c.rune), marks...), marks[:0]
		}
	}
	if len(marks) > 0 { // they have no letter, and do not belong to the last one
		text = append(append(text, ' '), marks...)
	}
	return string(text)
}

// designate follows an escape sequence at the start of data, and gives its length or 0.
func (d *Decoder) designate(data string) int {
	if data[0] != escape || len(data) < 2 {
		return 0
	}
	switch data[1] {
	case 'g', 'b', 'p': // Greek symbols, subscripts, superscripts
		d.graphic[0] = set(data[1])
		return 2
	case 's':
		d.graphic[0] = ascii
		return 2
	}
	final := len(data) - len(strings.TrimLeft(data[1:], "$(,)-!"))
	if final == 1 || final == len(data) {
		return 0
	}
	if strings.ContainsAny(data[1:final], ")-") {
		d.graphic[1] = set(data[final])
	} else {
		d.graphic[0] = set(data[final])
	}
	return final + 1
}

func (d *Decoder) next(data string) (c character, size int) {
	first := data[0]
	in := d.graphic[first>>7]
	switch {
	case first == escape:
		in = 0
	case first <= ' ':
		return character{rune: rune(first)}, 1
	case first >= 0x80 && first < 0xA0: // these controls are the same in every set
		in = ansel
	case in == ascii:
		if r, size := Reference(data); size > 0 {
			return character{rune: r}, size
		}
		return character{rune: rune(first & 0x7F)}, 1
	}
	size = min(in.width(), len(data))
	if cut := strings.IndexByte(data[1:size], escape); cut >= 0 {
		size = 1 + cut
	}
	c, known := in.find(data[:size])
	if !known {
		c.rune = utf8.RuneError
		d.Unknown++
	}
	return c, size
}

// Reference reads the "&#x266D;" at the start of text, by which MARC-8 holds a character
// that it lacks. size is 0 if there is none.
func Reference(text string) (r rune, size int) {
	const longest = len("&#x10FFFF;")
	if !strings.HasPrefix(text, "&#x") && !strings.HasPrefix(text, "&#X") {
		return 0, 0
	}
	digits, _, closed := strings.Cut(text[3:min(len(text), longest)], ";")
	n, err := strconv.ParseUint(digits, 16, 31)
	if !closed || err != nil || n < ' ' || !utf8.ValidRune(rune(n)) {
		return 0, 0
	}
	return rune(n), len(digits) + len("&#x;")
}
