package api

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
)

// The number of results in a page.
const (
	DefaultLimit = 50
	MaxLimit     = 1000
)

// Sort is an order of results.
type Sort string

// The orders. Titles sort without their leading articles, and what has no date comes last.
const (
	ByRelevance Sort = ""
	ByTitle     Sort = "title"
	OldestFirst Sort = "oldest"
	NewestFirst Sort = "newest"
)

// Query asks for the records that have every word of every field, each as the
// start of a word. With no words it lists the library.
type Query struct {
	// Type is Contributor, Work or Container, or empty for works and containers.
	Type      catalog.Type
	Keyword   string
	Creator   string
	Performer string
	Work      string
	// Title is that of a recording or score.
	Title           string
	Key             string
	Instrumentation string
	// Date is in the date language, and finds what has a date that overlaps it.
	Date catalog.Date
	// Kind keeps the containers of one kind, and the works that are in those.
	Kind catalog.DocumentType
	// Online keeps what can be heard or viewed.
	Online bool
	// Unfinished says that the user is still typing. If nothing else is found, a last number is the start of one.
	Unfinished bool
	// By keeps what a contributor had a part in, and Of the containers that hold a work.
	By, Of catalog.ID
	// IDs, unless empty, limits the results to those records, in that order. It may
	// be too long for a URL, so it travels as a body and is not among the Values.
	IDs    []catalog.ID
	Sort   Sort
	Offset int
	// Limit is DefaultLimit if 0.
	Limit int
}

func (q *Query) texts() map[string]*string {
	return map[string]*string{
		"type": (*string)(&q.Type), "keyword": &q.Keyword, "creator": &q.Creator, "performer": &q.Performer, "work": &q.Work,
		"title": &q.Title, "key": &q.Key, "instrumentation": &q.Instrumentation, "date": (*string)(&q.Date),
		"kind": (*string)(&q.Kind), "by": (*string)(&q.By), "of": (*string)(&q.Of), "sort": (*string)(&q.Sort),
	}
}

func (q *Query) flags() map[string]*bool {
	return map[string]*bool{"online": &q.Online, "unfinished": &q.Unfinished}
}

// Values gives the query as the parameters of a URL.
func (q Query) Values() url.Values {
	values := url.Values{"offset": {strconv.Itoa(q.Offset)}, "limit": {strconv.Itoa(q.Limit)}}
	for name, text := range q.texts() {
		if *text != "" {
			values.Set(name, *text)
		}
	}
	for name, flag := range q.flags() {
		if *flag {
			values.Set(name, "true")
		}
	}
	return values
}

// ParseQuery is the inverse of Values. Any parameter may be left out.
func ParseQuery(values url.Values) (q Query, err error) {
	for name, text := range q.texts() {
		*text = values.Get(name)
	}
	for name, flag := range q.flags() {
		if text := values.Get(name); text != "" {
			if *flag, err = strconv.ParseBool(text); err != nil {
				return q, fmt.Errorf("%s is %q, and must be true or false", name, text)
			}
		}
	}
	for name, number := range map[string]*int{"offset": &q.Offset, "limit": &q.Limit} {
		if text := values.Get(name); text != "" {
			if *number, err = strconv.Atoi(text); err != nil || *number < 0 {
				return q, fmt.Errorf("%s is %q, and must be a whole number from 0 up", name, text)
			}
		}
	}
	return q, q.Check()
}

// Check says what is wrong with a query.
func (q Query) Check() error {
	switch {
	case !slices.Contains([]catalog.Type{"", catalog.TypeContributor, catalog.TypeWork, catalog.TypeContainer}, q.Type):
		return fmt.Errorf("type is %q, and must be Work or Container, or Contributor", q.Type)
	case q.Kind != "" && !slices.Contains(catalog.DocumentTypes.Standard(), string(q.Kind)):
		return fmt.Errorf("kind is %q, and must be one of %s", q.Kind, strings.Join(catalog.DocumentTypes.Standard(), ", "))
	case !slices.Contains([]Sort{ByRelevance, ByTitle, OldestFirst, NewestFirst}, q.Sort):
		return fmt.Errorf("sort is %q, and must be title, oldest or newest", q.Sort)
	case q.By != "" && q.By.Type() != catalog.TypeContributor:
		return fmt.Errorf("by is %q, and must be the ID of a contributor", q.By)
	case q.Of != "" && q.Of.Type() != catalog.TypeWork:
		return fmt.Errorf("of is %q, and must be the ID of a work", q.Of)
	case q.Limit > MaxLimit:
		return fmt.Errorf("limit is %d, and must be at most %d", q.Limit, MaxLimit)
	case strings.TrimSpace(string(q.Date)) == "":
		return nil
	}
	_, err := catalog.ParseDate(string(q.Date))
	return err
}
