package foreign

import (
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/image/colornames"

	"reprise/timeline"
)

// ParseColor reads a colour as CSS writes it, without its transparency.
func ParseColor(text string) (c timeline.Color, ok bool) {
	text = strings.ToLower(strings.Join(strings.Fields(text), ""))
	if named, ok := colornames.Map[text]; ok {
		return timeline.Color{R: named.R, G: named.G, B: named.B}, true
	}
	if function, arguments, found := strings.Cut(text, "("); found {
		_, err := fmt.Sscanf(arguments, "%d,%d,%d", &c.R, &c.G, &c.B)
		return c, err == nil && (function == "rgb" || function == "rgba")
	}
	digits, found := strings.CutPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	rgb, err := hex.DecodeString(digits)
	if !found || err != nil || len(rgb) != 3 && len(rgb) != 4 {
		return c, false
	}
	return timeline.Color{R: rgb[0], G: rgb[1], B: rgb[2]}, true
}

// Paint gives a span a colour of its own, if text names one.
func (d *Draft) Paint(span *timeline.Bubble, text string) {
	const warning = "colours that are not like #a6caf0 were left out"
	if c, ok := ParseColor(text); ok {
		span.Color, span.OwnColor = c, true
	} else if strings.TrimSpace(text) != "" && !slices.Contains(d.Warnings, warning) {
		d.Warn(warning)
	}
}
