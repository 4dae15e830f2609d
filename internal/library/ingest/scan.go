package ingest

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math"

	"reprise/internal/catalog"
)

// Scan is what a page image's header says of how it was made. Any of it may be empty.
type Scan struct {
	BitDepth    string `json:"bit_depth,omitempty"`
	Resolution  string `json:"resolution,omitempty"`
	Compression string `json:"compression,omitempty"`
}

const centimetresInAnInch = 2.54

// readScan goes by the first page of a file that has several.
func readScan(file *io.SectionReader, format catalog.MediaType) Scan {
	switch format {
	case catalog.PNG:
		return pngScan(file)
	case catalog.JPEG:
		return jpegScan(file)
	case catalog.TIFF:
		return tiffScan(file)
	}
	return Scan{}
}

func bits(count int) string { return fmt.Sprint(count, "-bit") }

func dpi(x, y float64) string {
	switch x, y = math.Round(x), math.Round(y); {
	case !(x > 1 && y > 1) || math.IsInf(x+y, 0): // 1 only gives the shape of a pixel
		return ""
	case x != y:
		return fmt.Sprintf("%.0f × %.0f dpi", x, y)
	}
	return fmt.Sprintf("%.0f dpi", x)
}

func pngScan(file *io.SectionReader) Scan {
	const perMetre = 1
	scan := Scan{Compression: "Lossless"}
	for name, chunk := range pngChunks(file) {
		switch data := bytesAt(chunk, 0, 10); name {
		case "IHDR":
			samples := map[byte]int{0: 1, 2: 3, 3: 1, 4: 2, 6: 4}[data[9]]
			scan.BitDepth = bits(int(data[8]) * samples)
		case "pHYs":
			if scale := centimetresInAnInch / 100; data[8] == perMetre {
				scan.Resolution = dpi(float64(binary.BigEndian.Uint32(data))*scale, float64(binary.BigEndian.Uint32(data[4:]))*scale)
			}
		}
	}
	return scan
}

func jpegScan(file *io.SectionReader) Scan {
	const jfif, baseline, progressive = 0xE0, 0xC0, 0xC2
	scan := Scan{Compression: "Lossy"}
	for marker, segment := range jpegSegments(file) {
		switch data, exif := bytesAt(segment, 0, 12), exifIn(marker, segment); {
		case marker == jfif && bytes.HasPrefix(data, []byte("JFIF\x00")):
			scale := map[byte]float64{1: 1, 2: centimetresInAnInch}[data[7]]
			scan.Resolution = dpi(float64(binary.BigEndian.Uint16(data[8:]))*scale, float64(binary.BigEndian.Uint16(data[10:]))*scale)
		case exif != nil && scan.Resolution == "":
			scan.Resolution = tiffScan(exif).Resolution
		case baseline <= marker && marker <= progressive:
			scan.BitDepth = bits(int(data[0]) * int(data[5]))
			return scan
		}
	}
	return scan
}

var tiffCompressions = map[float64]string{
	1: "None", 2: "Lossless (Group 3)", 3: "Lossless (Group 3)", 4: "Lossless (Group 4)", 5: "Lossless (LZW)", 7: "Lossy (JPEG)",
	8: "Lossless (Deflate)", 32946: "Lossless (Deflate)", 32773: "Lossless (PackBits)",
}

func tiffScan(file *io.SectionReader) Scan {
	const bitsPerSample, compression, samples, xResolution, yResolution, unit = 258, 259, 277, 282, 283, 296
	const short, long, rational = 3, 4, 5
	order, entries := tiffEntries(file)
	// The first value of each field, beginning with the defaults.
	values := map[uint16]float64{bitsPerSample: 1, compression: 1, samples: 1, unit: 2}
	for entry := range entries {
		tag, kind, value := order.Uint16(entry), order.Uint16(entry[2:]), entry[8:]
		if tag < bitsPerSample || tag > unit {
			continue
		}
		if kind == rational || kind == short && order.Uint32(entry[4:]) > 2 {
			value = bytesAt(file, int64(order.Uint32(value)), 8)
		}
		switch kind {
		case short:
			values[tag] = float64(order.Uint16(value))
		case long:
			values[tag] = float64(order.Uint32(value))
		case rational:
			values[tag] = float64(order.Uint32(value)) / float64(order.Uint32(value[4:]))
		}
	}
	scale := map[float64]float64{2: 1, 3: centimetresInAnInch}[values[unit]]
	return Scan{bits(int(values[bitsPerSample] * values[samples])), dpi(values[xResolution]*scale, values[yResolution]*scale), tiffCompressions[values[compression]]}
}
