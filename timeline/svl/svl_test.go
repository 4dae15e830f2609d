package svl_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/timeline/internal/formattest"
	"reprise/timeline/svl"
)

var reader = formattest.Reader(svl.Read)

const layers = `<!DOCTYPE sonic-visualiser><sv><data>
<model id="1" sampleRate="48000" end="480000" type="sparse" dimensions="1" dataset="0"/>
<dataset id="0"><point frame="72000" label="a&apos;"/></dataset>
<model id="3" sampleRate="8000" end="40000" type="sparse" dimensions="3" subtype="region" dataset="2"/>
<dataset id="2"><point frame="8000" value="0" duration="16000" label="theme"/></dataset>
<model id="4" sampleRate="8000" type="dense"/>
</data></sv>`

func TestRead(t *testing.T) {
	got, warnings := reader.Read(t, layers)
	assert.Equal(t, "/1:0-1000 theme/1:1000-3000 /1:3000-10000 a'@1500", formattest.Outline(got))
	assert.Contains(t, warnings, "line 6 holds no instants")
	reader.Refuses(t, map[string]string{
		strings.Replace(layers, "48000", "0", 1):    `line 2: sampleRate="0"`,
		strings.Replace(layers, "72000", "soon", 1): `line 3: frame="soon"`,
		"<sv/>": "no instants or regions",
	})
}

func FuzzRead(f *testing.F) { reader.Fuzz(f, layers) }
