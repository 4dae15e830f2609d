package server

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
	"reprise/internal/pgtest"
)

// question is a request by a reader at the server's own computer, which a library with no users answers.
type question struct{ path, body, known string }

func (q question) of(handler http.Handler) *httptest.ResponseRecorder {
	method := http.MethodGet
	if q.body != "" {
		method = http.MethodPost
	}
	request, answer := httptest.NewRequest(method, "http://127.0.0.1"+q.path, strings.NewReader(q.body)), httptest.NewRecorder()
	if request.RemoteAddr = "127.0.0.1:50000"; q.known != "" {
		request.Header.Set("If-None-Match", q.known)
	}
	handler.ServeHTTP(answer, request)
	return answer
}

// history is what differs between two libraries that came by the same records at different times.
var history = regexp.MustCompile(`"revision":\d+|Etag:\["\d+|"\d{4}-\d\d-\d\dT[^"]+"`)

func (q question) answer(handler http.Handler) string {
	answer := q.of(handler)
	return history.ReplaceAllString(fmt.Sprint(answer.Code, answer.Header(), answer.Body), "")
}

func idList(ids []catalog.ID) string {
	list, _ := json.Marshal(api.IDList{IDs: ids})
	return string(list)
}

func namesOf(record catalog.Record) []catalog.ID {
	return append([]catalog.ID{record.Head().ID}, record.Head().FormerIDs...)
}

func (v *invention) word() string {
	word := oneOf(v, vocabulary)
	if v.IntN(3) == 0 {
		word = v.markers[oneOf(v, v.All()).Head().ID]
	}
	switch slip := v.IntN(len(word)); v.IntN(5) {
	case 0:
		return word[:slip+1]
	case 1:
		return word[:slip] + "y" + word[slip+1:]
	}
	return word
}

func (v *invention) query() api.Query {
	q := api.Query{
		Type: oneOf(v, []catalog.Type{"", "", catalog.TypeContributor, catalog.TypeWork, catalog.TypeContainer}),
		Sort: oneOf(v, []api.Sort{"", "", api.ByTitle, api.OldestFirst, api.NewestFirst}),
	}
	for range v.IntN(4) {
		text := oneOf(v, []*string{&q.Keyword, &q.Keyword, &q.Creator, &q.Performer, &q.Work, &q.Title})
		switch v.IntN(18) {
		case 0:
			q.By = oneOf(v, namesOf(oneOf(v, v.Contributors)))
		case 1:
			q.Of = oneOf(v, namesOf(oneOf(v, v.Works)))
		case 2, 3:
			q.Online = true
		case 4:
			q.Kind = oneOf(v, []catalog.DocumentType{catalog.Sound, catalog.Score})
		case 5:
			q.Date = v.year()
		case 6:
			q.Key, q.Instrumentation = oneOf(v, []string{"C", ""}), oneOf(v, []string{"cello", "pinao"})
		case 7:
			q.Offset, q.Limit = v.IntN(6), 1+v.IntN(4)
		default:
			*text += " " + v.word()
		}
	}
	return q
}

// questions asks about every record and file by every way that readers have, and makes many searches.
func (v *invention) questions() []question {
	all := []question{{path: api.Root + "/vocabularies"}, {path: api.Root + "/library"}}
	get := func(format string, args ...any) {
		all = append(all, question{path: api.Root + fmt.Sprintf(format, args...)})
	}
	search := func(q api.Query) { get("/search?%s", q.Values().Encode()) }
	var ids []catalog.ID
	for _, record := range v.All() {
		ids = append(ids, namesOf(record)...)
		search(api.Query{Keyword: v.markers[record.Head().ID]})
		search(api.Query{Keyword: v.markers[record.Head().ID] + "y"})
	}
	for _, id := range ids {
		for _, below := range []string{"", "/related", "/linked", "/permissions", "/master"} {
			get("/records/%s%s", id, below)
		}
		switch get("/catalogue?id=%s", id); id.Type() {
		case catalog.TypeContributor:
			search(api.Query{By: id})
		case catalog.TypeWork:
			search(api.Query{Of: id})
			all = append(all, question{path: "/access/type=opus&work_id=" + string(id)})
		case catalog.TypeContainer:
			all = append(all, question{path: "/access/type=player&container_id=" + string(id)})
		default:
		}
	}
	for _, m := range v.MediaObjects {
		for _, below := range []string{"", "/peaks", "/seek-index"} {
			get("/files/%s%s", m.Files[0].SHA256, below)
		}
	}
	for _, c := range v.Containers {
		get("/files/%s", c.Cover.SHA256)
	}
	all = append(all, question{path: api.Root + "/missing", body: idList(slices.Concat(ids, []catalog.ID{"T/Work/1"}, ids))})
	for i := range 300 {
		if search(v.query()); i%10 == 0 {
			v.Shuffle(len(ids), func(a, b int) { ids[a], ids[b] = ids[b], ids[a] })
			all[len(all)-1].body = idList(ids[:len(ids)/2])
		}
	}
	return all
}

