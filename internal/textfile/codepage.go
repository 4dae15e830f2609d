package textfile

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
)

// CodePage names a legacy encoding as the web does, such as "windows-1251". The
// empty one stands for whichever [GuessCodePage] finds.
type CodePage string

// Western is what most undeclared text is in.
const Western CodePage = "windows-1252"

// ParseCodePage takes any usual name of an encoding, such as "cp1251", "latin2" or "sjis".
func ParseCodePage(name string) (CodePage, error) {
	if name == "" {
		return "", nil
	}
	if windows, ok := map[string]string{"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5"}[strings.ToLower(name)]; ok {
		return CodePage(windows), nil
	}
	if source, err := htmlindex.Get(name); err == nil {
		if usual, err := htmlindex.Name(source); err == nil && usual != "replacement" && !strings.HasPrefix(usual, "utf-16") {
			return CodePage(usual), nil
		}
	}
	return "", fmt.Errorf("%q is not a known code page; try windows-1252, windows-1250, windows-1251, shift_jis, gbk, big5 or euc-kr", name)
}

// Text converts to UTF-8. What has no meaning in the code page becomes U+FFFD.
func (c CodePage) Text(data string) string {
	if source, err := htmlindex.Get(string(c)); err == nil {
		if text, err := source.NewDecoder().String(data); err == nil {
			return text
		}
	}
	return strings.ToValidUTF8(data, string(utf8.RuneError))
}

// DecodeIn is [Decode] for a format that cannot declare an encoding. A file that
// is not Unicode is read in page. It also gives the code page used, if any was.
func DecodeIn(data []byte, page CodePage) (string, CodePage, error) {
	if source, err := detect(data); source != nil || err != nil || page == "" && mostlyUTF8(data) {
		text, err := Decode(data)
		return text, "", err
	}
	if page == "" {
		page = GuessCodePage(string(data))
	}
	text, err := Decode([]byte(page.Text(string(data))))
	return text, page, err
}

// bytes gives "" for a character that the code page lacks.
func (c CodePage) bytes(character rune) string {
	source, err := htmlindex.Get(string(c))
	if err != nil {
		return ""
	}
	encoded, err := source.NewEncoder().String(string(character))
	if err != nil {
		return ""
	}
	return encoded
}
