// Package client reaches a library through its HTTP API, whether that is a
// server or a handler in the same program.
package client

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/go-resty/resty/v2"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// Client is a connection to one library. It is safe for concurrent use.
type Client struct {
	http   *resty.Client
	server string // "" in-process
	held   atomic.Pointer[holding]
	settings
	transport http.RoundTripper
	condition *condition
	// exposureAgreed lets passwords go over plain HTTP.
	exposureAgreed atomic.Bool
}

// InProcess connects to a handler directly, with no port.
func InProcess(handler http.Handler) *Client {
	return newClient("", handlerTransport{handler}, settings{pace: usualPace})
}

// Remote connects to a server. It sends nothing yet.
func Remote(address string, options ...Option) (*Client, error) {
	server, err := Address(address)
	if err != nil {
		return nil, err
	}
	chosen := settings{pace: usualPace}
	for _, option := range options {
		if err := option(&chosen); err != nil {
			return nil, err
		}
	}
	transport := &http.Transport{
		Proxy: http.ProxyFromEnvironment, DialContext: (&net.Dialer{Timeout: 5 * time.Second}).DialContext,
		ForceAttemptHTTP2: true, MaxIdleConnsPerHost: 8, IdleConnTimeout: time.Minute,
		TLSClientConfig: &tls.Config{RootCAs: chosen.authorities, MinVersion: tls.VersionTLS12}, TLSHandshakeTimeout: 10 * time.Second,
		// All requests share one connection, which after a change of network would swallow them for minutes.
		HTTP2: &http.HTTP2Config{SendPingTimeout: chosen.pace.silence / 2, PingTimeout: 2 * chosen.pace.silence},
	}
	return newClient(server, watchedTransport{transport}, chosen), nil
}

func newClient(server string, transport http.RoundTripper, chosen settings) *Client {
	rest := resty.NewWithClient(&http.Client{Transport: transport}).SetBaseURL(cmp.Or(server, "http://library") + api.Root).
		SetRedirectPolicy(resty.NoRedirectPolicy()).SetDisableWarn(true).SetPreRequestHook(attachStream)
	c := &Client{http: rest, server: server, settings: chosen, transport: transport, condition: &condition{changed: func() {}}}
	if c.attended {
		c.condition.changed = c.changed
	}
	c.held.Store(c.newHolding(api.Session{}))
	rest.OnBeforeRequest(c.authorise)
	return c
}

// Info describes the library.
func (c *Client) Info(ctx context.Context) (api.Info, error) {
	return parsed[api.Info](c.get(ctx, "/library", nil))
}

// Search answers a query.
func (c *Client) Search(ctx context.Context, query api.Query) (api.Results, error) {
	path := "/search?" + query.Values().Encode()
	if len(query.IDs) > 0 {
		return parsed[api.Results](c.askAbout(ctx, path, query.IDs))
	}
	return parsed[api.Results](c.get(ctx, path, nil))
}

// Missing gives those of ids that name no record of the library, each once, in their order.
func (c *Client) Missing(ctx context.Context, ids []catalog.ID) ([]catalog.ID, error) {
	missing, err := parsed[api.IDList](c.askAbout(ctx, "/missing", ids))
	return missing.IDs, err
}

// askAbout is a read whose list of records may be too long for a URL.
func (c *Client) askAbout(ctx context.Context, path string, ids []catalog.ID) ([]byte, error) {
	return bodyOf(c.repeatable(ctx, func(request *resty.Request) (*resty.Response, error) {
		return request.SetBody(api.IDList{IDs: ids}).Post(path)
	}))
}

// Related reads a record and those that a window needs with it.
func (c *Client) Related(ctx context.Context, id catalog.ID) (*catalog.Records, error) {
	return c.recordsOf(ctx, id, "/related")
}

// Linked reads a record and those that its description names.
func (c *Client) Linked(ctx context.Context, id catalog.ID) (*catalog.Records, error) {
	return c.recordsOf(ctx, id, "/linked")
}

func (c *Client) recordsOf(ctx context.Context, id catalog.ID, which string) (*catalog.Records, error) {
	path, err := recordPath(id)
	if err != nil {
		return nil, err
	}
	records, err := parsed[catalog.Records](c.get(ctx, path+which, nil))
	return &records, err
}

// Upload sends a file for Import. The library refuses a bad one with status 422.
func (c *Client) Upload(ctx context.Context, content io.Reader) (api.Upload, error) {
	request := c.http.R().SetContext(context.WithValue(harmless(ctx), streamKey{}, content))
	return parsed[api.Upload](c.checked(request.SetHeader("Content-Type", "application/octet-stream").Post("/uploads")))
}

// Import makes containers of uploads.
func (c *Client) Import(ctx context.Context, request api.ImportRequest) (api.ImportResult, error) {
	return parsed[api.ImportResult](c.checked(c.http.R().SetContext(ctx).SetBody(request).Post("/imports")))
}

// LatestImports lists the containers that imports of media last made or changed, the latest first.
func (c *Client) LatestImports(ctx context.Context) ([]catalog.ID, error) {
	latest, err := parsed[api.IDList](c.get(ctx, "/imports", nil))
	return latest.IDs, err
}

type streamKey struct{}

// attachStream sets a body behind resty's back, since it would read all of it into memory.
func attachStream(_ *resty.Client, request *http.Request) error {
	if content, ok := request.Context().Value(streamKey{}).(io.Reader); ok {
		request.Body, request.GetBody, request.ContentLength = io.NopCloser(content), nil, -1
	}
	return nil
}

// get reads a path. prepare, if not nil, adds to the request.
func (c *Client) get(ctx context.Context, path string, prepare func(*resty.Request)) ([]byte, error) {
	return bodyOf(c.repeatable(ctx, func(request *resty.Request) (*resty.Response, error) {
		if prepare != nil {
			prepare(request)
		}
		return request.Get(path)
	}))
}

// replacing begins a change to one revision of something.
func (c *Client) replacing(ctx context.Context, revision int) *resty.Request {
	return c.http.R().SetContext(ctx).SetHeader("If-Match", fmt.Sprintf(`"%d"`, revision))
}
