// Package flaky is a bad network for tests: a proxy on loopback that delays, throttles, cuts and refuses.
package flaky

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"
)

// Fault is what happens to one request. The zero Fault is none.
type Fault struct {
	Delay time.Duration
	// Rate, if not 0, is the answer's bytes in a second.
	Rate int
	// Drop closes the connection before the server has the request, and Swallow after it has answered.
	Drop, Swallow bool
	// CutAfter, if not 0, closes it after so many bytes of the answer.
	CutAfter int
	// Status, if not 0, is the proxy's own answer.
	Status int
	// Hang never answers.
	Hang bool
}

// Proxy stands before a server until the test ends.
type Proxy struct {
	URL string

	mu      sync.Mutex
	choose  func(*http.Request) Fault
	arrived []string
}

// Before starts a proxy, with no faults yet.
func Before(t testing.TB, server string) *Proxy {
	target, err := url.Parse(server)
	if err != nil {
		t.Fatal(err)
	}
	p, transport := &Proxy{}, &http.Transport{}
	p.Always(Fault{})
	listening := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		p.mu.Lock()
		fault := p.choose(r)
		p.arrived = append(p.arrived, strings.TrimSpace(r.Method+" "+r.URL.Path+" "+r.Header.Get("Range")))
		p.mu.Unlock()
		forward := &httputil.ReverseProxy{
			Transport: transport, Rewrite: func(out *httputil.ProxyRequest) { out.SetURL(target) },
			ErrorHandler: func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) },
		}
		switch time.Sleep(fault.Delay); {
		case fault.Hang:
			_, _ = io.Copy(io.Discard, r.Body) // or the client's leaving is not noticed
			<-r.Context().Done()
		case fault.Drop:
			panic(http.ErrAbortHandler)
		case fault.Swallow:
			forward.ServeHTTP(httptest.NewRecorder(), r)
			panic(http.ErrAbortHandler)
		case fault.Status != 0:
			http.Error(w, "<html>the gateway's own page</html>", fault.Status)
		default:
			forward.ServeHTTP(&line{ResponseWriter: w, Fault: fault}, r)
		}
	}))
	t.Cleanup(func() {
		listening.CloseClientConnections()
		listening.Close()
		transport.CloseIdleConnections()
	})
	p.URL = listening.URL
	return p
}

// Choose has a function say what happens to each later request. It is called for one at a time.
func (p *Proxy) Choose(choose func(*http.Request) Fault) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.choose = choose
}

// Always has one thing happen to every later request.
func (p *Proxy) Always(fault Fault) { p.Choose(func(*http.Request) Fault { return fault }) }

// Arrived gives the method, the path and any Range of each request since it was last called.
func (p *Proxy) Arrived() (requests []string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	requests, p.arrived = p.arrived, nil
	return requests
}

// line passes an answer on in small pieces.
type line struct {
	http.ResponseWriter
	Fault
	sent int
}

func (l *line) Write(p []byte) (int, error) {
	for written := 0; written < len(p); {
		piece := 4 << 10
		if l.CutAfter > 0 {
			piece = min(piece, l.CutAfter-l.sent)
		}
		n, err := l.ResponseWriter.Write(p[written:min(written+piece, len(p))])
		if written, l.sent = written+n, l.sent+n; err != nil {
			return written, err
		}
		if l.Rate > 0 || l.CutAfter > 0 {
			_ = http.NewResponseController(l.ResponseWriter).Flush() // the next write fails too
		}
		if l.CutAfter > 0 && l.sent >= l.CutAfter {
			panic(http.ErrAbortHandler)
		}
		if l.Rate > 0 {
			time.Sleep(time.Duration(n) * time.Second / time.Duration(l.Rate))
		}
	}
	return len(p), nil
}
