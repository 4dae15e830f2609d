package main

import (
	"bytes"
	"encoding/xml"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/textfile"
	"reprise/internal/xmlfile"
	"reprise/v2x"
)

// commandFileConverter gives nil if what is wanted of the file is its timeline.
func commandFileConverter(in, out string) converter {
	file, err := v2x.ReadFile(in)
	if err != nil {
		return func(*cobra.Command, string, string) error { return err }
	}
	hasTimeline := slices.ContainsFunc(file.Commands, func(c v2x.Command) bool { return c.Window() == v2x.TimelineWindow })
	switch {
	case endsIn(out, ".v2x") && (!hasTimeline || len(file.Commands)+len(file.Problems) > 1):
		return func(command *cobra.Command, in, out string) error {
			printProblems(command, "kept, but cannot be opened:", file)
			return upgradeCommandFile(in, out)
		}
	case endsIn(out, ".v2b", ".xml"), endsIn(out, ".html", ".htm") && !hasTimeline:
		return commandsToBookmarks
	}
	return nil
}

func printProblems(command *cobra.Command, outcome string, file *v2x.File) {
	for _, problem := range file.Problems {
		command.PrintErrln(outcome, problem)
	}
}

// upgradeCommandFile works on the XML and not on commands, so that what they ignore is kept.
func upgradeCommandFile(in, out string) error {
	content, err := os.ReadFile(in)
	if err != nil {
		return err
	}
	root, err := xmlfile.Read(bytes.NewReader(content))
	if err != nil {
		return err
	}
	setAttr(root, "version", "2.0")
	for _, e := range root.Children {
		if media, _ := e.Attr("mediaContent"); e.Is("Timeline") && media != "" && catalog.ID(strings.TrimSpace(media)).Type() == "" {
			setAttr(e, "mediaContent", textfile.Rebase(strings.TrimSpace(media), in, out))
		}
	}
	return atomicfile.WriteBytes(out, []byte(xml.Header+upgraded(root, "")))
}

// currentNames spells the elements that version 1.0 names otherwise.
var currentNames = map[string]string{"v2x": "V2X", "player": "Player", "viewer": "Viewer", "container_id": "ContainerRef"}

func upgraded(e *xmlfile.Element, indent string) string {
	name, renamed := currentNames[strings.ToLower(e.Name)]
	if !renamed || e.Prefix != "" {
		name = e.Tag()
	}
	inner := e.Inner
	if renamed && len(e.Children) > 0 {
		var children strings.Builder
		for _, child := range e.Children {
			children.WriteString(upgraded(child, indent+"  "))
		}
		inner = xmlfile.FormatText(strings.TrimSpace(e.Text)) + "\n" + children.String() + indent + e.Trailer
	}
	return indent + e.Leader + "<" + name + xmlfile.FormatAttrs(e.Attrs...) + ">" + inner + "</" + name + ">\n"
}

func setAttr(e *xmlfile.Element, name, value string) {
	named := func(attr xml.Attr) bool { return attr.Name.Space == "" && strings.EqualFold(attr.Name.Local, name) }
	if at := slices.IndexFunc(e.Attrs, named); at >= 0 {
		e.Attrs[at].Value = value
	} else {
		e.Attrs = append(e.Attrs, xmlfile.Attr(name, value))
	}
}
