package search

import (
	"slices"
	"strconv"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// marks says how a record meets each clause of a query. It has three planes with a bit
// for each clause: found anywhere, found in a name or title, and found there as a whole word.
type marks uint64

// The planes, which each take as many bits as there are clauses.
func (p *plan) named(m marks) marks { return m << len(p.clauses) }
func (p *plan) exact(m marks) marks { return m << (2 * len(p.clauses)) }

func (p *plan) everywhere(m marks) marks { return m | p.named(m) | p.exact(m) }

// byComposer marks a container that is found by a composer whom it names itself, apart from its works.
func (p *plan) byComposer() marks { return 1 << (3 * len(p.clauses)) }

// box is a field of a query.
type box struct {
	text func(*api.Query) *string
	// respelled is nil for a box whose words are not worth respelling.
	respelled func(*api.Suggestion) *string
	style     tokens.Style
	// fields is empty for all of them.
	fields []field
}

var (
	creatorBox = &box{func(q *api.Query) *string { return &q.Creator }, func(s *api.Suggestion) *string { return &s.Creator },
		tokens.Names, []field{nameField, creatorField}}
	performerBox = &box{func(q *api.Query) *string { return &q.Performer }, func(s *api.Suggestion) *string { return &s.Performer },
		tokens.Names, []field{nameField, performerField}}
	keywordBox = &box{func(q *api.Query) *string { return &q.Keyword }, func(s *api.Suggestion) *string { return &s.Keyword }, tokens.Prose, nil}
	dateBox    = &box{fields: []field{dateField}}
	// linkBox is for Query.By and Query.Of.
	linkBox = &box{fields: []field{0}}

	// textBoxes are in the order in which their words are kept, if there are too many.
	textBoxes = []*box{
		{func(q *api.Query) *string { return &q.Key }, nil, tokens.KeyName, []field{keyField}},
		{func(q *api.Query) *string { return &q.Instrumentation }, func(s *api.Suggestion) *string { return &s.Instrumentation }, tokens.Prose, []field{instrumentField}},
		creatorBox, performerBox,
		{func(q *api.Query) *string { return &q.Work }, func(s *api.Suggestion) *string { return &s.Work }, tokens.Prose, []field{workField}},
		{func(q *api.Query) *string { return &q.Title }, func(s *api.Suggestion) *string { return &s.Title }, tokens.Prose, []field{titleField}},
		keywordBox,
	}
)

// clause is one thing that every result must have.
type clause struct {
	tokens.Want
	box *box
	bit marks
	// record is the contributor or work of a clause in the linkBox.
	record catalog.ID
}

// plan is a query as clauses.
type plan struct {
	api.Query
	to      store.Audience
	clauses []clause
	// headings are the tokens of each box's whole text.
	headings []string
	spans    []catalog.Span
	traits   traits
	// all has the first plane's bit of every clause. The others have those of some boxes.
	all, keywords, creators, performers, dates, by marks
	allNamed, allExact                             marks
}

func planOf(to store.Audience, query api.Query, unfinished bool) *plan {
	p := &plan{Query: query, to: to, spans: query.Date.Spans(), traits: kindTraits[query.Kind]}
	if query.Online {
		p.traits |= online
	}
	if query.By != "" {
		p.add(clause{box: linkBox, record: query.By})
		p.by = p.all
	}
	if query.Of != "" {
		p.add(clause{box: linkBox, record: query.Of})
	}
	if strings.TrimSpace(string(query.Date)) != "" {
		p.add(clause{box: dateBox, Want: tokens.Want{Patterns: []tokens.Pattern{{Text: spanMark, Prefix: true}}}})
	}
	for _, b := range textBoxes {
		style := b.style
		if query.Type == catalog.TypeContributor {
			style = tokens.Names
		}
		wants := tokens.Query(*b.text(&query), style, unfinished)
		for _, want := range wants {
			p.add(clause{Want: want, box: b})
		}
		if len(wants) > 0 {
			p.headings = append(p.headings, tokens.Whole(*b.text(&query)))
		}
	}
	p.allNamed, p.allExact = p.named(p.all), p.exact(p.all)
	return p
}

func (p *plan) add(c clause) {
	if len(p.clauses) == tokens.Most {
		return
	}
	c.bit = 1 << len(p.clauses)
	p.clauses, p.all = append(p.clauses, c), p.all|c.bit
	if some := map[*box]*marks{keywordBox: &p.keywords, creatorBox: &p.creators, performerBox: &p.performers, dateBox: &p.dates}[c.box]; some != nil {
		*some |= c.bit
	}
}

// lists reports whether records of a type can be results.
func (p *plan) lists(of recordType) bool {
	if p.Type == "" {
		return of == containerType || of == workType && p.Of == ""
	}
	return of == typeOf(p.Type)
}

// marksFor gives what a token that one of a clause's patterns admits is worth in a field.
func marksFor[Token string | []byte](p *plan, c *clause, pattern tokens.Pattern, token Token, in field) marks {
	switch {
	case len(c.box.fields) > 0 && !slices.Contains(c.box.fields, in), pattern.NotInNames && in.style() == tokens.Names:
		return 0
	case in == dateField && !slices.ContainsFunc(p.spans, spanOf(string(token)).Overlaps):
		return 0
	case in == otherField:
		return c.bit
	case in != dateField && (pattern.Weak || len(token) > len(pattern.Text)),
		in == instrumentField && c.box == keywordBox: // a cello in the title means more than one in the band
		return c.bit | p.named(c.bit)
	}
	return p.everywhere(c.bit)
}

func spanOf(token string) catalog.Span {
	days, _ := strconv.ParseInt(token[len(spanMark):], 10, 64) // eachToken wrote it
	return catalog.Span{First: catalog.Day(days / 1e8), Last: catalog.Day(days % 1e8)}
}

// passed gives the marks that a contributor passes to what it created or performed. When it lived does not date them.
func (p *plan) passed(by part) marks {
	other := p.performers
	if by == performs {
		other = p.creators
	}
	return p.everywhere(p.all &^ other &^ p.dates)
}
