package recordxml

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"reprise/internal/textfile"
)

const pieceSize = 64 << 10

var declaration = regexp.MustCompile(`^\s*<\?xml[ -=?-~\s]*>`)

// text gives a file of any size as [textfile.Decode] gives a small one. It decodes a piece at a
// time, each behind the file's declaration. A piece ends at a >, which is never part of another character.
type text struct {
	source      *bufio.Reader
	declaration []byte
	decoded     bytes.Buffer
	err         error
	// caveat is set once a piece may have been read in the wrong code page.
	caveat string
}

func newText(r io.Reader) *text {
	source := bufio.NewReader(r)
	head, err := source.Peek(4)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	switch {
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		source = bufio.NewReader(utf32.UTF32(utf32.BigEndian, utf32.UseBOM).NewDecoder().Reader(source))
	case starts("\xFF\xFE"), len(head) > 1 && head[0] != 0 && head[1] == 0:
		source = bufio.NewReader(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(source))
	case starts("\xFE\xFF"), len(head) > 1 && head[0] == 0 && head[1] != 0:
		source = bufio.NewReader(unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(source))
	}
	return &text{source: source, err: err}
}

func (t *text) Read(p []byte) (int, error) {
	for t.decoded.Len() == 0 {
		if t.err != nil {
			return 0, t.err
		}
		t.err = t.decodePiece()
	}
	return t.decoded.Read(p)
}

func (t *text) decodePiece() error {
	var raw bytes.Buffer
	_, ended := io.CopyN(&raw, t.source, pieceSize)
	if ended == nil {
		var rest []byte
		rest, ended = t.source.ReadBytes('>')
		raw.Write(rest)
	}
	piece := raw.Bytes()
	if t.declaration == nil {
		piece = bytes.TrimLeft(piece, "\uFEFF")
		t.declaration = append(bytes.Join(bytes.Fields(declaration.Find(piece)), []byte(" ")), "<>"...)
	}
	piece = append(bytes.Clone(t.declaration), piece...)
	decoded, err := textfile.Decode(piece)
	if err != nil {
		return err
	}
	t.caveat = cmp.Or(t.caveat, textfile.Caveat(piece))
	t.decoded.WriteString(decoded[len(t.declaration):])
	return ended
}
