package api

import (
	"fmt"
	"net/url"
	"strconv"

	"reprise/internal/catalog"
)

// The number of results in a page.
const (
	DefaultLimit = 50
	MaxLimit     = 1000
)

// Query asks for the records that have every word of every field, each as the
// start of a word. With no words it lists the library.
type Query struct {
	// Type is Work or Container, or empty for works and then containers.
	Type      catalog.Type
	Keyword   string
	Creator   string
	Performer string
	Work      string
	// IDs, unless empty, limits the results to those records, in that order. It may
	// be too long for a URL, so it travels as a body and is not among the Values.
	IDs    []catalog.ID
	Offset int
	// Limit is DefaultLimit if 0.
	Limit int
}

// Values gives the query as the parameters of a URL.
func (q Query) Values() url.Values {
	return url.Values{
		"type": {string(q.Type)}, "keyword": {q.Keyword}, "creator": {q.Creator}, "performer": {q.Performer},
		"work": {q.Work}, "offset": {strconv.Itoa(q.Offset)}, "limit": {strconv.Itoa(q.Limit)},
	}
}

// ParseQuery is the inverse of Values. Any parameter may be left out.
func ParseQuery(values url.Values) (Query, error) {
	q := Query{
		Type: catalog.Type(values.Get("type")), Keyword: values.Get("keyword"), Creator: values.Get("creator"),
		Performer: values.Get("performer"), Work: values.Get("work"),
	}
	if q.Type != "" && q.Type != catalog.TypeWork && q.Type != catalog.TypeContainer {
		return q, fmt.Errorf("type is %q, and must be Work or Container", q.Type)
	}
	for name, number := range map[string]*int{"offset": &q.Offset, "limit": &q.Limit} {
		if text := values.Get(name); text != "" {
			var err error
			if *number, err = strconv.Atoi(text); err != nil || *number < 0 {
				return q, fmt.Errorf("%s is %q, and must be a whole number from 0 up", name, text)
			}
		}
	}
	if q.Limit > MaxLimit {
		return q, fmt.Errorf("limit is %d, and must be at most %d", q.Limit, MaxLimit)
	}
	return q, nil
}

// IDList is the body of a request or an answer that names many records.
type IDList struct {
	IDs []catalog.ID `json:"ids"`
}

// Results is one page of what a Query found.
type Results struct {
	Total   int       `json:"total"`
	Results []Listing `json:"results"`
}

// Listing sums up a work or container, and says how to open it.
type Listing struct {
	ID    catalog.ID `json:"id"`
	Title string     `json:"title"`
	// KnownAs is a work's familiar title, where Title is its uniform one.
	KnownAs    string       `json:"known_as,omitempty"`
	Creators   []string     `json:"creators,omitempty"`
	Performers []string     `json:"performers,omitempty"`
	Date       catalog.Date `json:"date,omitempty"`

	// Recordings and Scores count a work's instantiations that can be opened.
	Recordings int `json:"recordings,omitempty"`
	Scores     int `json:"scores,omitempty"`
	// Tracks, Milliseconds and Pages measure a container.
	Tracks       int                     `json:"tracks,omitempty"`
	Milliseconds catalog.ContainerOffset `json:"milliseconds,omitempty"`
	Pages        catalog.ContainerOffset `json:"pages,omitempty"`

	Listen *Place `json:"listen,omitempty"`
	View   *Place `json:"view,omitempty"`
	Follow *Pair  `json:"follow,omitempty"`

	Matches []Match `json:"matches"`
}

// Place is where in a container to start.
type Place struct {
	Container catalog.ID              `json:"container"`
	Offset    catalog.ContainerOffset `json:"offset"`
}

// Pair is a work that has both a recording and a score, and which of them to prefer.
type Pair struct {
	Work          catalog.ID `json:"work"`
	Instantiation catalog.ID `json:"instantiation,omitempty"`
}

// Match is a field in which a word of the query was found.
type Match struct {
	Field string `json:"field"`
	Text  string `json:"text"`
}
