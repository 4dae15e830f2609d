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
		mode                      Mode
		method, header, tag, body string
		status                    int
		answer                    string
	}{
		{ReadWrite, "GET", "If-None-Match", "", "", 200, "{}"},
		{ReadWrite, "PUT", "If-Match", "", tree, 428, "If-Match"},
		{ReadWrite, "PUT", "If-Match", `"0"`, `{"children":[{"id":"a"},{"id":"a"}]}`, 400, "no ID of its own"},
		{ReadWrite, "PUT", "If-Match", `"0"`, tree, 204, ""},
		{ReadWrite, "PUT", "If-Match", `"0"`, "{}", 412, "another program"},
		{ReadWrite, "GET", "If-None-Match", `"0"`, "", 200, tree},
		{ReadWrite, "GET", "If-None-Match", `"1"`, "", 304, ""},
		{ReadOnly, "GET", "If-None-Match", "", "", 403, "no accounts"},
		{ReadOnly, "HEAD", "If-None-Match", `"1"`, "", 403, ""},
		{ReadOnly, "PUT", "If-Match", `"1"`, "{}", 403, "no accounts"},
	} {
		request := httptest.NewRequest(step.method, "http://127.0.0.1"+api.Root+"/users/ana/bookmarks", strings.NewReader(step.body))
		request.Header.Set(step.header, step.tag)
		answer := httptest.NewRecorder()
		New(lib, step.mode).ServeHTTP(answer, request)
		assert.Equal(t, step.status, answer.Code, step)
		assert.Contains(t, answer.Body.String(), step.answer)
		if step.status == http.StatusNoContent {
			assert.Equal(t, `"1"`, answer.Header().Get("ETag"))
		}
	}
}
