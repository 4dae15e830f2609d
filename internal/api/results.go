package api

import (
	"cmp"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// IDList is the body of a request or an answer that names many records.
type IDList struct {
	IDs []catalog.ID `json:"ids"`
}

// Results is one page of what a Query found.
type Results struct {
	Total   int       `json:"total"`
	Results []Listing `json:"results"`
	// Suggestion is set if nothing was found, and a near spelling finds something.
	Suggestion *Suggestion `json:"suggestion,omitempty"`
}

// Suggestion has the fields of a Query that are spelled otherwise.
type Suggestion struct {
	Keyword         string `json:"keyword,omitempty"`
	Creator         string `json:"creator,omitempty"`
	Performer       string `json:"performer,omitempty"`
	Work            string `json:"work,omitempty"`
	Title           string `json:"title,omitempty"`
	Instrumentation string `json:"instrumentation,omitempty"`
}

// String gives the new spellings on one line.
func (s Suggestion) String() string {
	return words.Line(s.Keyword, s.Creator, s.Performer, s.Work, s.Title, s.Instrumentation)
}

// Respelled gives the query as it is suggested.
func (q Query) Respelled(s Suggestion) Query {
	q.Keyword, q.Creator, q.Performer = cmp.Or(s.Keyword, q.Keyword), cmp.Or(s.Creator, q.Creator), cmp.Or(s.Performer, q.Performer)
	q.Work, q.Title, q.Instrumentation = cmp.Or(s.Work, q.Work), cmp.Or(s.Title, q.Title), cmp.Or(s.Instrumentation, q.Instrumentation)
	return q
}

// Listing sums up a contributor, work or container, and says how to open it.
type Listing struct {
	ID    catalog.ID `json:"id"`
	Title string     `json:"title"`
	// Unpublished marks a record that only staff find.
	Unpublished bool `json:"unpublished,omitempty"`
	// KnownAs is a work's familiar title, where Title is its uniform one.
	KnownAs    string       `json:"known_as,omitempty"`
	Creators   []string     `json:"creators,omitempty"`
	Performers []string     `json:"performers,omitempty"`
	Date       catalog.Date `json:"date,omitempty"`

	// Lifetime tells a contributor from a namesake. Works counts those that it created, and
	// Credits the containers and instantiations that name it.
	Lifetime string `json:"lifetime,omitempty"`
	Group    bool   `json:"group,omitempty"`
	Works    int    `json:"works,omitempty"`
	Credits  int    `json:"credits,omitempty"`

	// Recordings and Scores count a work's instantiations that can be opened.
	Recordings int `json:"recordings,omitempty"`
	Scores     int `json:"scores,omitempty"`
	// AllRecordings and AllScores also count those that are only catalogued.
	AllRecordings int `json:"all_recordings,omitempty"`
	AllScores     int `json:"all_scores,omitempty"`

	// Kind and Format are those of a container's first document. Shelf is where its physical copy is.
	Kind      catalog.DocumentType `json:"kind,omitempty"`
	Format    string               `json:"format,omitempty"`
	Publisher string               `json:"publisher,omitempty"`
	Shelf     string               `json:"shelf,omitempty"`
	// Tracks, Milliseconds and Pages measure a container.
	Tracks       int                     `json:"tracks,omitempty"`
	Milliseconds catalog.ContainerOffset `json:"milliseconds,omitempty"`
	Pages        catalog.ContainerOffset `json:"pages,omitempty"`

	Listen *Place `json:"listen,omitempty"`
	View   *Place `json:"view,omitempty"`
	Follow *Pair  `json:"follow,omitempty"`

	Matches []Match `json:"matches"`
	// Via is the best of the matches that the title and the names do not show, such as a variant name.
	Via *Match `json:"via,omitempty"`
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
