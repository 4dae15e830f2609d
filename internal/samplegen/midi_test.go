package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEncodeMIDI(t *testing.T) {
	file := encodeMIDI(&performance{
		strokes: []stroke{{key: 60, velocity: 64, on: latency + 300*ms, off: latency + 400*ms}},
		end:     400 * ms,
	})
	assert.Equal(t, "MThd\x00\x00\x00\x06\x00\x00\x00\x01\x01\xF4"+"MTrk\x00\x00\x00\x12"+
		"\x00\xB0\x5B\x46"+"\x82\x2C\x90\x3C\x40"+"\x64\x80\x3C\x00"+"\x8B\x5C\xFF\x2F\x00", string(file))
}
