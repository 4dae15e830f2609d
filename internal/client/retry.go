package client

import (
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"slices"
	"time"

	"github.com/go-resty/resty/v2"
)

// pace is how long a client waits for things. Tests shorten it.
type pace struct {
	// silence is how long a server may send nothing before it counts as gone.
	silence time.Duration
	// The waits between attempts double from firstWait to longestWait.
	firstWait, longestWait time.Duration
	// A cached file is played for trusted after the server last allowed it, and for tolerated while that is asked again.
	trusted, tolerated time.Duration
}

var usualPace = pace{
	silence: 15 * time.Second, firstWait: 150 * time.Millisecond, longestWait: 5 * time.Second,
	trusted: time.Minute, tolerated: 30 * time.Minute,
}

// attempts is how often a read is tried before its failure is reported.
const attempts = 4

// Backoff gives the wait after so many failures in a row. It varies, so that a class does not come back all at once.
func (c *Client) Backoff(failures int) time.Duration {
	wait := min(c.pace.firstWait<<min(max(failures-1, 0), 16), c.pace.longestWait)
	return wait/2 + rand.N(wait/2+1)
}

// Passing reports whether an error may go away by itself: a lost connection, or a server that is busy or restarting.
func Passing(err error) bool {
	return errors.As(err, new(*UnreachableError)) || errors.As(err, new(*CertificateError)) ||
		slices.ContainsFunc(passingStatuses, func(status int) bool { return HasStatus(err, status) })
}

var passingStatuses = []int{http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout, http.StatusTooManyRequests}

// harmlessKey marks a request that does no harm if it arrives twice.
type harmlessKey struct{}

func harmless(ctx context.Context) context.Context {
	return context.WithValue(ctx, harmlessKey{}, true)
}

// repeatable sends a request that is safe to send again, and does so if it meets a passing failure.
// The response is for its status and headers.
func (c *Client) repeatable(ctx context.Context, send func(*resty.Request) (*resty.Response, error)) (*resty.Response, error) {
	for failures, began := 1, time.Now(); ; failures++ {
		attempt, cancel := c.bounded(harmless(ctx))
		response, err := send(c.http.R().SetContext(attempt))
		cancel()
		if err == nil && response.StatusCode() == http.StatusNotModified {
			c.condition.note(nil)
			return response, nil
		}
		if _, err = c.checked(response, err); c.server == "" || !Passing(err) || ctx.Err() != nil {
			return response, err
		}
		if failures == attempts || time.Since(began) > c.pace.silence {
			c.condition.lose(err)
			return response, err
		}
		select {
		case <-time.After(c.Backoff(failures)):
		case <-ctx.Done():
			return response, ctx.Err()
		}
	}
}

// patiently does a read of media until it succeeds or is refused for good, if the client is Attended.
func (c *Client) patiently(ctx context.Context, read func(*holding) error) error {
	for failures := attempts; ; failures++ {
		held := c.held.Load()
		err := read(held)
		var retry <-chan time.Time
		done := func() {}
		switch {
		case !c.attended || ctx.Err() != nil:
			return err
		case Passing(err):
			retry = time.After(c.Backoff(failures))
		case HasStatus(err, http.StatusUnauthorized):
			done = c.condition.await()
		default:
			return err
		}
		select {
		case <-retry:
		case <-held.replaced:
		case <-ctx.Done():
		}
		if done(); ctx.Err() != nil {
			return ctx.Err()
		}
	}
}

// mayHaveArrived reports whether a write that got no answer from the library could have been made.
func mayHaveArrived(response *resty.Response, err error) bool {
	var network *net.OpError
	if response == nil || response.Request == nil || errors.As(err, &network) && (network.Op == "dial" || network.Op == "proxyconnect") {
		return false
	}
	return response.Request.Method != http.MethodGet && response.Request.Context().Value(harmlessKey{}) == nil
}

type (
	// aliveKey has the function that is told of each piece of a request or its answer.
	aliveKey struct{}
	// silenceKey has a longer silence, for an answer that takes the server long to make.
	silenceKey struct{}
)

// bounded ends a request to a server that has fallen silent. One that is only slow may take as long as it needs.
func (c *Client) bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	if c.server == "" {
		return ctx, func() {}
	}
	silence, longer := ctx.Value(silenceKey{}).(time.Duration)
	if !longer {
		silence = c.pace.silence
	}
	ctx, cancel := context.WithCancelCause(ctx)
	timer := time.AfterFunc(silence, func() { cancel(context.DeadlineExceeded) })
	return context.WithValue(ctx, aliveKey{}, func() { timer.Reset(silence) }), func() {
		timer.Stop()
		cancel(nil)
	}
}

// watchedTransport tells bounded of progress.
type watchedTransport struct{ http.RoundTripper }

func (t watchedTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	ctx := request.Context()
	alive, watched := ctx.Value(aliveKey{}).(func())
	if !watched {
		return t.RoundTripper.RoundTrip(request)
	}
	if request.Body != nil && request.Body != http.NoBody {
		request = request.Clone(ctx)
		request.Body = watchedBody{request.Body, ctx, alive}
	}
	response, err := t.RoundTripper.RoundTrip(request)
	if err != nil {
		return nil, causeOf(ctx, err)
	}
	alive()
	response.Body = watchedBody{response.Body, ctx, alive}
	return response, nil
}

type watchedBody struct {
	io.ReadCloser
	ctx   context.Context
	alive func()
}

func (b watchedBody) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	if n > 0 {
		b.alive()
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = causeOf(b.ctx, err)
	}
	return n, err
}

// causeOf tells silence from the caller's cancelling, which HTTP/2 does not.
func causeOf(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}
