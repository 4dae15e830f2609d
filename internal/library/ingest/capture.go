package ingest

import (
	"bytes"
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
	for name, data := range pngChunks(file) {
		switch name {
		case "tEXt":
			if software, is := bytes.CutPrefix(bytesAt(data, 0, mostCaptureText), []byte("Software\x00")); is {
				capture.Software = captureText(software)
			}
		case "eXIf":
			return tiffCapture(data)
		}
	}
	return capture
}

func jpegCapture(file *io.SectionReader) catalog.Capture {
	for marker, data := range jpegSegments(file) {
		if exif := exifIn(marker, data); exif != nil {
			return tiffCapture(exif)
		}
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
