package marc

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"reprise/internal/marc/marc8"
	"reprise/internal/textfile"
)

func (r *Record) warn(format string, args ...any) {
	if warning := fmt.Sprintf(format, args...); !slices.Contains(r.Warnings, warning) {
		r.Warnings = append(r.Warnings, warning)
	}
}

// rewrite passes each text of a field through convert.
func (f *Field) rewrite(convert func(string) string) {
	f.Value = convert(f.Value)
	for i := range f.Subfields {
		f.Subfields[i].Value = convert(f.Subfields[i].Value)
	}
}

func (r *Record) rewrite(convert func(string) string) {
	for i := range r.Fields {
		r.Fields[i].rewrite(convert)
	}
}

// decode turns the fields' bytes into text. data is all of them.
func (r *Record) decode(data string) {
	if toUTF8 := r.encoding(data); toUTF8 != nil {
		r.rewrite(func(text string) string { return normal(toUTF8(text)) })
	} else {
		r.decodeMARC8()
	}
}

// encoding gives the conversion of a record's bytes to UTF-8, or nil if they are MARC-8.
// It goes by the bytes, since leader/09 is often wrong.
func (r *Record) encoding(data string) func(string) string {
	var sequences, strays int
	for i, c := range data {
		if c == utf8.RuneError && !strings.HasPrefix(data[i:], string(utf8.RuneError)) {
			strays++
		} else if c >= utf8.RuneSelf {
			sequences++
		}
	}
	switch escapes := strings.Contains(data, "\x1B"); {
	case escapes && (sequences == 0 || strays > 0 || r.Leader[9] != 'a'):
		return nil
	case strays == 0:
		return func(text string) string { return text }
	case sequences > strays:
		r.warn("some of its bytes are not UTF-8, and were read as %s", textfile.Western)
		return mendUTF8
	case likeMARC8(data, r.Leader[9] != 'a'):
		return nil
	}
	page := textfile.GuessCodePage(data)
	r.warn("it is neither UTF-8 nor MARC-8, and was read as %s", page)
	return page.Text
}

// likeMARC8 tells MARC-8 from a code page, whose accented letters are unassigned
// in MARC-8 or are marks that do not fit what follows them.
func likeMARC8(data string, declared bool) bool {
	const firstMark, lastCommonMark = 0xE0, 0xEA
	var high, odd int
	for i := range len(data) {
		if data[i] < utf8.RuneSelf {
			continue
		}
		high++
		var decoder marc8.Decoder
		decoder.Decode(data[i : i+1])
		base := i
		for base < len(data) && data[base] >= firstMark {
			base++
		}
		switch {
		case decoder.Unknown > 0, base == len(data), base-i > 3:
			odd++
		case base == i || data[base] >= utf8.RuneSelf:
		case !letter(data[base]):
			odd++
		case data[i] <= lastCommonMark && base == i+1 && utf8.RuneCountInString(norm.NFC.String(decoder.Decode(data[i:base+1]))) > 1:
			odd++
		}
	}
	if declared {
		return odd*2 <= high
	}
	return odd*5 <= high
}

func (r *Record) decodeMARC8() {
	for i := range r.Fields {
		var decoder marc8.Decoder
		r.Fields[i].rewrite(func(data string) string { return normal(decoder.Decode(data)) })
		if decoder.Unknown > 0 {
			r.warn("field %s has a character that is not in MARC-8, which became �", r.Fields[i].Tag)
		}
	}
}

// mendUTF8 reads the bytes that are not UTF-8 as Windows would have written them.
func mendUTF8(data string) string {
	var text strings.Builder
	for data != "" {
		c, size := utf8.DecodeRuneInString(data)
		if size == 1 {
			c = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(c)
		data = data[size:]
	}
	return text.String()
}

// normal gives text the one form that it has whichever format it came in.
func normal(text string) string {
	if !strings.ContainsFunc(text, func(c rune) bool { return c < ' ' || c > '~' || c == '&' }) {
		return text
	}
	out := make([]byte, 0, len(text))
	for text != "" {
		c, size := marc8.Reference(text)
		if size == 0 {
			c, size = utf8.DecodeRuneInString(text)
		}
		text = text[size:]
		switch {
		case c == '\n' || c == '\r' || c == '\t': // a long line that was folded
			out, text = append(bytes.TrimRight(out, " "), ' '), strings.TrimLeft(text, " \t\r\n")
		case c == '\u00A0': // from a web page, where it would hide the punctuation beside it
			out = append(out, ' ')
		case c == 0xFE20: // Unicode prefers one mark across both letters to two halves
			out = utf8.AppendRune(out, 0x0361)
		case c == 0xFE22:
			out = utf8.AppendRune(out, 0x0360)
		case c < ' ', c >= 0x7F && c < 0xA0, c == 0xFE21, c == 0xFE23, c == 0xFEFF, c == 0xFFFE, c == 0xFFFF:
		default:
			out = utf8.AppendRune(out, c)
		}
	}
	return norm.NFC.String(string(out))
}
