package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"reprise/app/internal/playlistui"
	"reprise/app/internal/timelineui"
	"reprise/internal/annotation"
	"reprise/internal/bookmarkfile"
	"reprise/internal/importer"
	"reprise/internal/manifest"
	"reprise/internal/timelinefile"
	"reprise/player/playlist"
	"reprise/v2x"
)

// opening is what some files ask for.
type opening struct {
	commands  []v2x.Command
	timelines []timelineui.Source
	playlists []playlistui.Source
	manifests []*manifest.Manifest
	annotated []annotationFile
	// marks are files of bookmarks, and opened the files that belong among the recent ones.
	marks, opened []string
	problems      []error
	// others are neither command files nor timelines, and may be music.
	others []string
	// catalogues are those of them that hold records.
	catalogues []string
}

func readFiles(paths []string) (o opening) {
	for _, path := range paths {
		path = whole(path)
		if err := o.read(path); errors.Is(err, fs.ErrNotExist) {
			o.problems = append(o.problems, fmt.Errorf("%s: there is no such file", path))
		} else if err != nil {
			o.problems = append(o.problems, err)
		}
	}
	return o
}

func (o *opening) read(path string) error {
	switch {
	case !isAddress(path) && annotation.Recognises(path):
		file, warnings, err := annotation.ReadFile(path)
		if err != nil {
			return err
		}
		o.annotated = append(o.annotated, annotationFile{file, warnings})
		return nil
	case manifest.OnWeb(path) && !v2x.IsLink(path), manifest.Recognises(path):
		const patience = 20 * time.Second
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		m, err := manifest.Open(ctx, path)
		if err != nil {
			return err
		}
		o.manifests = append(o.manifests, m)
	case isAddress(path):
		command, err := v2x.ParseLink(path)
		if err == nil {
			o.commands = append(o.commands, command)
		}
		return err
	case looksLikeMusic(path):
		if o.others = append(o.others, path); importer.CatalogueFormat(path) != "" {
			o.catalogues = append(o.catalogues, path)
		}
		return nil
	case playlist.Recognises(path):
		list, warnings, err := playlist.ReadFile(path)
		if err != nil {
			return err
		}
		o.playlists = append(o.playlists, playlistui.Source{Playlist: list, Path: path, Warnings: warnings})
	case bookmarkfile.Recognises(path):
		o.marks = append(o.marks, path)
	case timelinefile.IsCommandFile(path):
		file, err := v2x.ReadFile(path)
		if err != nil {
			return err
		}
		if len(file.Commands)+len(file.Problems) == 0 {
			return fmt.Errorf("%s: it holds no commands", path)
		}
		o.commands, o.problems = append(o.commands, file.Commands...), append(o.problems, file.Problems...)
	default:
		opened, err := timelinefile.Open(path)
		if err != nil {
			return err
		}
		o.timelines = append(o.timelines, timelineui.Source{Timeline: opened.Timeline, Path: path, Native: opened.Native, Warnings: opened.Warnings})
	}
	o.opened = append(o.opened, path)
	return nil
}

func looksLikeMusic(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() || importer.Recognises(path))
}
