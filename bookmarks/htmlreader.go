package bookmarks

import (
	"fmt"
	"io"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"reprise/internal/textfile"
	"reprise/internal/words"
	"reprise/v2x"
)

// ReadHTML reads what WriteHTML wrote, or a browser's export of its bookmarks. From that it
// leaves out links to the web, with a warning, and the folders that held nothing else.
func ReadHTML(r io.Reader) (t *Tree, warnings []string, err error) {
	text, err := textfile.Read(r)
	if err != nil {
		return nil, nil, err
	}
	root := &Node{}
	page := htmlReader{root: root, last: root, line: 1}
	if err := page.read(html.NewTokenizer(strings.NewReader(text))); err != nil {
		return nil, nil, err
	}
	warnings = page.list()
	if page.foreign > 0 {
		warnings = append(warnings, "left out "+words.Count(page.foreign, "link")+" to pages outside Reprise")
	}
	if t, err = Build(root); err != nil {
		return nil, nil, err
	}
	return t, warnings, nil
}

// htmlReader follows tags and builds no document, since the format leaves most of
// its elements open and every browser nests them in its own way.
type htmlReader struct {
	warnings
	root *Node
	line int
	// lists are the open DL elements.
	lists   []htmlList
	hasList bool
	// last is the node that a note belongs to, and heading the folder that awaits its list.
	last, heading *Node
	foreign       int
	text          htmlText
}

type htmlList struct {
	folder *Node
	// foreign is the count of links left out before the list began.
	foreign int
}

func (h *htmlReader) read(tokens *html.Tokenizer) error {
	for tokens.Next() != html.ErrorToken { // which can only be the end of a string
		lines := strings.Count(string(tokens.Raw()), "\n")
		switch token := tokens.Token(); token.Type {
		case html.TextToken:
			h.text.add(token.Data)
		case html.StartTagToken, html.SelfClosingTagToken:
			if err := h.start(token); err != nil {
				return textfile.Errorf(h.line, "%v", err)
			}
		case html.EndTagToken:
			h.end(token.DataAtom)
		}
		h.line += lines
	}
	h.text.finish()
	switch {
	case !h.hasList:
		return fmt.Errorf("%w: the page has no list of bookmarks", ErrNotBookmarks)
	case len(h.lists) > 0:
		return textfile.Errorf(h.line, "the file is cut short")
	}
	return nil
}

func (h *htmlReader) start(tag html.Token) (err error) {
	switch tag.DataAtom {
	case atom.H1:
		h.root.Extra, err = extraIn(tag)
	case atom.Dl:
		err = h.openList()
	case atom.Dt:
		h.text.finish()
		h.last, h.heading = nil, nil
	case atom.H3:
		err = h.readFolder(tag)
	case atom.A:
		if h.text.within != atom.Dd {
			err = h.readLink(tag)
		}
	case atom.Cite:
		if h.text.within != atom.Dd && h.last != nil && h.last.Bookmark != nil {
			h.text.begin(tag, &h.last.Bookmark.FullName, oneLine)
		}
	case atom.Dd:
		if h.last != nil {
			h.text.begin(tag, &h.last.Annotation, tidyLines)
		}
	case atom.Span:
		h.text.takeExact(tag)
	case atom.Br:
		h.text.add("\n")
	}
	return err
}

func (h *htmlReader) end(name atom.Atom) {
	if name == h.text.within || name == atom.Dl {
		h.text.finish()
	}
	if name != atom.Dl || len(h.lists) == 0 {
		return
	}
	closed := h.lists[len(h.lists)-1]
	h.lists, h.last, h.heading = h.lists[:len(h.lists)-1], nil, nil
	if parent := h.folder(); parent != closed.folder && len(closed.folder.Children) == 0 && h.foreign > closed.foreign {
		parent.Children = parent.Children[:len(parent.Children)-1]
		if len(parent.Children) == 0 {
			parent.Children = nil
		}
	}
}

func (h *htmlReader) folder() *Node {
	if len(h.lists) == 0 {
		return h.root
	}
	return h.lists[len(h.lists)-1].folder
}

func (h *htmlReader) openList() error {
	if len(h.lists) == textfile.MaxDepth {
		return errTooDeep
	}
	h.text.finish()
	list := htmlList{h.heading, h.foreign}
	if list.folder == nil {
		list.folder = h.folder()
	}
	h.lists, h.hasList, h.last, h.heading = append(h.lists, list), true, nil, nil
	return nil
}

// add puts a node in the open list, named by the text that follows its tag.
func (h *htmlReader) add(n *Node, tag html.Token) (err error) {
	h.folder().Children, h.last = append(h.folder().Children, n), n
	h.text.begin(tag, &n.Name, oneLine)
	n.Extra, err = extraIn(tag)
	return err
}

func (h *htmlReader) readFolder(tag html.Token) error {
	_, toolbar := attrIn(tag, "personal_toolbar_folder")
	_, unfiled := attrIn(tag, "unfiled_bookmarks_folder")
	if h.last, h.heading = nil, nil; toolbar || unfiled || len(h.lists) == 0 {
		return nil // a browser's own folders are not the user's
	}
	h.heading = NewFolder("")
	return h.add(h.heading, tag)
}

func (h *htmlReader) readLink(tag html.Token) error {
	if h.last, h.heading = nil, nil; len(h.lists) == 0 {
		return nil
	}
	link, _ := attrIn(tag, "href")
	var b Bookmark
	var ours, unopenable bool
	if b.URL, ours = attrIn(tag, urlAttr); !ours {
		if b.URL = strings.TrimSpace(link); !v2x.IsLink(link) {
			h.foreign++
			return nil
		}
	}
	var err error
	if b.Type, unopenable = attrIn(tag, typeAttr); unopenable {
		h.warnings.add(fmt.Sprintf("line %d: a bookmark is kept, but cannot be opened", h.line))
	} else if b.Command, err = v2x.ParseLink(link); err != nil {
		h.warnings.add(fmt.Sprintf("line %d: a bookmark is kept, but cannot be opened: %v", h.line, err))
	}
	return h.add(NewBookmark("", b), tag)
}

func attrIn(tag html.Token, name string) (string, bool) {
	for _, attr := range tag.Attr {
		if attr.Key == name {
			return attr.Val, true
		}
	}
	return "", false
}

func extraIn(tag html.Token) (Extra, error) {
	markup, _ := attrIn(tag, extraAttr)
	_, err := Extra(markup).parse()
	return Extra(markup), err
}
