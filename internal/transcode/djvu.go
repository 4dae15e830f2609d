package transcode

import (
	"context"
	"encoding/binary"
	"io"
	"os"
)

const (
	djvuMagic  = "AT&TFORM"
	djvuRemedy = "install DjVuLibre (djvulibre-bin on Debian) and import it again, or convert it to PDF"
)

// IsDjVu reports whether a file is a DjVu document or page.
func IsDjVu(file io.ReaderAt) bool {
	var head [16]byte
	_, err := file.ReadAt(head[:], 0)
	form := string(head[12:])
	return err == nil && string(head[:len(djvuMagic)]) == djvuMagic && (form == "DJVU" || form == "DJVM")
}

// DjVu writes the pages of the file in as one lossless TIFF to out, at their own resolution.
func DjVu(ctx context.Context, in, out string) error {
	j, err := newJob(in, out)
	if err != nil {
		return err
	}
	j.format, j.remedy = "DjVu", djvuRemedy
	if err := checkDjVu(j.in); err != nil {
		return err
	}
	_, err = j.run(ctx, "ddjvu", "-format=tiff", "-quality=deflate", j.in, j.out)
	return err
}

// checkDjVu refuses a file that is cut short, of which ddjvu would draw a part, and
// an index of pages, which would send it to other files.
func checkDjVu(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	const formHeader, directoryFlags, bundled = 12, 24, 0x80
	var head [directoryFlags + 1]byte
	if _, err := io.ReadFull(file, head[:]); err != nil || formHeader+int64(binary.BigEndian.Uint32(head[8:])) > info.Size() {
		return refuse("damaged DjVu: the file is cut short")
	}
	if string(head[formHeader:formHeader+4]) == "DJVM" && head[directoryFlags]&bundled == 0 {
		return refuse("this DjVu file only lists pages that lie in other files; join them with djvmcvt -b, and import that")
	}
	return nil
}
