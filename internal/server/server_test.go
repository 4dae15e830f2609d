package server

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/pgtest"
)

func sampleLibrary(t *testing.T) *library.Library {
	lib, err := library.Open(t.Context(), pgtest.IfChosen(t, t.TempDir()))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	return lib
}

func shared(lib *library.Library) http.Handler { return Shared(lib, library.SignInPolicy{}) }

func ask(handler http.Handler, method, path string, header http.Header) *httptest.ResponseRecorder {
	request, answer := httptest.NewRequest(method, "http://127.0.0.1"+api.Root+path, strings.NewReader("junk")), httptest.NewRecorder()
	request.Header, request.RemoteAddr = header, "127.0.0.1:50000"
	handler.ServeHTTP(answer, request)
	return answer
}

func TestFailuresHaveAStatusAndACause(t *testing.T) {
	lib := sampleLibrary(t)
	for _, test := range []struct {
		handler      http.Handler
		method, path string
		status       int
		detail       string
	}{
		{shared(lib), "POST", "/uploads", 403, "read-only"},
		{shared(lib), "POST", "/imports", 403, "read-only"},
		{shared(lib), "DELETE", "/records/Sample/Work/1", 403, "read-only"},
		{shared(lib), "GET", "/records/Sample/Work/1/master", 403, "no users yet"},
		{Own(lib), "PUT", "/records/Sample/Work/1", 428, "If-Match"},
		{Own(lib), "POST", "/records", 400, "not a set of records"},
		{shared(lib), "GET", "/records/Sample/Work/9", 404, "Sample/Work/9 is not in this library"},
		{shared(lib), "GET", "/records/Sample/Box/9/related", 400, "not a record ID"},
		{shared(lib), "GET", "/search?limit=x", 400, `limit is "x"`},
		{shared(lib), "GET", "/files/..%2Flibrary.db", 400, "not a SHA-256"},
		{shared(lib), "GET", "/files/" + strings.Repeat("0", 64), 404, "not in this library"},
		{shared(lib), "GET", "/nothing", 404, "no such route"},
		{Own(lib), "POST", "/uploads", 422, "not a WAV"},
		{Own(lib), "POST", "/imports", 400, "not an import request"},
	} {
		answer := ask(test.handler, test.method, test.path, nil)
		var problem api.Problem
		require.NoError(t, json.Unmarshal(answer.Body.Bytes(), &problem), test.path)
		assert.Equal(t, test.status, answer.Code, test.path)
		assert.Contains(t, problem.Detail, test.detail)
	}
}

func TestRangesAndRevisions(t *testing.T) {
	handler, file := shared(sampleLibrary(t)), fixture.Sample(t).MediaObjects[0].Files[0]
	answer := ask(handler, "GET", "/files/"+string(file.SHA256), http.Header{"Range": {"bytes=1000-1999"}})
	assert.Equal(t, http.StatusPartialContent, answer.Code)
	assert.Equal(t, fixture.SampleFile(t, file.Name)[1000:2000], answer.Body.Bytes())

	tag := ask(handler, "GET", "/records/Sample/Work/1", nil).Header().Get("ETag")
	assert.Equal(t, http.StatusNotModified, ask(handler, "GET", "/records/Sample/Work/1", http.Header{"If-None-Match": {tag}}).Code)
}

func TestAdministrativeNotesAreNotServed(t *testing.T) {
	lib, work := sampleLibrary(t), fixture.Sample(t).Works[0]
	work.Notes = []catalog.Note{{Text: "for staff", Type: catalog.AdministrativeNote}, {Text: "for all", Type: catalog.GeneralNote}}
	require.NoError(t, lib.Save(t.Context(), &catalog.Records{Works: []*catalog.Work{work}}))
	for _, path := range []string{"/records/Sample/Work/1", "/records/Sample/Container/1/related", "/search?keyword=for"} {
		body := ask(shared(lib), "GET", path, nil).Body.String()
		assert.Contains(t, body, "for all", path)
		assert.NotContains(t, body, "for staff", path)
	}
}
