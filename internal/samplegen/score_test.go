package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

const twoBars = `
{"bar":{"at":0,"text":"1"}}
{"note":{"at":0,"length":96,"key":60,"hand":"left","tied":true}}
{"bar":{"at":96,"text":"2"}}
{"note":{"at":96,"length":96,"key":60,"hand":"left"}}
{"bar":{"at":192,"text":"3"}}
{"system":{"page":1,"start":0,"end":192,"left":0.1,"right":0.9,"top":0.2,"bottom":0.3,"staffSpace":0.01}}
`

func TestScoreFromReport(t *testing.T) {
	f, err := readFacts(strings.NewReader(twoBars + `{"barline":{"at":96,"x":0.4}}`))
	require.NoError(t, err)
	s, err := newScore(f)
	require.NoError(t, err)
	assert.Equal(t, []bar{
		{label: "1", end: 96, page: 1, region: catalog.Region{X: 0.1, Y: 0.17, Width: 0.3, Height: 0.16}},
		{label: "2", start: 96, end: 192, page: 1, region: catalog.Region{X: 0.4, Y: 0.17, Width: 0.5, Height: 0.16}},
	}, s.bars)
	assert.Equal(t, []note{{Length: 192, Key: 60, Hand: leftHand}}, s.notes)
}

func TestFaultyReports(t *testing.T) {
	_, err := readFacts(strings.NewReader(`{"lyric":{}}`))
	require.ErrorContains(t, err, "lyric")
	for report, want := range map[string]string{"": "no music", twoBars: "bar 1 lacks a barline"} {
		f, err := readFacts(strings.NewReader(report))
		require.NoError(t, err)
		_, err = newScore(f)
		assert.ErrorContains(t, err, want)
	}
}
