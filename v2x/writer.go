package v2x

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/textfile"
	"reprise/timeline/v2t"
)

// WriteFile is Write to a path, after whose failure the old file is whole. A sound
// that a timeline names relative to its own Path is named relative to this one.
func WriteFile(path string, commands []Command) error {
	commands = slices.Clone(commands)
	for i, command := range commands {
		if t, ok := command.(Timeline); ok && t.Timeline != nil && catalog.ID(t.Timeline.Media.Content).Type() == "" {
			moved := *t.Timeline
			moved.Media.Content = textfile.Rebase(moved.Media.Content, t.Path, path)
			commands[i] = Timeline{Timeline: &moved}
		}
	}
	var content bytes.Buffer
	if err := Write(&content, commands); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return atomicfile.WriteBytes(path, content.Bytes())
}

// Write writes Search, Player, Viewer, Opus and Timeline commands as a V2X file of
// version 2.0. It writes nothing if Read could not give them all back.
func Write(w io.Writer, commands []Command) error {
	if len(commands) > maxWindows {
		return fmt.Errorf("%d windows are more than the limit of %d for one file", len(commands), maxWindows)
	}
	file := bytes.NewBufferString(xml.Header + "<V2X version=\"2.0\">\n")
	for _, command := range commands {
		markup, err := formatCommand(command)
		if err != nil {
			return err
		}
		file.WriteString(markup)
	}
	file.WriteString("</V2X>\n")
	if file.Len() > textfile.MaxBytes {
		return textfile.ErrTooLarge
	}
	_, err := file.WriteTo(w)
	return err
}

var elementNames = map[Window]string{PlayerWindow: "Player", ViewerWindow: "Viewer", OpusWindow: "Opus"}

func formatCommand(command Command) (string, error) {
	switch c := command.(type) {
	case Search:
		return formatSearch(c)
	case Timeline:
		return formatTimeline(c)
	}
	refs, err := checkedReferences(command)
	if err != nil {
		return "", err
	}
	var body strings.Builder
	for _, r := range refs {
		body.WriteString("    " + r.kind.Format(r.Ref) + "\n")
	}
	return fmt.Sprintf("  <%[1]s>\n%s  </%[1]s>\n", elementNames[command.Window()], body.String()), nil
}

func formatTimeline(c Timeline) (string, error) {
	if c.Timeline == nil {
		return "", errors.New("a Timeline command has no timeline")
	}
	if err := c.Timeline.Validate(); err != nil {
		return "", err
	}
	var markup strings.Builder
	_, err := v2t.Write(&markup, c.Timeline) // its warnings concern Audio Timeliner, which opens no V2X
	return strings.TrimPrefix(markup.String(), xml.Header), err
}
