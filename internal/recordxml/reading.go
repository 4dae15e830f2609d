package recordxml

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// reading takes values out of one entry's tree, and notes what is wrong with them.
type reading struct {
	*Reader
	entry *Entry
}

func (r *reading) fault(e *element, format string, args ...any) {
	r.entry.Problems = append(r.entry.Problems, api.RecordProblem{Line: e.line, Message: fmt.Sprintf(format, args...)})
}

// unknown warns, once in a file, of what may be a misspelling. A name with a prefix is none.
func (r *reading) unknown(e *element, name xml.Name, what string) {
	const mostWarnings = 100
	if name.Space == "" && !r.warned[what] && len(r.warned) < mostWarnings {
		r.warned[what] = true
		r.entry.Problems = append(r.entry.Problems, api.RecordProblem{Line: e.line, Warning: true,
			Message: what + " is not part of the format; it is kept for export, and not shown"})
	}
}

// at notes where a value stands.
func (r *reading) at(path catalog.Path, e *element) { r.entry.Lines[path] = e.line }

// all takes the children that have one of some names. A missing parent has none.
func (r *reading) all(parent *element, names ...string) (found []*element) {
	if parent == nil {
		return nil
	}
	for _, child := range parent.children {
		if slices.ContainsFunc(names, child.is) && r.ours(child) {
			child.known, found = true, append(found, child)
		}
	}
	return found
}

// one takes the child that may stand only once, or gives nil.
func (r *reading) one(parent *element, name string) *element {
	found := r.all(parent, name)
	if len(found) == 0 {
		return nil
	}
	for _, again := range found[1:] {
		r.fault(again, "<%s> may have only one <%s>, and has one at line %d", parent.name.Local, name, found[0].line)
		again.attrs, again.text, again.children = nil, "", nil
	}
	return found[0]
}

func (e *element) takeText() string {
	if e == nil {
		return ""
	}
	e.textRead = true
	return strings.TrimSpace(e.ownText())
}

// takeExact takes an attribute with the white space around it, which take drops.
func (e *element) takeExact(name string) string {
	if e == nil {
		return ""
	}
	i := e.attr(name)
	if i < 0 {
		return ""
	}
	value := e.attrs[i].Value
	e.attrs = slices.Delete(e.attrs, i, i+1)
	return value
}

func (e *element) take(name string) string { return strings.TrimSpace(e.takeExact(name)) }

func (e *element) takeDigest() catalog.Digest {
	return catalog.Digest(strings.ToLower(e.take("sha256")))
}

// number reads a whole number, which is 0 if the text is empty.
func (r *reading) number(e *element, what, text string) int64 {
	n, err := strconv.ParseInt(text, 10, 54) // so that sums of them cannot overflow
	if text != "" && (err != nil || n < 0) {
		r.fault(e, "%s is %q, and must be a whole number from 0 up", what, abridged(text))
		return 0
	}
	return n
}

func (r *reading) numberIn(e *element, name string) int64 {
	return r.number(e, name+" in <"+e.name.Local+">", e.take(name))
}

func (r *reading) required(e *element, names ...string) {
	for _, name := range names {
		if i := e.attr(name); i < 0 || strings.TrimSpace(e.attrs[i].Value) == "" {
			r.fault(e, "<%s> needs the attribute %s", e.name.Local, name)
		}
	}
}

func (r *reading) fractionIn(e *element, name string) float64 {
	text := e.take(name)
	f, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(f) || math.IsInf(f, 0) {
		r.fault(e, "%s in <%s> is %q, and must be a fraction of the page such as 0.25", name, e.name.Local, abridged(text))
		return 0
	}
	return f
}

// momentIn takes a time without a zone for UTC.
func (r *reading) momentIn(e *element, name string) time.Time {
	text := e.take(name)
	if text == "" {
		return time.Time{}
	}
	for _, form := range []string{time.RFC3339, "2006-01-02T15:04:05", time.DateTime, time.DateOnly} {
		if t, err := time.Parse(form, text); err == nil && 0 < t.UTC().Year() && t.UTC().Year() <= 9999 {
			return t.UTC()
		}
	}
	r.fault(e, "%s in <%s> is %q, and must be a time such as 2003-09-29T14:30:00Z", name, e.name.Local, abridged(text))
	return time.Time{}
}

func (r *reading) stamp(parent *element, name string) catalog.AccessInfo {
	e := r.one(parent, name)
	return catalog.AccessInfo{User: e.takeExact("user"), Time: r.momentIn(e, "time")}
}
