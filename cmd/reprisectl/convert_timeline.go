package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/diagram/export"
	"reprise/internal/timelinefile"
	"reprise/internal/timelinesound"
	"reprise/timeline"
)

func convertTimeline(command *cobra.Command, in, out string, audio bool, folder libraryFolder) error {
	opened, err := openTimeline(in)
	if err != nil {
		return err
	}
	if sameFile(in, out) && !opened.Native {
		return errors.New("IN and OUT are the same file, and what a timeline cannot hold of it would be lost")
	}
	printWarnings(command, in, opened.Warnings)
	var warnings []string
	switch {
	case audio:
		warnings, err = saveWithSound(command, folder, opened.Timeline, in, out)
	case export.Handles(out):
		warnings, err = export.Save(command.Context(), out, opened.Timeline, export.Options{})
	default:
		timelinefile.Rebase(opened.Timeline, in, out)
		warnings, err = timelinefile.Save(out, opened.Timeline)
	}
	if errors.Is(err, timelinefile.ErrExtension) {
		return fmt.Errorf("%w, and a picture's in .svg, .png, .pdf or .html", err)
	}
	printWarnings(command, out, warnings)
	return err
}

func saveWithSound(command *cobra.Command, folder libraryFolder, t *timeline.Timeline, in, out string) (warnings []string, err error) {
	ctx := command.Context()
	save := func(library *client.Client) error {
		sound, err := timelinesound.Find(ctx, t.Media.Content, in, func(context.Context) (*client.Client, error) { return library, nil })
		if remote, ok := errors.AsType[*timelinesound.RemoteError](err); ok {
			return fmt.Errorf("%s: the recording is at %s, which convert does not fetch; put a copy beside the timeline", in, remote.Address)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", in, err)
		}
		var options export.Options
		if options.Sound, options.Notice, err = sound.Copy(ctx, t); err != nil {
			return fmt.Errorf("the sound of “%s” cannot be put in the page: %w; leave out --audio for a page without it", sound.Title, err)
		}
		warnings, err = export.Save(ctx, out, t, options)
		if _, missing := sound.Excerpt(t); err == nil && missing > 0 {
			warnings = append(warnings, fmt.Sprintf("the recording is too short, so %s of the page's sound is silence", clock.Exact(missing)))
		}
		return err
	}
	if catalog.ID(strings.TrimSpace(t.Media.Content)).Type() != catalog.TypeContainer { // so that a sound file opens no library
		err = save(nil)
	} else {
		err = folder.use(command, save)
	}
	return warnings, err
}
