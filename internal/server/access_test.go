package server

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/v2x"
)

func TestAccessURLs(t *testing.T) {
	handler := shared(sampleLibrary(t))
	get := func(path string) *httptest.ResponseRecorder {
		answer := httptest.NewRecorder()
		request := httptest.NewRequest(http.MethodGet, "http://127.0.0.1"+path, nil)
		request.Host, request.RemoteAddr = "localhost", "127.0.0.1:50000"
		handler.ServeHTTP(answer, request)
		return answer
	}
	for _, path := range []string{
		"/access/type=player&container_id=Sample/Container/1&start_offset=5",
		"/access?type=player&container_id=Sample%2FContainer%2F1&start_offset=5",
		"/iudl/variations2/access/type=player&amp;container_id=Sample/Container/1&amp;start_offset=5",
	} {
		answer := get(path)
		assert.Equal(t, "application/x-variations2", answer.Header().Get("Content-Type"))
		assert.Equal(t, "attachment; filename=Sample-Container-1.v2x", answer.Header().Get("Content-Disposition"))
		file, err := v2x.Read(answer.Body)
		require.NoError(t, err, path)
		assert.Equal(t, []v2x.Command{v2x.Player{Container: v2x.ContainerRef{ID: "Sample/Container/1", Offset: 5}}}, file.Commands)
	}

	bad, unknown := get("/access/type=%3Cb%3Ex"), get("/access/type=opus&work_id=Sample/Work/99")
	assert.Equal(t, http.StatusBadRequest, bad.Code)
	assert.Contains(t, bad.Header().Get("Content-Type"), "text/plain")
	assert.Contains(t, bad.Body.String(), "not player, viewer or opus")
	assert.Equal(t, http.StatusNotFound, unknown.Code)
	assert.Contains(t, unknown.Body.String(), "Sample/Work/99 is not in this library")
}
