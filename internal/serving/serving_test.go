package serving

import (
	"bufio"
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/server/servertest"
)

func ranges(t *testing.T, texts ...string) []access.Range {
	all := make([]access.Range, len(texts))
	for i, text := range texts {
		require.NoError(t, all[i].UnmarshalText([]byte(text)))
	}
	return all
}

func config(log io.Writer) Config {
	return Config{Address: "127.0.0.1:0", MaxUpload: 1 << 20, Stall: time.Minute, Grace: time.Minute, Log: slog.New(slog.NewJSONHandler(log, nil))}
}

// start gives the address, and the function that stops the server and waits for it.
func start(t *testing.T, c Config, serve func(context.Context, *Port) error) (url string, stop func()) {
	port, err := Listen(c)
	require.NoError(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- serve(ctx, port) }()
	stop = sync.OnceFunc(func() {
		cancel()
		assert.NoError(t, <-ended)
	})
	t.Cleanup(stop)
	return port.URL(), stop
}

func ofLibrary(lib *library.Library) func(context.Context, *Port) error {
	return func(ctx context.Context, p *Port) error { return p.Serve(ctx, lib) }
}

func ofHandler(handler http.HandlerFunc) func(context.Context, *Port) error {
	return func(ctx context.Context, p *Port) error { return p.serve(ctx, p.observed(newMetrics(), handler)) }
}

