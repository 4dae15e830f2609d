package viewerui

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyANumberIsCalledPage(t *testing.T) {
	for label, want := range map[string]string{
		"4": "Page 4", "[iv]": "Page [iv]", "A-3": "Page A-3", "Front cover": "Front cover", "Page 2": "Page 2", "Title": "Title",
	} {
		assert.Equal(t, want, pageName(label))
	}
}
