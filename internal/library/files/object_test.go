package files

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

// No real server can be made to fail just so.
func TestABucketThatFailsWithinAFileDamagesNothing(t *testing.T) {
	defer func(usual time.Duration) { patience = usual }(patience)
	patience = 200 * time.Millisecond
	begin := func(w http.ResponseWriter) {
		w.Header().Set("Content-Length", "100")
		w.Header().Set("Last-Modified", time.Now().UTC().Format(http.TimeFormat))
		_, _ = io.WriteString(w, "half")
		w.(http.Flusher).Flush()
	}
	for name, answer := range map[string]http.HandlerFunc{
		"silent":    func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() },
		"cut short": func(w http.ResponseWriter, _ *http.Request) { begin(w) },
		"stalled": func(w http.ResponseWriter, r *http.Request) {
			begin(w)
			<-r.Context().Done()
		},
	} {
		server := httptest.NewServer(answer)
		client, err := Bucket{Endpoint: server.URL, Name: "music", Region: "here", AccessKey: "a", SecretKey: "b"}.Client()
		require.NoError(t, err)
		from := &Shelf{place: &bucket{client: client, name: "music"}}
		err = At(t.TempDir()).Copy(t.Context(), from, catalog.Digest(strings.Repeat("a", 64)))
		assert.ErrorAs(t, err, new(*BucketError), name)
		assert.NotErrorAs(t, err, new(*SourceError), name)
		server.Close()
	}
}
