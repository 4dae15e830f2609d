package main

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"time"

	"github.com/jfreymuth/oggvorbis"

	"reprise/internal/catalog"
)

const (
	sampleRate = 44100
	channels   = 2
	// loudness is in LUFS: low enough for a piano's attacks to need no limiter.
	loudness = -21.0
	// vorbisQuality is as high as sizeLimit allows.
	vorbisQuality = "1"
)

// recording is an encoded performance.
type recording struct {
	path   string
	length catalog.MediaOffset
	bars   []catalog.MediaOffset
}

// record synthesizes, levels and encodes a performance in dir.
func record(p piece, r reading, played *performance, dir string) (*recording, error) {
	base := filepath.Join(dir, p.name+"-"+r.name)
	raw, levelled, encoded := base+"-raw.wav", base+".wav", base+".ogg"
	if err := synthesize(played, r.font, base+".mid", raw); err != nil {
		return nil, err
	}
	if err := level(raw, levelled, played.end); err != nil {
		return nil, err
	}
	// A fixed serial number makes the file the same on every run.
	if _, err := runTool("oggenc", "--quiet", "--utf8", "--discard-comments", "--serial", "1", "--quality", vorbisQuality,
		"--title", p.recordingTitle(r), "--album", publisher,
		"--comment", "COMPOSER="+p.composer.name, "--comment", "COMMENT="+synthesisNote(r),
		"--output", encoded, levelled); err != nil {
		return nil, err
	}
	return audit(encoded, played)
}

func synthesize(played *performance, font soundFont, midi, wav string) error {
	if err := os.WriteFile(midi, encodeMIDI(played), 0o644); err != nil {
		return err
	}
	_, err := runTool("fluidsynth", "-ni", "-q", "-r", strconv.Itoa(sampleRate), "-g", "0.5", "-O", "float", "-T", "wav",
		"-o", "synth.chorus.active=0", "-o", "synth.dynamic-sample-loading=1",
		"-o", "synth.reverb.room-size=0.62", "-o", "synth.reverb.damp=0.45",
		"-o", "synth.reverb.width=0.8", "-o", "synth.reverb.level=0.6",
		"-F", wav, font.path, midi)
	return err
}

var integratedLoudness = regexp.MustCompile(`Integrated loudness:\s+I:\s+(-?[\d.]+) LUFS`)

// level applies one gain to the whole file, so that its dynamics are kept, and
// fades out what remains of the decay.
func level(in, out string, end time.Duration) error {
	report, err := runTool("ffmpeg", "-nostdin", "-nostats", "-i", in, "-af", "ebur128=framelog=verbose", "-f", "null", "-")
	if err != nil {
		return err
	}
	match := integratedLoudness.FindStringSubmatch(report)
	if match == nil {
		return errors.New("ffmpeg reported no loudness")
	}
	measured, err := strconv.ParseFloat(match[1], 64)
	if err != nil {
		return fmt.Errorf("reading ffmpeg's loudness: %w", err)
	}
	filter := fmt.Sprintf("volume=%.1fdB,afade=t=out:st=%.3f:d=%.3f,atrim=end=%.3f",
		loudness-measured, end.Seconds(), decay.Seconds(), (end + decay).Seconds())
	_, err = runTool("ffmpeg", "-nostdin", "-y", "-i", in, "-af", filter, "-c:a", "pcm_f32le", "-f", "wav", out)
	return err
}

// audit decodes the finished file, since that is what the bindings must fit.
func audit(path string, played *performance) (*recording, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	samples, _, err := oggvorbis.ReadAll(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("decoding %s: %w", path, err)
	}
	mono := make([]float64, len(samples)/channels)
	var peak float64
	for i, sample := range samples {
		mono[i/channels] += float64(sample)
		peak = max(peak, math.Abs(float64(sample)))
	}
	if peak >= 0.99 {
		return nil, errors.New("the sound clips: lower the loudness")
	}
	errs := downbeatErrors(mono, played)
	log.Printf("%s: %.1f s, %d bytes, peak %.1f dBFS; %d downbeats sound %v (median) and %v (at most) from their bars",
		filepath.Base(path), float64(len(mono))/sampleRate, len(data), 20*math.Log10(peak),
		len(errs), errs[len(errs)/2], errs[len(errs)-1])
	if worst := errs[len(errs)-1]; worst > onsetTolerance {
		return nil, fmt.Errorf("a downbeat sounds %v from its bar, and the limit is %v", worst, onsetTolerance)
	}
	take := &recording{path: path, length: catalog.MediaOffset((len(mono)*1000 + sampleRate - 1) / sampleRate)}
	for _, start := range played.bars {
		take.bars = append(take.bars, catalog.MediaOffset(start.Milliseconds()))
	}
	return take, nil
}
