package ingest

import (
	"bytes"
	"encoding/binary"
	"io"
	"strings"

	"reprise/internal/catalog"
)

// mostCaptureText is longer than any name, and bounds what a damaged header can ask for.
const mostCaptureText = 200

// readCapture gives what a page image says of the device and program that made it.
func readCapture(file *io.SectionReader, format catalog.MediaType) catalog.Capture {
	switch format {
	case catalog.PNG:
		return pngCapture(file)
	case catalog.JPEG:
		return jpegCapture(file)
	case catalog.TIFF:
		return tiffCapture(file)
	}
	return catalog.Capture{}
}

func captureText(raw []byte) string {
	raw, _, _ = bytes.Cut(raw, []byte{0})
	return catalog.CleanLine(strings.ToValidUTF8(string(raw), ""))
}

func pngCapture(file *io.SectionReader) (capture catalog.Capture) {
	const signature, frame = 8, 12
	for at := int64(signature); at < file.Size(); {
		head := bytesAt(file, at, 8)
		length := int64(binary.BigEndian.Uint32(head))
		switch string(head[4:]) {
		case "tEXt":
			if name, is := bytes.CutPrefix(bytesAt(file, at+8, int(min(length, mostCaptureText))), []byte("Software\x00")); is {
				capture.Software = captureText(name)
			}
		case "eXIf":
			return tiffCapture(io.NewSectionReader(file, at+8, length))
		case "IDAT":
			return capture
		}
		at += frame + length
	}
	return capture
}

func jpegCapture(file *io.SectionReader) catalog.Capture {
	const exif, startOfScan = 0xE1, 0xDA
	for at := int64(2); at < file.Size(); {
		segment := bytesAt(file, at, 10)
		length := int64(binary.BigEndian.Uint16(segment[2:]))
		if segment[0] != 0xFF || segment[1] == startOfScan {
			break
		} else if segment[1] == exif && bytes.HasPrefix(segment[4:], []byte("Exif\x00")) {
			return tiffCapture(io.NewSectionReader(file, at+10, length))
		}
		at += 2 + length
	}
	return catalog.Capture{}
}

func tiffCapture(file *io.SectionReader) (capture catalog.Capture) {
	const ascii, inline = 2, 4
	fields := map[uint16]*string{271: &capture.Manufacturer, 272: &capture.Model, 305: &capture.Software}
	order, entries := tiffEntries(file)
	for entry := range entries {
		field, length := fields[order.Uint16(entry)], order.Uint32(entry[4:])
		switch {
		case field == nil || order.Uint16(entry[2:]) != ascii:
		case length <= inline:
			*field = captureText(entry[8 : 8+length])
		default:
			*field = captureText(bytesAt(file, int64(order.Uint32(entry[8:])), int(min(length, mostCaptureText))))
		}
	}
	return capture
}

// captured gives what the first of some files to say anything says.
func captured(members []Member) catalog.Capture {
	for _, member := range members {
		if member.Capture != (catalog.Capture{}) {
			return member.Capture
		}
	}
	return catalog.Capture{}
}
