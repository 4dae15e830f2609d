package tags

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"io"
	"slices"
)

// These fields hold bytes. No comment can take their names, which are in lower case.
const (
	frontCover field = "front cover"
	otherArt   field = "other art"
)

// Cover gives the embedded front cover, or else any embedded picture, or nil.
func Cover(file *io.SectionReader) []byte {
	found := readValues(file)
	for _, encoded := range found["METADATA_BLOCK_PICTURE"] {
		if block, err := base64.StdEncoding.DecodeString(encoded); err == nil {
			found.addPictureBlock(block)
		}
	}
	if pictures := slices.Concat(found[frontCover], found[otherArt]); len(pictures) > 0 {
		return []byte(pictures[0])
	}
	return nil
}

// addPicture finds a JPEG or PNG by its signature, as taggers often get the fields before it wrong.
func (v values) addPicture(kind byte, data []byte) {
	const front = 3
	name, start := otherArt, len(data)
	if kind == front {
		name = frontCover
	}
	for _, signature := range []string{"\xFF\xD8\xFF", "\x89PNG"} {
		if i := bytes.Index(data, []byte(signature)); i >= 0 {
			start = min(start, i)
		}
	}
	if start < len(data) {
		v[name] = append(v[name], string(data[start:]))
	}
}

func (v values) addPictureBlock(block []byte) {
	if len(block) >= 4 {
		v.addPicture(byte(binary.BigEndian.Uint32(block)), block[4:])
	}
}

func (v values) addPictureFrame(name string, data []byte) {
	rest := data[min(4, len(data)):] // version 2.2 names the format in three letters
	if name == "APIC" {
		_, rest, _ = bytes.Cut(data[1:], []byte{0})
	}
	if len(rest) > 0 {
		v.addPicture(rest[0], rest[1:])
	}
}
