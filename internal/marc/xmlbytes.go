package marc

import (
	"bufio"
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"

	"reprise/internal/textfile"
)

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)

// newXMLSource heeds a declared encoding, unless the file has plainly been saved again as Unicode.
func newXMLSource(in *bufio.Reader, head []byte, wasWide bool) (*xmlSource, error) {
	declared := declaredEncoding.FindSubmatch(head)
	if declared == nil || wasWide || strings.HasPrefix(strings.ToLower(string(declared[1])), "utf") || plainlyUTF8(head) {
		return xmlSourceOf(in), nil
	}
	page, err := textfile.ParseCodePage(string(declared[1]))
	if err != nil {
		return nil, fmt.Errorf("the encoding that the file declares cannot be read: %w", err)
	}
	if page != textfile.Western { // which xmlBytes reads anyway
		source, err := htmlindex.Get(string(page))
		if err != nil {
			return nil, err
		}
		in = bufio.NewReader(source.NewDecoder().Reader(in))
	}
	return xmlSourceOf(in), nil
}

func plainlyUTF8(head []byte) bool {
	whole := head[:max(0, bytes.LastIndexByte(head, '<'))]
	return utf8.Valid(whole) && utf8.RuneCount(whole) < len(whole)
}

// xmlBytes gives a decoder only what it accepts. Exports often hold MARC's control
// characters, which become spaces, and stray bytes, which are read as Windows-1252.
type xmlBytes struct {
	in *bufio.Reader
	// rest is what remains of a character of several bytes.
	rest    []byte
	scratch [utf8.UTFMax]byte
	// err is the error of in.
	err                        error
	line, inRecord, sinceToken int
}

// ReadByte implements io.ByteReader, which keeps a decoder from reading ahead.
func (x *xmlBytes) ReadByte() (c byte, err error) {
	if len(x.rest) > 0 {
		c, x.rest = x.rest[0], x.rest[1:]
		return c, nil
	}
	x.inRecord++
	if x.sinceToken++; x.sinceToken > maxRecordSize {
		return 0, errTooLarge
	}
	switch c, x.err = x.in.ReadByte(); {
	case x.err != nil:
		return 0, x.err
	case c == '\n':
		x.line++
	case c < ' ' && c != '\r' && c != '\t':
		c = ' '
	case c >= utf8.RuneSelf:
		_ = x.in.UnreadByte()         // it follows a ReadByte
		r, size, _ := x.in.ReadRune() // there is a byte to read
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(c)
		}
		encoded := utf8.AppendRune(x.scratch[:0], r)
		c, x.rest = encoded[0], encoded[1:]
	}
	return c, nil
}

// Read implements io.Reader.
func (x *xmlBytes) Read(p []byte) (n int, err error) {
	for ; n < len(p); n++ {
		if p[n], err = x.ReadByte(); err != nil {
			break
		}
	}
	return n, err
}
