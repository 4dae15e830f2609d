package timelinesound

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/manifest"
)

// Find opens the recording that a timeline's Media.Content names: a container,
// for which alone library is called; an absolute path; a path relative to
// timelineFile, which may be ""; or else a file of the same name beside the timeline.
//
// It follows no address in content. For one on the web or a network share, it gives
// a *RemoteError unless the file lies beside the timeline. Otherwise, if there is
// nothing to open, it gives a *MissingError.
func Find(ctx context.Context, content, timelineFile string, library func(context.Context) (*client.Client, error)) (*Sound, error) {
	content = strings.TrimSpace(content)
	if id := catalog.ID(content); id.Type() == catalog.TypeContainer {
		return openContainer(ctx, id, library)
	}
	where := locate(content)
	var unreadable error
	for _, path := range candidates(content, where, timelineFile) {
		if manifest.Recognises(path) { // whose sound is on the web
			return nil, &RemoteError{path}
		}
		sound, err := OpenFile(ctx, path)
		if err == nil || ctx.Err() != nil {
			return sound, err
		}
		unreadable = cmp.Or(unreadable, err)
	}
	switch {
	case where.kind != onDisk:
		return nil, &RemoteError{content}
	case unreadable != nil:
		return nil, unreadable
	}
	return nil, &MissingError{fileName(where.paths[0])}
}

// candidates gives the ordinary files that content may mean, the likeliest first.
func candidates(content string, where location, timelineFile string) (found []string) {
	add := func(path string) {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && !slices.Contains(found, path) {
			found = append(found, path)
		}
	}
	beside := func(relative string) {
		if timelineFile != "" {
			add(descend(filepath.Dir(timelineFile), relative))
		}
	}
	if where.kind == onDisk {
		// Outside Windows, a backslash may also be part of a name.
		for _, path := range append(slices.Clone(where.paths), content) {
			if filepath.IsAbs(path) {
				add(filepath.Clean(path))
			} else if !strings.HasPrefix(path, "/") {
				beside(path)
			}
		}
	}
	for _, path := range where.paths {
		beside(fileName(path))
	}
	return found
}

// descend follows a relative path. Like Windows and macOS, it overlooks letter
// case and the way that accents are composed.
func descend(folder, relative string) string {
	for name := range strings.SplitSeq(relative, "/") {
		if _, err := os.Lstat(filepath.Join(folder, name)); err != nil {
			entries, _ := os.ReadDir(folder) // in a folder that cannot be read, nothing is found
			if i := slices.IndexFunc(entries, func(e os.DirEntry) bool { return sameName(e.Name(), name) }); i >= 0 {
				name = entries[i].Name()
			}
		}
		folder = filepath.Join(folder, name)
	}
	return folder
}

func sameName(a, b string) bool { return strings.EqualFold(norm.NFC.String(a), norm.NFC.String(b)) }

// ContentFor gives what a timeline's Media.Content must be for Find to reach the
// sound from another file. A path that only led to it by its name, beside the old
// file, gives way to the real one. A nil Sound leaves content as it is.
func (s *Sound) ContentFor(content, timelineFile string) string {
	if s == nil || !filepath.IsAbs(s.Content) {
		return content
	}
	where := locate(strings.TrimSpace(content))
	if where.kind != onDisk || filepath.Join(filepath.Dir(timelineFile), where.paths[0]) == s.Content {
		return content
	}
	return s.Content
}
