// Package wavfile writes PCM WAV files. beep's encoder scales by one less than
// a power of two, so a lossless clip would not come out as the samples that went in.
package wavfile

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"math"

	"github.com/faiface/beep"
)

const headerSize = 44

// Write writes all of sound. format.Precision is 2, 3 or 4 bytes.
func Write(file io.WriteSeeker, sound beep.Streamer, format beep.Format) error {
	out := bufio.NewWriter(file)
	// A bufio.Writer keeps its first error for Flush.
	_, _ = out.Write(make([]byte, headerSize))
	scale := math.Ldexp(1, 8*format.Precision-1)
	samples, size := make([][2]float64, 4096), int64(0)
	var bytes []byte
	for n, more := sound.Stream(samples); more; n, more = sound.Stream(samples) {
		bytes = bytes[:0]
		for _, frame := range samples[:n] {
			for _, sample := range frame[:format.NumChannels] {
				value := int32(min(max(math.Round(sample*scale), -scale), scale-1))
				bytes = binary.LittleEndian.AppendUint32(bytes, uint32(value))[:len(bytes)+format.Precision]
			}
		}
		if size += int64(len(bytes)); size > math.MaxUint32-headerSize {
			return errors.New("the sound is longer than the 4 GB that a WAV file can hold")
		}
		if _, err := out.Write(bytes); err != nil {
			return err
		}
	}
	_, _ = out.Write(make([]byte, size%2))
	if err := errors.Join(sound.Err(), out.Flush()); err != nil {
		return err
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return err
	}
	_, err := file.Write(header(format, uint32(size)))
	return err
}

func header(format beep.Format, size uint32) []byte {
	const pcm = 1
	le := binary.LittleEndian
	h := le.AppendUint32([]byte("RIFF"), headerSize-8+size+size%2)
	h = le.AppendUint32(append(h, "WAVEfmt "...), 16)
	h = le.AppendUint16(le.AppendUint16(h, pcm), uint16(format.NumChannels))
	h = le.AppendUint32(le.AppendUint32(h, uint32(format.SampleRate)), uint32(int(format.SampleRate)*format.Width()))
	h = le.AppendUint16(le.AppendUint16(h, uint16(format.Width())), uint16(8*format.Precision))
	return le.AppendUint32(append(h, "data"...), size)
}
