package main

import (
	"fmt"
	"math"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func TestClipChangesSpeedAndPitchApart(t *testing.T) {
	const rate = 48000
	out := filepath.Join(t.TempDir(), "out.wav")
	for _, c := range []struct {
		name             string
		speed, semitones float64
	}{{"a.flac", 0.25, 0}, {"a.flac", 1, -1.01}, {"a.flac", 2, 12}, {"a.aiff", 0.5, -1}, {"a.m4a", 0.75, 2}, {"a.opus", 1.5, 0}} {
		in := fixture.Sound(t, filepath.Join(t.TempDir(), c.name), "aevalsrc=0.5*sin(2*PI*440*t):s=48000:d=4")
		got := reprisectl(t, "clip", in, out, "--from", "500", "--to", "3500", "--speed", fmt.Sprint(c.speed), "--semitones", fmt.Sprint(c.semitones))
		require.Equal(t, result{}, got)
		samples := fixture.Decode(t, out, rate)
		assert.InDelta(t, 3*rate/c.speed, len(samples), 1, "%v", c)
		var rises []float64
		for i := rate / 4; i < len(samples)-rate/4; i++ {
			if samples[i-1] < 0 && samples[i] >= 0 {
				rises = append(rises, float64(i)/rate)
			}
		}
		hertz := float64(len(rises)-1) / (rises[len(rises)-1] - rises[0])
		assert.InDelta(t, c.semitones, 12*math.Log2(hertz/440), 0.005, "%v", c)
	}
}

func TestClipRefusesASpeedOrPitchOutOfRange(t *testing.T) {
	in, out := fixture.Tone(t, filepath.Join(t.TempDir(), "a.wav"), 440, 1), filepath.Join(t.TempDir(), "out.wav")
	for flag, want := range map[string]string{
		"--speed=0":         "--speed is 0, and must be from 0.25 to 2",
		"--speed=2.01":      "--speed is 2.01, and must be from 0.25 to 2",
		"--speed=NaN":       "--speed is NaN",
		"--semitones=-12.5": "--semitones is -12.5, and must be from -12 to 12",
		"--semitones=NaN":   "--semitones is NaN",
	} {
		got := reprisectl(t, "clip", in, out, flag)
		assert.Equal(t, 1, got.code, flag)
		assert.Contains(t, got.stderr, want)
	}
	assert.NoFileExists(t, out)
}

func TestClipWithoutFFmpegNamesTheFormatAndTheRemedy(t *testing.T) {
	in := fixture.Tone(t, filepath.Join(t.TempDir(), "a.opus"), 440, 1)
	t.Setenv("PATH", t.TempDir())
	got := reprisectl(t, "clip", in, filepath.Join(t.TempDir(), "out.wav"))
	assert.Equal(t, 1, got.code)
	assert.Regexp(t, "a.opus: Opus .*install ffmpeg", got.stderr)
}
