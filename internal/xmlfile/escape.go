package xmlfile

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"strings"
)

var (
	escapeText = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	escapeAttr = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;")
)

// Legal gives text with a space for each character that XML cannot hold.
func Legal(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text)
}

// FormatText gives the markup of character data.
func FormatText(text string) string { return escapeText.Replace(Legal(text)) }

// Attr makes an attribute without a prefix.
func Attr(name, value string) xml.Attr { return xml.Attr{Name: xml.Name{Local: name}, Value: value} }

// FormatAttrs gives the markup of attributes, each after a space.
func FormatAttrs(attrs ...xml.Attr) string {
	var markup strings.Builder
	for _, attr := range attrs {
		markup.WriteString(" " + qualified(attr.Name) + `="` + escapeAttr.Replace(Legal(attr.Value)) + `"`)
	}
	return markup.String()
}

func qualified(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}

var (
	entity = regexp.MustCompile(`^&(#?\w+);`)
	// verbatim has the start and end of what holds no entities.
	verbatim = [][2]string{{"<![CDATA[", "]]>"}, {"<!--", "-->"}, {"<?", "?>"}}
)

// mendEntities escapes the bare & of a pasted URL, as in the specification's own
// examples, and numbers HTML's entities, which other XML readers do not know.
func mendEntities(text string) string {
	var mended strings.Builder
	mended.Grow(len(text))
	for {
		at := strings.IndexAny(text, "<&")
		if at < 0 {
			return mended.String() + text
		}
		replacement, length := mendStart(text[at:])
		mended.WriteString(text[:at])
		mended.WriteString(replacement)
		text = text[at+length:]
	}
}

// mendStart gives what should stand for the first bytes of text, and how many they are.
func mendStart(text string) (string, int) {
	if text[0] == '<' {
		for _, marks := range verbatim {
			if rest, found := strings.CutPrefix(text, marks[0]); found {
				_, after, _ := strings.Cut(rest, marks[1])
				return text[:len(text)-len(after)], len(text) - len(after)
			}
		}
		return "<", 1
	}
	name := entity.FindStringSubmatch(text[:min(len(text), 40)])
	if name == nil {
		return "&amp;", 1
	}
	if characters := []rune(xml.HTMLEntity[name[1]]); len(characters) == 1 && characters[0] > '~' {
		return fmt.Sprintf("&#%d;", characters[0]), len(name[0])
	}
	return name[0], len(name[0])
}
