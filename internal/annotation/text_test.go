package annotation

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/viewer"
)

func TestATextIsWhollyOnItsPage(t *testing.T) {
	for _, text := range []string{"Breathe here", "6\n4\n2", strings.Repeat("A long remark. ", 30), strings.Repeat("x", 400)} {
		for _, at := range []Point{{0, 0}, {0.95, 0.5}, {1, 1}} {
			for turn := range viewer.Rotation(16) {
				leaf := Leaf{Rect: Rect{Vec{50, 20}, Vec{750, 1020}}, Rotation: turn / 4}
				figure := Mark{Kind: Text, Size: 0.024, Points: []Point{at}, Text: text, Turn: turn % 4}.On(leaf)
				page, set := leaf.Grown(0.01), ""
				assert.True(t, page.Holds(figure.Bounds.Min) && page.Holds(figure.Bounds.Max), "%.12q at %v is in %v", text, at, figure.Bounds)
				for _, line := range figure.Lines {
					set += line.Text
				}
				assert.Equal(t, strings.Join(strings.Fields(text), ""), strings.ReplaceAll(set, " ", ""))
			}
		}
	}
}