func get(t *testing.T, c *http.Client, url string, header ...string) (status int, body string) {
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	require.NoError(t, err)
	for i := 0; i < len(header); i += 2 {
		request.Header.Add(header[i], header[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := c.Do(request)
	require.NoError(t, err)
	content, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	require.NoError(t, response.Body.Close())
	return response.StatusCode, string(content)
}

func TestPlainHTTPIsOnlyForLoopbackUnlessAskedFor(t *testing.T) {
	c := config(io.Discard)
	for _, c.Address = range []string{":0", "0.0.0.0:0", "[::]:0", "192.0.2.1:0", "localhost.example:0"} {
		_, err := Listen(c)
		assert.ErrorContains(t, err, "--plain-http", c.Address)
	}
	c.Address, c.Key = "LocalHost:0", "key.pem"
	_, err := Listen(c)
	assert.ErrorContains(t, err, "both a certificate and its key")
	c.Certificate = "none.pem"
	_, err = Listen(c)
	assert.ErrorContains(t, err, "none.pem")
}

func TestTLSTakesUpARenewedCertificate(t *testing.T) {
	c, folder, school := config(io.Discard), t.TempDir(), servertest.New(t)
	c.Certificate, c.Key, _ = fixture.Certificate(t, folder)
	url, _ := start(t, c, ofLibrary(school.Library))
	_, _, trust := fixture.Certificate(t, folder)
	require.NoError(t, os.Chtimes(c.Key, time.Time{}, time.Now().Add(time.Second)))
	secure := &http.Client{Transport: &http.Transport{TLSClientConfig: &tls.Config{RootCAs: trust}, ForceAttemptHTTP2: true}}
	defer secure.CloseIdleConnections()
	file := fixture.Sample(t).MediaObjects[0].Files[0]
	for _, reach := range []func() (*http.Client, string){
		func() (*http.Client, string) { return secure, url },
		func() (*http.Client, string) {
			plain, _ := start(t, config(io.Discard), ofLibrary(school.Library))
			return http.DefaultClient, plain
		},
	} {
		by, at := reach()
		status, body := get(t, by, at+"/api/v1/files/"+string(file.SHA256), "Range", "bytes=7-")
		assert.Equal(t, http.StatusPartialContent, status)
		assert.True(t, bytes.Equal(fixture.SampleFile(t, file.Name)[7:], []byte(body)))
	}
}

func TestForwardedAddressesCountOnlyFromNamedProxies(t *testing.T) {
	p := &Port{Config: Config{Proxies: ranges(t, "10.0.0.1-10.0.0.2", "fd00::/8")}}
	for _, test := range []struct{ peer, forwarded, want string }{
		{"198.51.100.7", "192.0.2.9", "198.51.100.7"},
		{"10.0.0.1", "192.0.2.9", "192.0.2.9"},
		{"10.0.0.1", "192.0.2.9, 198.51.100.7", "198.51.100.7"},
		{"10.0.0.1", "192.0.2.9|198.51.100.7, 10.0.0.2", "198.51.100.7"},
		{"[fd00::1]", "[2001:db8::1]:443", "2001:db8::1"},
		{"[::ffff:10.0.0.1]", "192.0.2.9", "192.0.2.9"},
		{"10.0.0.1", "192.0.2.9, unknown", "invalid IP"},
		{"10.0.0.1", "", "invalid IP"},
	} {
		r := httptest.NewRequest(http.MethodGet, "/", nil)
		r.RemoteAddr, r.Header["X-Forwarded-For"] = test.peer+":5000", strings.Split(test.forwarded, "|")
		assert.Equal(t, test.want, p.visitor(r).Addr().String(), test)
	}

	school := servertest.New(t)
	require.NoError(t, library.IPLists.Put(t.Context(), school.Library, &access.IPList{ID: "room", Addresses: ranges(t, "192.0.2.0/24")}))
	require.NoError(t, library.Services.Put(t.Context(), school.Library, &access.Service{ID: access.Catalogue, IPLists: []access.IPListID{"room"}}))
	c := config(io.Discard)
	direct, _ := start(t, c, ofLibrary(school.Library))
	c.Proxies, c.Hosts = ranges(t, "127.0.0.1"), []string{"music.example"}
	proxied, _ := start(t, c, ofLibrary(school.Library))
	for _, test := range []struct {
		url    string
		header []string
		status int
	}{
		{direct, nil, 200}, {direct, []string{"X-Forwarded-For", "192.0.2.9"}, 403}, {direct, []string{"Host", "rebound.example"}, 421},
		{proxied, nil, 403}, {proxied, []string{"X-Forwarded-For", "192.0.2.9", "Host", "Music.example:443"}, 200},
		{proxied, []string{"X-Forwarded-For", "127.0.0.1"}, 403}, {proxied, []string{"X-Forwarded-For", "192.0.2.9", "Host", "rebound.example"}, 421},
	} {
		status, _ := get(t, http.DefaultClient, test.url+"/api/v1/search", test.header...)
		assert.Equal(t, test.status, status, test)
	}
}

func TestRequestsAreLoggedCountedAndBounded(t *testing.T) {
	var log bytes.Buffer
	school := servertest.New(t)
	school.AddUser("ann", access.Catalogue, access.Cataloguing, access.Monitoring)
	url, stop := start(t, config(&log), ofLibrary(school.Library))
	c, err := client.Remote(url)
	require.NoError(t, err)
	session, err := c.SignIn(t.Context(), "ann", servertest.Password)
	require.NoError(t, err)
	_, err = c.Upload(t.Context(), bytes.NewReader(make([]byte, 1<<20+1)))
	assert.ErrorContains(t, err, "larger than the limit of 1 MB")
	bearer := []string{"Authorization", "Bearer " + string(session.Token)}
	get(t, http.DefaultClient, url+"/api/v1/search?keyword=private", bearer...)
	_, metrics := get(t, http.DefaultClient, url+"/metrics", bearer...)
	assert.Contains(t, metrics, `reprise_requests_total{route="POST /api/v1/uploads",status="413"} 1`)
	status, _ := get(t, http.DefaultClient, url+"/healthz")
	assert.Equal(t, http.StatusOK, status)
	stop()

	var lines []string
	for line := range strings.Lines(log.String()) {
		var entry struct {
			Route, User, Address string
			Status               int
		}
		require.NoError(t, json.Unmarshal([]byte(line), &entry))
		lines = append(lines, fmt.Sprint(entry))
	}
	assert.Contains(t, lines, "{GET /api/v1/search ann 127.0.0.1 200}")
	for _, secret := range []string{"private", servertest.Password, string(session.Token)} {
		assert.NotContains(t, log.String(), secret)
	}
}

func TestAStalledPeerIsGivenUpOnAndSlowWorkIsNot(t *testing.T) {
	c, failures := config(io.Discard), make(chan error, 1)
	c.Stall = 300 * time.Millisecond
	url, _ := start(t, c, ofHandler(func(w http.ResponseWriter, r *http.Request) {
		_, err := io.ReadAll(r.Body)
		for err == nil && r.URL.Path == "/endless" {
			_, err = w.Write(make([]byte, 1<<20))
		}
		if err == nil {
			time.Sleep(2 * c.Stall)
			_, _ = io.WriteString(w, "done")
			err = r.Context().Err()
		}
		failures <- err
	}))
	for request, stalls := range map[string]bool{
		"POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\nhalf": true,
		"GET /endless HTTP/1.1\r\nHost: x\r\n\r\n":                    true,
		"POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 3\r\n\r\nall":  false,
	} {
		conn, err := net.Dial("tcp", strings.TrimPrefix(url, "http://"))
		require.NoError(t, err)
		_, err = io.WriteString(conn, request)
		require.NoError(t, err)
		if err := <-failures; stalls {
			assert.ErrorIs(t, err, os.ErrDeadlineExceeded, request)
		} else {
			assert.NoError(t, err)
			line, _ := bufio.NewReader(conn).ReadString('\n')
			assert.Contains(t, line, "200 OK")
		}
		require.NoError(t, conn.Close())
	}
}

func TestStoppingLetsARequestFinish(t *testing.T) {
	begun, finish := make(chan struct{}), make(chan struct{})
	url, stop := start(t, config(io.Discard), ofHandler(func(w http.ResponseWriter, _ *http.Request) {
		close(begun)
		<-finish
		_, _ = io.WriteString(w, "whole")
	}))
	go func() {
		<-begun
		go stop()
		for conn, err := net.Dial("tcp", strings.TrimPrefix(url, "http://")); err == nil; conn, err = net.Dial("tcp", strings.TrimPrefix(url, "http://")) {
			_ = conn.Close()
			time.Sleep(time.Millisecond)
		}
		close(finish)
	}()
	_, body := get(t, http.DefaultClient, url)
	assert.Equal(t, "whole", body)
}
