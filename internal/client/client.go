// Package client reaches a library through its HTTP API, whether that is a
// server or a handler in the same program.
package client

import (
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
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

// readTimeout bounds one read, so that a server that has hung is reported too.
const readTimeout = 15 * time.Second

// UnreachableError means that the server gave no answer.
type UnreachableError struct {
	Server string
	Cause  error
}

func (e *UnreachableError) Error() string {
	cause := innermost(e.Cause)
	if errors.Is(cause, context.DeadlineExceeded) {
		cause = errors.New("it did not answer in time")
	}
	return fmt.Sprintf("the server at %s cannot be reached (%v)", e.Server, cause)
}

func (e *UnreachableError) Unwrap() error { return e.Cause }

// HasStatus reports whether err is the library's answer with an HTTP status.
func HasStatus(err error, status int) bool {
	var problem *api.Problem
	return errors.As(err, &problem) && problem.Status == status
}

// Client is a connection to one library. It is safe for concurrent use.
type Client struct {
	http   *resty.Client
	server string // "" in-process
	cache  *cache
	token  atomic.Pointer[api.Token]
	// exposureAgreed lets passwords go over plain HTTP.
	exposureAgreed atomic.Bool
}

// InProcess connects to a handler directly, with no port.
func InProcess(handler http.Handler) *Client {
	return newClient("http://library", "", handlerTransport{handler})
}

// Remote connects to a server. It sends nothing yet.
func Remote(address string, options ...Option) (*Client, error) {
	server, err := Address(address)
	if err != nil {
		return nil, err
	}
	var chosen settings
	for _, option := range options {
		if err := option(&chosen); err != nil {
			return nil, err
		}
	}
	transport := &http.Transport{
		Proxy: http.ProxyFromEnvironment, DialContext: (&net.Dialer{Timeout: 5 * time.Second}).DialContext,
		ForceAttemptHTTP2: true, MaxIdleConnsPerHost: 8, IdleConnTimeout: time.Minute,
		TLSClientConfig: &tls.Config{RootCAs: chosen.authorities, MinVersion: tls.VersionTLS12}, TLSHandshakeTimeout: 10 * time.Second,
	}
	return newClient(server, server, transport), nil
}

func newClient(base, server string, transport http.RoundTripper) *Client {
	rest := resty.NewWithClient(&http.Client{Transport: transport}).SetBaseURL(base + api.Root).
		SetRedirectPolicy(resty.NoRedirectPolicy()).SetDisableWarn(true).SetPreRequestHook(attachStream)
	c := &Client{http: rest, server: server, cache: newCache()}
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
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	return c.checked(c.http.R().SetContext(ctx).SetBody(api.IDList{IDs: ids}).Post(path))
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
	request := c.http.R().SetContext(context.WithValue(ctx, streamKey{}, content))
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
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	request := c.http.R().SetContext(ctx)
	if prepare != nil {
		prepare(request)
	}
	return c.checked(request.Get(path))
}

func (c *Client) bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	if c.server == "" {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, readTimeout)
}

func (c *Client) checked(response *resty.Response, err error) ([]byte, error) {
	switch {
	case errors.Is(err, context.Canceled):
		return nil, context.Canceled
	case errors.Is(err, resty.ErrResponseBodyTooLarge):
		return nil, fmt.Errorf("the server at %s does not answer Range requests", c.server)
	case untrusted(err):
		return nil, &CertificateError{c.server, err}
	case err != nil && c.server != "":
		return nil, &UnreachableError{c.server, err}
	case err != nil:
		return nil, err
	case response.IsSuccess():
		return response.Body(), nil
	}
	problem := &api.Problem{}
	if json.Unmarshal(response.Body(), problem) != nil || problem.Detail == "" {
		return nil, fmt.Errorf("the server answered %q, and not as a Reprise library does", response.Status())
	}
	return nil, problem
}

func parsed[Body any](document []byte, err error) (Body, error) {
	var body Body
	if err == nil && json.Unmarshal(document, &body) != nil {
		err = errors.New("the server's answer is not that of a Reprise library")
	}
	return body, err
}
