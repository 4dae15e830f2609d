package lab_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/timeline/internal/formattest"
	"reprise/timeline/lab"
)

var reader = formattest.Reader(lab.Read)

const sections = "# form\n 0.5  2\t\tverse one \n2.0 1.0e1 chorus\n\n10 0:12.5"

func TestRead(t *testing.T) {
	got, warnings := reader.Read(t, sections)
	assert.Equal(t, "/1:0-500 verse one/1:500-2000 chorus/1:2000-10000 /1:10000-12500", formattest.Outline(got))
	assert.Empty(t, warnings)
	reader.Refuses(t, map[string]string{"0 1 a\n1 b": "line 2: “b” is not a time", "0 1 a\n#N/A 2 b": "line 2: “#N/A”", "# nothing": "no spans"})
}

func FuzzRead(f *testing.F) { reader.Fuzz(f, sections) }
