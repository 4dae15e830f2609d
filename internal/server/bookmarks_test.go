package server

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/api"
)

func TestBookmarksAreSavedOnlyOverTheRevisionThatWasRead(t *testing.T) {
	lib := sampleLibrary(t)
	const tree = `{"children":[{"id":"a","name":"Week 1"}]}`
	for _, step := range []struct {
		handler                   http.Handler
		method, header, tag, body string
		status                    int
		answer                    string
	}{
		{Own(lib), "GET", "If-None-Match", "", "", 200, "{}"},
		{Own(lib), "PUT", "If-Match", "", tree, 428, "If-Match"},
		{Own(lib), "PUT", "If-Match", `"0"`, `{"children":[{"id":"a"},{"id":"a"}]}`, 400, "no ID of its own"},
		{Own(lib), "PUT", "If-Match", `"0"`, tree, 204, ""},
		{Own(lib), "PUT", "If-Match", `"0"`, "{}", 412, "another program"},
		{Own(lib), "GET", "If-None-Match", `"0"`, "", 200, tree},
		{Own(lib), "GET", "If-None-Match", `"1"`, "", 304, ""},
		{shared(lib), "GET", "If-None-Match", "", "", 403, "no users"},
		{shared(lib), "HEAD", "If-None-Match", `"1"`, "", 403, ""},
		{shared(lib), "PUT", "If-Match", `"1"`, "{}", 403, "no users"},
	} {
		request := httptest.NewRequest(step.method, "http://127.0.0.1"+api.Root+"/users/ana/bookmarks", strings.NewReader(step.body))
		request.Header.Set(step.header, step.tag)
		answer := httptest.NewRecorder()
		step.handler.ServeHTTP(answer, request)
		assert.Equal(t, step.status, answer.Code, step.method, step.tag)
		assert.Contains(t, answer.Body.String(), step.answer)
		if step.status == http.StatusNoContent {
			assert.Equal(t, `"1"`, answer.Header().Get("ETag"))
		}
	}
}
