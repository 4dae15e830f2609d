package transcode

import (
	"context"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/textfile"
	"reprise/viewer"
)

var (
	// pageLine is djvused's line for a page: its number, size, ID and any title.
	pageLine     = regexp.MustCompile(`(?m)^ *\d+ P +\d+ +(.*?)(?: F=.*?)?(?: T=(.*?))?\r?$`)
	outlineToken = regexp.MustCompile(`[()]|"(?:[^"\\]|\\.)*"`)
)

// DjVuContents gives the title of each page, "" where it has none, and the outline.
// The file must be one that [DjVu] has accepted.
func DjVuContents(ctx context.Context, in string) (titles []string, headings []viewer.Heading, err error) {
	j, err := newJob(in, "")
	if err != nil {
		return nil, nil, err
	}
	j.format, j.remedy = "DjVu", djvuRemedy
	output, err := j.run(ctx, "djvused", "-e", "ls; print-outline", j.in)
	if err != nil {
		return nil, nil, err
	}
	listing, tree, _ := strings.Cut(string(output), "\n(bookmarks")
	o := outline{tokens: outlineToken.FindAllString(tree, -1)}
	for _, page := range pageLine.FindAllStringSubmatch(listing, -1) {
		o.ids, o.titles = append(o.ids, page[1]), append(o.titles, oneLine(page[2]))
	}
	return o.titles, o.entries(0), nil
}

// outline reads entries of the form ("title" "#page" entries...).
type outline struct {
	tokens      []string
	ids, titles []string
}

func (o *outline) entries(depth int) (headings []viewer.Heading) {
	for depth < textfile.MaxDepth && o.next() == "(" {
		// The escapes are those of C, and so of Go.
		title, _ := strconv.Unquote(o.next())
		target, _ := strconv.Unquote(o.next())
		heading := viewer.Heading{Title: oneLine(title), Page: o.page(target), Children: o.entries(depth + 1)}
		if heading.Page < 0 && len(heading.Children) > 0 {
			heading.Page = heading.Children[0].Page
		}
		if heading.Page >= 0 {
			headings = append(headings, heading)
		}
	}
	return headings
}

func (o *outline) next() (token string) {
	if len(o.tokens) > 0 {
		token, o.tokens = o.tokens[0], o.tokens[1:]
	}
	return token
}

// page takes a target for an ID, a number or a title, in that order. It gives -1 for a link elsewhere.
func (o *outline) page(target string) int {
	name, within := strings.CutPrefix(target, "#")
	if !within || name == "" {
		return -1
	}
	number, _ := strconv.Atoi(name) // 0 is no page
	for _, page := range []int{slices.Index(o.ids, name), number - 1, slices.Index(o.titles, name)} {
		if page >= 0 && page < len(o.ids) {
			return page
		}
	}
	return -1
}

func oneLine(text string) string {
	return strings.Join(strings.Fields(strings.ToValidUTF8(text, "")), " ")
}
