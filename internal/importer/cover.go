package importer

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

var frontName = regexp.MustCompile(`^(cover|folder|front|album ?art|artwork)$|\bfront\b`)

// covers uploads the cover of each album folder once.
type covers struct {
	library  *client.Client
	byFolder map[string]catalog.Digest
}

// of gives the upload of the cover beside a track, or "". An album goes in without a bad one.
func (c covers) of(ctx context.Context, track candidate) catalog.Digest {
	folder := filepath.Dir(track.path)
	if track.loose || !IsSound(track.path) { // a folder such as Downloads has unrelated pictures
		return ""
	}
	if _, known := c.byFolder[folder]; !known {
		path := coverIn(folder)
		if path == "" && companyOf(folder) == album {
			path = coverIn(filepath.Dir(folder))
		}
		c.byFolder[folder] = ""
		if path != "" {
			if upload, err := send(ctx, c.library, path, Progress{}, func(Progress) {}); err == nil {
				c.byFolder[folder] = upload.SHA256
			}
		}
	}
	return c.byFolder[folder]
}

// coverIn gives the picture that is named as the front, or else a lone one that is no score.
func coverIn(folder string) string {
	entries, _ := os.ReadDir(folder) // the survey reports a folder that cannot be read
	var pictures []candidate
	for _, entry := range entries {
		extension := strings.ToLower(filepath.Ext(entry.Name()))
		if entry.Type().IsRegular() && !strings.HasPrefix(entry.Name(), ".") && slices.Contains([]string{".jpg", ".jpeg", ".png"}, extension) {
			pictures = append(pictures, candidate{path: filepath.Join(folder, entry.Name())})
		}
	}
	if i := slices.IndexFunc(pictures, func(p candidate) bool { return frontName.MatchString(p.name()) }); i >= 0 {
		return pictures[i].path
	}
	if len(pictures) == 1 && !scoreName.MatchString(pictures[0].name()) {
		return pictures[0].path
	}
	return ""
}
