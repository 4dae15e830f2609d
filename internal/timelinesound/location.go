package timelinesound

import (
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
)

type locationKind int

const (
	onDisk locationKind = iota
	onShare
	onWeb
)

// location is a Media.Content that is not a container's ID, taken apart. It may
// have been written on any system.
type location struct {
	kind locationKind
	// paths are the ways to read it, the likeliest first, with / between their parts. There is at least one.
	paths []string
}

var (
	// One letter before the colon is a drive.
	address = regexp.MustCompile(`(?i)^([a-z][a-z0-9+.-]+)://`)
	// Before a drive there may be the slash of a URL, or Windows's prefix for a long path.
	drive = regexp.MustCompile(`^(?:/+|//[?.]/)?([A-Za-z]:(?:/.*)?)$`)
	// Windows also reaches the network through /??/UNC, and an automounter through /net.
	automatic = regexp.MustCompile(`^/(?:\?\?|net)/`)
)

func locate(content string) location {
	if len(content) >= len("file:") && strings.EqualFold(content[:len("file:")], "file:") {
		return locateFileURL(content[len("file:"):])
	}
	scheme := address.FindStringSubmatch(content)
	switch {
	case scheme == nil:
		return locatePaths(content)
	case strings.EqualFold(scheme[1], "smb"):
		return locateFileURL(content[len("smb:"):])
	}
	if parsed, err := url.Parse(content); err == nil {
		return location{onWeb, []string{slashed(parsed.Path)}}
	}
	return location{onWeb, []string{slashed(content)}}
}

// locateFileURL does without url.Parse, because Java writes these with nothing escaped.
func locateFileURL(rest string) location {
	rest = slashed(rest)
	if local := "//localhost/"; strings.HasPrefix(strings.ToLower(rest), local) {
		rest = rest[len(local)-1:]
	} else if strings.HasPrefix(rest, "///") {
		rest = rest[2:]
	}
	if unescaped, err := url.PathUnescape(rest); err == nil {
		return locatePaths(unescaped, rest)
	}
	return locatePaths(rest)
}

func locatePaths(paths ...string) location {
	var l location
	for _, written := range paths {
		p := drive.ReplaceAllString(slashed(written), "$1")
		if strings.HasPrefix(p, "//") || automatic.MatchString(path.Clean(p)) {
			l.kind = onShare
		}
		l.paths = append(l.paths, p)
	}
	l.paths = slices.Compact(l.paths)
	return l
}

func slashed(p string) string { return strings.ReplaceAll(p, `\`, "/") }

// fileName gives the last part of a path, which is empty for a folder's.
func fileName(p string) string { return p[strings.LastIndex(p, "/")+1:] }
