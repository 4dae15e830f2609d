package v2t

import (
	"fmt"
	"strconv"

	"reprise/internal/xmlfile"
	"reprise/timeline"
)

func attr(name, value string) string {
	return xmlfile.FormatAttrs(xmlfile.Attr(name, value))
}

func numberAttr[N ~int | ~int64](name string, number N) string {
	return attr(name, strconv.FormatInt(int64(number), 10))
}

// exactAttr is empty unless a text differs from how the file shows it.
func exactAttr(name, text string, show func(string) string) string {
	if show(text) == text {
		return ""
	}
	return attr(name+exactSuffix, strconv.Quote(text))
}

func textAttr(name, text string) string {
	return attr(name, text) + exactAttr(name, text, xmlfile.Legal)
}

func labelAttr(label string) string {
	if label == "" {
		return ""
	}
	return textAttr("label", label)
}

// formatColor has no spaces, which Audio Timeliner cannot read.
func formatColor(c timeline.Color) string { return fmt.Sprintf("%d,%d,%d", c.R, c.G, c.B) }
