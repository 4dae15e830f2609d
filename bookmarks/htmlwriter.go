package bookmarks

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"io"
	"net/url"
	"strings"

	"reprise/internal/xmlfile"
	"reprise/v2x"
)

//go:embed handout.css
var handoutStyle string

// Browsers import this format line by line, and some only in these capitals, with
// each entry on a line of its own.
const handoutHead = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
<META HTTP-EQUIV="Content-Security-Policy" CONTENT="default-src 'none'; style-src 'unsafe-inline'">
<META NAME="viewport" CONTENT="width=device-width, initial-scale=1">
<TITLE>%s</TITLE>
<STYLE>
%s</STYLE>
`

// The attributes that hold what a handout does not show.
const (
	exactAttr = "data-text" // a text whose white space HTML would lose
	urlAttr   = "data-url"  // the bookmark's own URL
	typeAttr  = "data-type" // only on a bookmark without a command
	extraAttr = "data-xml"
)

// escapeHTML uses no names but those that every browser's import knows.
var escapeHTML = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;", "\r", "&#13;")

// WriteHTML writes a tree as a handout that browsers can also import as bookmarks. Its
// links are those of [v2x.Link] for server. ReadHTML gives back all but the IDs.
func WriteHTML(w io.Writer, t *Tree, server string) error {
	title := "Bookmarks"
	if top := t.root.Children; len(top) == 1 && top[0].Bookmark == nil {
		title = cmp.Or(oneLine(top[0].Name), title)
	}
	page := handout{server: server}
	fmt.Fprintf(&page.Buffer, handoutHead, escaped(title), handoutStyle)
	fmt.Fprintf(&page.Buffer, "<H1%s>Bookmarks</H1>\n", extraOf(t.root))
	page.writeNote(t.root, "")
	page.writeList(t.root, "")
	page.WriteString("<FOOTER>Each link opens its place in Reprise. To keep them all, import this page in Reprise’s Bookmarks window.</FOOTER>\n")
	_, err := page.WriteTo(w)
	return err
}

type handout struct {
	bytes.Buffer
	server string
}

func (h *handout) writeList(folder *Node, indent string) {
	h.WriteString(indent + "<DL><p>\n")
	inner := indent + "    "
	for _, n := range folder.Children {
		if n.Bookmark == nil {
			h.WriteString(inner + "<DT>" + textElement("H3", extraOf(n), n.Name, oneLine) + "\n")
			h.writeNote(n, inner)
			h.writeList(n, inner)
		} else {
			h.WriteString(inner + "<DT>" + h.entry(n) + "\n")
			h.writeNote(n, inner)
		}
	}
	h.WriteString(indent + "</DL><p>\n")
}

func (h *handout) entry(n *Node) string {
	b := n.Bookmark
	link, opens := v2x.Link(h.server, b.Command)
	if !opens { // as for a server whose address is unfit for a link
		link, opens = v2x.Link("", b.Command)
	}
	if !opens && isWebAddress(b.URL) {
		link = b.URL
	}
	var attrs string
	if link != "" {
		attrs = attribute("href", link)
	}
	attrs += attribute(urlAttr, b.URL)
	if !opens {
		attrs += attribute(typeAttr, b.Type)
	}
	entry := textElement("A", attrs+extraOf(n), n.Name, oneLine) + " <SMALL>" + escaped(caption(b.Command)) + "</SMALL>"
	if b.FullName != "" {
		entry += " " + textElement("CITE", "", b.FullName, oneLine)
	}
	return entry
}

func (h *handout) writeNote(n *Node, indent string) {
	if n.Annotation != "" {
		h.WriteString(indent + "<DD>" + textElement("SPAN", "", n.Annotation, tidyLines) + "\n")
	}
}

// isWebAddress keeps a URL from someone's file from running a script or opening a local file.
func isWebAddress(text string) bool {
	address, err := url.Parse(text)
	return err == nil && address.Host != "" && (address.Scheme == "http" || address.Scheme == "https")
}

// textElement shows a text as tidy makes it, and keeps the text itself if that differs.
func textElement(name, attrs, text string, tidy func(string) string) string {
	text = xmlfile.Legal(text)
	shown := tidy(text)
	if shown != text {
		attrs += attribute(exactAttr, text)
	}
	return "<" + name + attrs + ">" + strings.ReplaceAll(escaped(shown), "&#10;", "<BR>") + "</" + name + ">"
}

func extraOf(n *Node) string {
	if n.Extra == "" {
		return ""
	}
	return attribute(extraAttr, string(n.Extra))
}

func attribute(name, value string) string {
	return " " + strings.ToUpper(name) + `="` + escaped(value) + `"`
}

func escaped(text string) string { return escapeHTML.Replace(xmlfile.Legal(text)) }
