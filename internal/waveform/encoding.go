package waveform

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
)

// signature must change whenever the layout or the meaning of a bin does.
const signature = "RPK1"

// Bytes gives the stored form: a signature, two bytes for each Resolution, and a CRC-32.
func (p *Peaks) Bytes() []byte {
	data := append(make([]byte, 0, len(signature)+2*len(p.levels[0])+crc32.Size), signature...)
	for _, b := range p.levels[0] {
		data = append(data, byte(b.below), byte(b.above))
	}
	return binary.BigEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
}

// Intact reports whether Parse would take some data.
func Intact(data []byte) bool {
	end := len(data) - crc32.Size
	return end >= len(signature) && bytes.HasPrefix(data, []byte(signature)) && crc32.ChecksumIEEE(data[:end]) == binary.BigEndian.Uint32(data[end:])
}

// Parse reads what Bytes gave.
func Parse(data []byte) (*Peaks, error) {
	if !Intact(data) {
		return nil, errors.New("the waveform is damaged, or from another version of Reprise")
	}
	body := data[len(signature) : len(data)-crc32.Size]
	bins := make([]bin, len(body)/2)
	for i := range bins {
		bins[i] = bin{height(body[2*i]), height(body[2*i+1])}
	}
	return newPeaks(bins), nil
}
