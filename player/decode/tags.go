package decode

import (
	"encoding/binary"
	"strconv"
)

const (
	id3v1Size        = 128
	id3v2HeaderSize  = 10
	apeFooterSize    = 32
	lyricsFooterSize = 15
	// maxTrailingTags bounds a backward walk, each step of which is a new read.
	maxTrailingTags = 16
)

// id3v2Size returns the whole size of the tag whose header or footer is b, or 0
// if b is not one.
func id3v2Size(b []byte, magic string) int64 {
	if len(b) < id3v2HeaderSize || string(b[:3]) != magic || b[3] < 2 || b[3] > 4 ||
		(b[6]|b[7]|b[8]|b[9])&0x80 != 0 {
		return 0
	}
	size := id3v2HeaderSize + (int64(b[6])<<21 | int64(b[7])<<14 | int64(b[8])<<7 | int64(b[9]))
	if hasFooter := b[3] == 4 && b[5]&0x10 != 0; hasFooter {
		size += id3v2HeaderSize
	}
	return size
}

// skipID3v2 returns the offset after any ID3v2 tags at off.
func skipID3v2(src *source, off int64) int64 {
	for {
		size := id3v2Size(src.peek(off, id3v2HeaderSize), "ID3")
		if size == 0 {
			return off
		}
		off += size
	}
}

// skipTags returns the offset after any tags at off, as are left in the middle
// when files are joined.
func skipTags(src *source, off int64) int64 {
	for {
		off = skipID3v2(src, off)
		b := src.peek(off, apeFooterSize)
		switch {
		case len(b) < apeFooterSize:
			return off
		case string(b[:3]) == "TAG":
			off += id3v1Size
		case string(b[:8]) == "APETAGEX" && b[23]&0x20 != 0: // a header, not a footer
			off += apeFooterSize + int64(binary.LittleEndian.Uint32(b[12:]))
		default:
			return off
		}
	}
}

// trimTags returns where [start, end) stops without the tags at its end.
func trimTags(src *source, start, end int64) int64 {
	for range maxTrailingTags {
		size := trailingTagSize(src, end)
		if size <= 0 || size > end-start {
			break
		}
		end -= size
	}
	return end
}

// trailingTagSize returns the size of the tag that stops at end, or 0.
func trailingTagSize(src *source, end int64) int64 {
	b := src.peek(end-id3v1Size, id3v1Size)
	if len(b) < id3v1Size {
		return 0
	}
	if ape := b[len(b)-apeFooterSize:]; string(ape[:8]) == "APETAGEX" {
		size := int64(binary.LittleEndian.Uint32(ape[12:]))
		if hasHeader := ape[23]&0x80 != 0; hasHeader {
			size += apeFooterSize
		}
		return size
	}
	if lyrics := b[len(b)-lyricsFooterSize:]; string(lyrics[6:]) == "LYRICS200" {
		if size, err := strconv.Atoi(string(lyrics[:6])); err == nil {
			return int64(size) + lyricsFooterSize
		}
	}
	if string(b[:3]) == "TAG" {
		return id3v1Size
	}
	return id3v2Size(b[len(b)-id3v2HeaderSize:], "3DI")
}