func libraryOf(t *testing.T, records *catalog.Records) *library.Library {
	lib, err := library.Open(t.Context(), pgtest.IfChosen(t, t.TempDir()))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	var copies catalog.Records
	for _, record := range records.All() {
		copies.Add(catalog.Clone(record))
	}
	require.NoError(t, lib.Save(t.Context(), &copies))
	return lib
}

func TestReadersSeeALibraryThatNeverHadWhatIsUnpublished(t *testing.T) {
	for _, seed := range []uint64{0, 4, 17, 20} {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			v := invent(seed)
			lib := libraryOf(t, &v.Records)
			for range 3 {
				compareWithPublished(t, v, lib)
				compareWithWhole(t, v, lib)
				require.NoError(t, lib.Save(t.Context(), new(v.edit())))
			}
		})
	}
}

func compareWithPublished(t *testing.T, v *invention, lib *library.Library) {
	published, forbidden := v.published(), slices.Clone(v.secrets)
	served, wanted := shared(lib), shared(libraryOf(t, published))
	for _, record := range v.All() {
		if head := record.Head(); catalog.Find(published.All(), head.ID) == nil {
			forbidden = append(forbidden, v.markers[head.ID])
			for _, id := range namesOf(record) {
				forbidden = append(forbidden, string(id))
				q := question{path: api.Root + "/records/" + string(id), known: `"1"`}
				require.Equal(t, q.answer(wanted), q.answer(served))
			}
		}
	}
	found, suggested := 0, 0
	for _, q := range v.questions() {
		answer := q.answer(served)
		require.Equal(t, q.answer(wanted), answer, q)
		for _, word := range forbidden {
			// A refusal repeats what was asked for, and a suggestion the words that it does not respell.
			if strings.Contains(answer, word) && (!strings.Contains(q.path+q.body, word) || strings.Contains(answer, `"matches"`)) {
				require.Failf(t, "a reader is told too much", "%v has %s: %s", q, word, answer)
			}
		}
		found, suggested = found+strings.Count(answer, `"matches"`), suggested+strings.Count(answer, `"suggestion"`)
	}
	require.Greater(t, found, 500)
	require.Greater(t, suggested, 20)
	for _, secret := range v.secrets {
		results, err := lib.Search(t.Context(), api.Query{Keyword: secret})
		require.NoError(t, err)
		require.Zero(t, results.Total)
	}
}

// compareWithWhole holds that staff find what they would if all were published.
func compareWithWhole(t *testing.T, v *invention, lib *library.Library) {
	var all catalog.Records
	for _, record := range v.All() {
		record = catalog.Clone(record)
		record.Head().Status = catalog.Available
		all.Add(record)
	}
	whole := libraryOf(t, &all)
	for range 100 {
		query := v.query()
		wanted, err := whole.Search(t.Context(), query)
		require.NoError(t, err)
		found, err := lib.Search(t.Context(), query)
		require.NoError(t, err)
		require.Len(t, found.Results, len(wanted.Results), query)
		for i := range wanted.Results {
			w, f := &wanted.Results[i], &found.Results[i]
			w.Unpublished = !catalog.Find(v.All(), w.ID).Head().Published()
			require.ElementsMatch(t, w.Matches, f.Matches, query) // those that readers lack come last
			w.Matches, w.Via = f.Matches, f.Via
		}
		require.Equal(t, wanted, found, query)
	}
}
