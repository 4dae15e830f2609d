package bookmarks

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/xmlfile"
)

// WriteXML writes a tree as a BookmarkTree in UTF-8. ReadXML gives back all but the IDs.
func WriteXML(w io.Writer, t *Tree) error {
	file := bytes.NewBufferString(xml.Header)
	if err := writeNode(file, t.root, ""); err != nil {
		return err
	}
	_, err := file.WriteTo(w)
	return err
}

func writeNode(file *bytes.Buffer, n *Node, indent string) error {
	extra, err := n.Extra.parse()
	if err != nil {
		return fmt.Errorf("“%s”: %w", n.Name, err)
	}
	name, attrs := startOf(n, extra)
	file.WriteString(indent + extra.Leader + "<" + name + xmlfile.FormatAttrs(attrs...) + ">\n")
	line := func(markup string) {
		if markup != "" {
			file.WriteString(indent + "  " + markup + "\n")
		}
	}
	line(fillText(extra, annotationField, n.Annotation))
	if b := n.Bookmark; b != nil {
		line(fillText(extra, fullNameField, b.FullName))
		for _, ref := range referencesOf(b.Command) {
			line(fillReference(extra, ref))
		}
		line(fillText(extra, urlField, b.URL))
	}
	for _, child := range n.Children {
		if err := writeNode(file, child, indent+"  "); err != nil {
			return err
		}
	}
	for _, unknown := range extra.Children {
		line(unknown.Leader + unknown.Source)
	}
	line(xmlfile.FormatText(extra.Text) + extra.Trailer)
	file.WriteString(indent + "</" + name + ">\n")
	return nil
}

func startOf(n *Node, extra *xmlfile.Element) (name string, attrs []xml.Attr) {
	switch b := n.Bookmark; {
	case n.ID == "":
		return "BookmarkTree", extra.Attrs
	case b == nil:
		return "Folder", append([]xml.Attr{xmlfile.Attr("name", n.Name)}, otherAttrs(extra, "name")...)
	default:
		kind := b.Type
		if b.Command != nil {
			kind = string(b.Command.Window())
		}
		return "Bookmark", append([]xml.Attr{xmlfile.Attr("name", n.Name), xmlfile.Attr("type", kind)}, otherAttrs(extra, "name", "type")...)
	}
}

// takeShell removes the first child of a name from a parsed Extra, or makes a bare one.
func takeShell(extra *xmlfile.Element, name string) (shell *xmlfile.Element, found bool) {
	at := slices.IndexFunc(extra.Children, func(e *xmlfile.Element) bool { return e.Is(name) })
	if at < 0 {
		return &xmlfile.Element{Name: name}, false
	}
	shell = extra.Children[at]
	extra.Children = slices.Delete(extra.Children, at, at+1)
	return shell, true
}

func fillText(extra *xmlfile.Element, field textField, text string) string {
	shell, found := takeShell(extra, field.element)
	switch text = xmlfile.Legal(text); {
	case !found && text == "":
		return ""
	case found && field.read(shell) == text:
		return shell.Leader + shell.Source
	}
	attrs := shell.Attrs
	if field.tidy(text) != text {
		attrs = append(slices.DeleteFunc(attrs, func(attr xml.Attr) bool { return attr.Name == preserve.Name }), preserve)
	}
	return shell.Leader + element(shell.Name, xmlfile.FormatAttrs(attrs...), xmlfile.FormatText(text))
}

func fillReference(extra *xmlfile.Element, ref typedRef) string {
	shell, _ := takeShell(extra, ref.kind.Element)
	attrs := append(ref.kind.Attrs(ref.Ref), otherAttrs(shell, ref.kind.Start, ref.kind.End)...)
	inner := xmlfile.FormatText(strings.TrimSpace(ref.ID)) + childMarkup(shell)
	return shell.Leader + element(shell.Name, xmlfile.FormatAttrs(attrs...), inner)
}
