package recordxml

import (
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/textfile"
)

// Reader reads a file of any size, and holds one record of it at a time.
type Reader struct {
	text   *text
	parser parser
	root   *element
	// open are the root, and the wrapper such as <Works> that is being read.
	open    []*element
	records int
	warned  map[string]bool
}

// NewReader reads a file in any encoding.
func NewReader(r io.Reader) *Reader {
	decoded := newText(r)
	return &Reader{text: decoded, parser: newParser(decoded), warned: map[string]bool{}}
}

// Next gives the next entry, or io.EOF. What is wrong within a record is among its
// Problems. A [textfile.Error] means that the file is broken, and cannot be read further.
func (r *Reader) Next() (*Entry, error) {
	for {
		var parent *element
		if len(r.open) > 0 {
			parent = r.open[len(r.open)-1]
		}
		text, e, err := r.parser.next(parent)
		line, _ := r.parser.decoder.InputPos()
		switch stray := strings.TrimSpace(text); {
		case err != nil:
			return nil, err
		case stray != "":
			return nil, textfile.Errorf(line-strings.Count(strings.TrimLeft(text, " \t\n"), "\n"), "the text %q stands outside any record", abridged(stray))
		case e != nil:
			return r.read(e, parent)
		case parent != nil:
			r.open = r.open[:len(r.open)-1]
		case r.root == nil:
			return nil, textfile.Errorf(line, "the file has no elements")
		case r.text.caveat != "" && !r.warned[r.text.caveat]:
			r.warned[r.text.caveat] = true
			return &Entry{Problems: []api.RecordProblem{{Message: r.text.caveat, Warning: true}}}, nil
		default:
			return nil, io.EOF
		}
	}
}

func (r *Reader) read(e, parent *element) (*Entry, error) {
	if parent == nil {
		if err := r.begin(e); err != nil {
			return nil, err
		}
	}
	in := &reading{r, &Entry{Place: Place{Lines: map[catalog.Path]int{"": e.line}}}}
	ours := r.ours(e)
	plural := strings.TrimSuffix(strings.ToLower(e.name.Local), "s")
	if parent == nil && e.is(rootName) || parent == r.root && ours && !e.is(plural) && typeNamed(plural) != "" {
		r.open = append(r.open, e)
		in.entry.Foreign = in.keepUnread(r.inherited(), e)
		return in.entry, nil
	}
	if err := r.parser.fill(e, 0); err != nil {
		return nil, err
	}
	identify(e)
	if t := typeNamed(e.name.Local); t != "" && ours {
		r.records++
		in.entry.Number = r.records
		if in.entry.Record = in.record(e, t); in.entry.Record != nil {
			in.entry.ID = in.entry.Record.Head().ID
		}
	} else {
		around := newElement(rootName, e)
		in.entry.Terms = in.vocabularies(around)
		in.entry.Foreign = in.keepUnread(r.inherited(), around)
	}
	for i := range in.entry.Problems {
		in.entry.Problems[i].Number, in.entry.Problems[i].ID = in.entry.Number, in.entry.ID
	}
	return in.entry, nil
}

func (r *Reader) begin(root *element) error {
	name := root.name.Local
	switch owner := ownerOf[strings.ToLower(name)]; {
	case r.root != nil:
		return textfile.Errorf(root.line, "<%s> stands after the end of the file's one root element", name)
	case owner != "":
		return textfile.Errorf(root.line, "<%s> is only a part of a record; put it in the <%s> that it belongs to", name, owner)
	case !root.is(rootName) && typeNamed(name) == "":
		return textfile.Errorf(root.line, "the file begins with <%s>, and record XML with <%s>", name, rootName)
	}
	r.root = root
	return nil
}

// ours reports whether an element is in the namespace of the root, which is usually none.
func (r *Reader) ours(e *element) bool {
	i, j := e.attr("xmlns"), r.root.attr("xmlns")
	return e.name.Space == r.root.name.Space && (i < 0 || e.attrs[i].Value == "" || j >= 0 && e.attrs[i] == r.root.attrs[j])
}

// inherited gives the declarations of prefixes around the entry.
func (r *Reader) inherited() (declared []xml.Attr) {
	for _, e := range r.open {
		for _, attr := range e.attrs {
			if attr.Name.Space == "xmlns" {
				declared = append(declared, attr)
			}
		}
	}
	return declared
}

func (r *reading) vocabularies(around *element) catalog.Terms {
	terms := catalog.Terms{}
	for _, e := range r.all(r.one(around, "Vocabularies"), "Vocabulary") {
		vocabulary := catalog.Vocabulary(strings.ToLower(e.take("name")))
		if !slices.Contains(catalog.Extensible, vocabulary) {
			r.fault(e, "%q is not a vocabulary that can be extended", vocabulary)
		}
		for _, term := range r.all(e, "Term") {
			if text := catalog.CleanLine(term.takeText()); text != "" {
				terms[vocabulary] = append(terms[vocabulary], text)
			}
		}
	}
	return terms
}
