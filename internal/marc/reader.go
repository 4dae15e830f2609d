package marc

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	headSize = 64 << 10
	// maxRecordSize keeps memory flat in a damaged file. ISO 2709 itself allows 99,999 bytes.
	maxRecordSize = 4 << 20
)

// ErrNotMARC is the error for a file in none of the three formats.
var ErrNotMARC = errors.New("this is not a MARC file: it is neither ISO 2709, MARCXML nor .mrk")

var errTooLarge = fmt.Errorf("it is larger than the limit of %d MB", maxRecordSize>>20)

// BadRecordError is a record that cannot be read. The ones after it still can.
type BadRecordError struct {
	Place
	Cause error
}

func (e *BadRecordError) Error() string { return fmt.Sprintf("record %d: %v", e.Number, e.Cause) }

// source gives records, *BadRecordErrors, and at last io.EOF. The Reader numbers them.
type source interface{ next() (*Record, error) }

// Reader reads a file's records one at a time.
type Reader struct {
	source source
	count  int
}

// NewReader tells the format by the content, or fails with ErrNotMARC.
func NewReader(content io.Reader) (*Reader, error) {
	in := bufio.NewReaderSize(content, headSize)
	head, err := in.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	wide := wideEncoding(head)
	head = narrowed(head)
	if wide != nil {
		in = bufio.NewReaderSize(wide.NewDecoder().Reader(in), headSize)
	}
	switch {
	case isISO2709(head):
		return &Reader{source: newISOSource(in)}, nil
	case isXML(head):
		source, err := newXMLSource(in, head, wide != nil)
		return &Reader{source: source}, err
	case mrkStart.Match(head):
		return &Reader{source: newMRKSource(in)}, nil
	}
	return nil, ErrNotMARC
}

// Read gives the next record, or io.EOF. After a *BadRecordError it can be called again.
func (r *Reader) Read() (*Record, error) {
	record, err := r.source.next()
	if bad, is := errors.AsType[*BadRecordError](err); is {
		r.count++
		bad.Number = r.count
	}
	if err != nil {
		return nil, err
	}
	r.count++
	record.Number = r.count
	return record, nil
}

// Recognise reports whether a file is MARC, given its first 4 KB or more.
func Recognise(head []byte) bool {
	head = narrowed(head)
	return isISO2709(head) || isXML(head) || mrkStart.Match(head)
}

var (
	byteOrderMark = []byte("\uFEFF")
	mrkStart      = regexp.MustCompile(`\A(?:[^\x00\r\n]*[\r\n]+){0,10}?[ \t]*=(?:LDR|000|00\d)[ \t\xA0]`)
	marcElement   = regexp.MustCompile(`(?:<|&lt;)(?:[\w.-]+:)?(?:leader(?:>|&gt;)|(?:control|data)field\s[^<>]*tag\s*=)|=\s*["']https?://www\.loc\.gov/MARC21/slim["']`)
)

func isXML(head []byte) bool {
	return bytes.HasPrefix(bytes.TrimSpace(head), []byte("<")) && marcElement.Match(head)
}

// wideEncoding finds UTF-16 or UTF-32 by a byte-order mark or by the zeros of ASCII, or gives nil.
func wideEncoding(head []byte) encoding.Encoding {
	switch start := string(head[:min(4, len(head))]); {
	case len(start) < 4:
	case start[2:] == "\x00\x00" && start[0] != 0:
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case start[:2] == "\x00\x00" && start[3] != 0:
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case start[:2] == "\xFF\xFE" || start[0] != 0 && start[1] == 0 && start[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case start[:2] == "\xFE\xFF" || start[0] == 0 && start[1] != 0 && start[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// narrowed gives the start of a file with a byte for each ASCII character.
func narrowed(head []byte) []byte {
	if wide := wideEncoding(head); wide != nil {
		head, _ = wide.NewDecoder().Bytes(head) // what is cut short becomes U+FFFD
	}
	return bytes.TrimPrefix(head, byteOrderMark)
}
