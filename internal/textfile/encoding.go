package textfile

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var (
	xmlDeclaration  = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)["']`)
	htmlDeclaration = regexp.MustCompile(`(?is)^\s*<.*?<meta\s[^>]*charset\s*=\s*["']?([\w-]+)`)
)

// declaredEncoding gives the name that XML or a web page gives its own encoding, or "".
func declaredEncoding(data []byte) string {
	const within = 4096
	for _, declaration := range []*regexp.Regexp{xmlDeclaration, htmlDeclaration} {
		if match := declaration.FindSubmatch(data[:min(len(data), within)]); match != nil {
			return string(match[1])
		}
	}
	return ""
}

// Decode converts a file to UTF-8 with \n line ends. The bytes outrank the
// declaration, which editors leave behind when they save in another encoding.
func Decode(data []byte) (string, error) {
	source, err := detect(data)
	if err != nil {
		return "", err
	}
	if source == nil {
		data = decodeUndeclared(data)
	} else if data, err = source.NewDecoder().Bytes(data); err != nil {
		return "", &Error{Line: 1, Cause: "the text is not in the encoding that it claims: " + err.Error()}
	}
	text := strings.TrimRight(strings.TrimLeft(string(data), "\uFEFF"), "\x00\x1a")
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), nil
}

// detect gives nil for a file that is not Unicode and does not say what it is.
func detect(data []byte) (encoding.Encoding, error) {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM), nil
	case starts("\xFF\xFE"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), nil
	case starts("\xFE\xFF"), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil
	case utf8.Valid(data), starts("\xEF\xBB\xBF"):
		return unicode.UTF8, nil
	}
	declared := declaredEncoding(data)
	if declared == "" || strings.HasPrefix(strings.ToLower(declared), "utf") {
		return nil, nil
	}
	source, err := htmlindex.Get(declared)
	if err != nil {
		return nil, &Error{Line: 1, Cause: fmt.Sprintf("the encoding %q is not known; save the file as UTF-8", declared)}
	}
	return source, nil
}
