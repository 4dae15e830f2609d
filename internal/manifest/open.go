package manifest

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"reprise/internal/cache"
	"reprise/internal/textfile"
)

// OnWeb reports whether an address is on the web, and not a path.
func OnWeb(address string) bool {
	lower := strings.ToLower(address)
	return strings.HasPrefix(lower, "http://") || strings.HasPrefix(lower, "https://")
}

// Open reads the manifest at a web address or in a file.
func Open(ctx context.Context, address string) (*Manifest, error) {
	path := address
	if OnWeb(address) {
		var err error
		if path, err = cache.Download(ctx, address, nil, nil); err != nil {
			return nil, err
		}
	}
	return Read(path, address)
}

// Read reads a file that holds the manifest of an address.
func Read(path, address string) (*Manifest, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	m, err := decode(file, address)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", address, err)
	}
	return m, nil
}

func decode(file io.Reader, address string) (*Manifest, error) {
	text, page, err := textfile.ReadIn(file, "")
	if err != nil {
		return nil, err
	}
	m, err := Parse([]byte(text), address)
	if err == nil && page != "" {
		m.Fields = append(m.Fields, Field{"Note", fmt.Sprintf("The manifest is not in UTF-8. It was read as %s, so some letters may be wrong.", page)})
	}
	return m, err
}

var (
	manifestSign = regexp.MustCompile(`iiif\.io\\?/api\\?/presentation|"(sc:)?(Manifest|Collection)"`)
	timelineSign = regexp.MustCompile(`"tl:\w+"\s*:|ns\\?/timeliner`)
)

// Recognises reports whether a file begins as a manifest of a recording or score. One that a timeliner wrote is a timeline instead.
func Recognises(path string) bool {
	// Dropping zeros and byte order marks is enough to see through UTF-16.
	start := bytes.TrimLeft(bytes.ReplaceAll(textfile.Head(path), []byte{0}, nil), "\xEF\xBB\xBF\xFF\xFE \t\r\n")
	return bytes.HasPrefix(start, []byte("{")) && manifestSign.Match(start) && !timelineSign.Match(start)
}
