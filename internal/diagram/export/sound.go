package export

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"reprise/internal/clock"
	"reprise/player"
	"reprise/player/decode"
)

// mostSound is the bytes of sound in a page. A browser holds several copies while it opens one.
const mostSound = 100 << 20

var errTooMuchSound = fmt.Errorf("the sound would take more than the %d MB that a web page can hold: export an excerpt, or leave the sound out", mostSound>>20)

// sound is a file for a browser to play.
type sound struct {
	content []byte
	format  decode.Format
	// start is where in it the timeline begins.
	start time.Duration
}

func (j *job) sound(ctx context.Context) (*sound, error) {
	if len(j.Sound) == 0 {
		return nil, errors.New("there is no sound to include")
	}
	if len(j.Sound) == 1 && j.Sound[0].Media != nil {
		if original, err := j.original(ctx, j.Sound[0]); original != nil || err != nil {
			return original, err
		}
	}
	content, err := encodeFLAC(ctx, j.Sound, mostSound)
	if err != nil {
		return nil, err
	}
	j.warn(fmt.Sprintf("The sound was converted to mono, and adds %.1f MB to the page.", float64(len(content))*4/3/(1<<20)))
	return &sound{content: content, format: decode.FLAC}, nil
}

// original gives an interval's own file, or nil if converting would serve better.
func (j *job) original(ctx context.Context, interval player.Interval) (*sound, error) {
	file, index, err := interval.Media.Open(ctx)
	if err != nil {
		return nil, fmt.Errorf("opening the sound: %w", err)
	}
	defer func() { _ = file.Close() }()
	stream, err := decode.Open(file, index)
	if err != nil {
		return nil, fmt.Errorf("opening the sound: %w", err)
	}
	info, used := stream.Info(), interval.End-interval.Begin
	if info.Format != decode.MP3 && info.Format != decode.Vorbis || used < info.Duration()/2 {
		return nil, nil
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, fmt.Errorf("reading the sound: %w", err)
	}
	content, err := io.ReadAll(io.LimitReader(file, mostSound+1))
	if err != nil {
		return nil, fmt.Errorf("reading the sound: %w", err)
	}
	if len(content) > mostSound || info.Format == decode.MP3 && !steadyMP3(content, info) {
		return nil, nil
	}
	if info.Duration()-used > 5*time.Second {
		j.warn(fmt.Sprintf("The page holds the whole sound file, of %s, and plays only the timeline's part.", clock.Format(info.Duration())))
	}
	return &sound{content, info.Format, interval.Begin}, nil
}

// steadyMP3 reports whether an MP3 has one bit rate throughout. In any other,
// browsers only estimate where a time is.
func steadyMP3(content []byte, info decode.Info) bool {
	const tagHeader, firstFrame = 10, 64
	if bytes.HasPrefix(content, []byte("ID3")) && len(content) > tagHeader {
		size := 0
		for _, seven := range content[6:tagHeader] {
			size = size<<7 | int(seven&0x7F)
		}
		content = content[min(tagHeader+size, len(content)):]
	}
	if len(content) < firstFrame || content[0] != 0xFF {
		return false
	}
	switch head := content[:firstFrame]; {
	case bytes.Contains(head, []byte("Info")): // an encoder's word for a steady rate
		return true
	case bytes.Contains(head, []byte("Xing")), bytes.Contains(head, []byte("VBRI")):
		return false
	}
	kilobits := [16]float64{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}
	if info.SampleRate < 32000 {
		kilobits = [16]float64{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
	}
	surplus := float64(len(content))/(kilobits[content[2]>>4]*125) - info.Duration().Seconds()
	return surplus > -0.1 && surplus < 0.1
}
