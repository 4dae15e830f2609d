package audacity_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/timeline/audacity"
	"reprise/timeline/internal/formattest"
)

var reader = formattest.Reader(audacity.Read)

const labels = "1,500000\t4,000000\tfirst theme\r\n\\\t100.0\t900.0\r\n2.0005\t2.0005\tPAC\r\n4.000000\t6.000000\t\r\n"

func TestRead(t *testing.T) {
	got, warnings := reader.Read(t, labels)
	assert.Equal(t, "/1:0-1500 first theme/1:1500-4000 /1:4000-6000 PAC@2001", formattest.Outline(got))
	assert.Contains(t, warnings, "frequency")
	reader.Refuses(t, map[string]string{
		"0\t1\ta\n\n1\tx\tb": "line 3: “x” is not a time",
		"5\t1\ta":            "line 1: the end, 0:01.000, is before the start",
		"-1\t1\ta":           "-1 seconds is not a time",
		"0\t1e300\ta":        "is not a time",
	})
}

func TestWrite(t *testing.T) {
	made := formattest.Minuet()
	made.Timepoints[1].Label, made.Media.Offset = "two\nlines", 5000
	file, warnings := formattest.Write(t, audacity.Write, made)
	assert.Equal(t, "0.000000\t30.250000\tA\n0.000000\t12.000000\ta♭\n0.000000\t0.000000\tupbeat\n12.000000\t30.250000\tb, \"new\"\n"+
		"12.000000\t12.000000\ttwo lines\n29.000000\t29.000000\tPAC\n30.250000\t65.001000\t\n", file)
	assert.Regexp(t, `(?s)written as markers.*no notes.*0:05.000 into the recording`, warnings)
}

func FuzzRead(f *testing.F) { reader.Fuzz(f, labels) }
