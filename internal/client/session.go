package client

import (
	"context"

	"github.com/go-resty/resty/v2"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// SetToken has every later request made as the user who was given a token, or as nobody for "".
func (c *Client) SetToken(token api.Token) { c.SetSession(api.Session{Token: token}) }

// SetSession is SetToken for a client that caches on disk. Nothing that was read before is used again,
// and reads that were waiting for a sign-in go on. clearCache removes from the disk what the earlier sign-in has there.
func (c *Client) SetSession(session api.Session) (clearCache func() error) {
	earlier := c.held.Swap(c.newHolding(session))
	close(earlier.replaced)
	earlier.blocks.Purge()
	earlier.indexes.Purge()
	return earlier.shelf.Clear
}

// Session gives what was last set.
func (c *Client) Session() api.Session { return c.held.Load().session }

// As gives a second client of the same server, whose sign-in is its own. They share their Condition.
func (c *Client) As(session api.Session) *Client {
	other := newClient(c.server, c.transport, settings{pace: c.pace})
	other.condition = c.condition
	other.exposureAgreed.Store(c.exposureAgreed.Load())
	other.SetSession(session)
	return other
}

// tokenKey has the token for a request, if that must not be the client's latest.
type tokenKey struct{}

func (c *Client) authorise(_ *resty.Client, request *resty.Request) error {
	token, fixed := request.Context().Value(tokenKey{}).(api.Token)
	if !fixed {
		token = c.held.Load().session.Token
	}
	if token != "" {
		request.SetAuthToken(string(token))
	}
	return nil
}

// SignIn gets a token, and sets it. The status of a wrong password is 401, and of too many 429.
func (c *Client) SignIn(ctx context.Context, user, password string) (api.Session, error) {
	if err := c.mayCarryPassword(); err != nil {
		return api.Session{}, err
	}
	ctx, cancel := c.bounded(harmless(ctx))
	defer cancel()
	session, err := parsed[api.Session](c.checked(c.http.R().SetContext(ctx).SetBody(api.Credentials{User: user, Password: password}).Post("/sessions")))
	if err == nil {
		c.SetSession(session)
	}
	return session, err
}

// SignOut revokes the token. The client forgets it even if the server cannot be told.
func (c *Client) SignOut(ctx context.Context) error {
	defer c.SetToken("")
	_, err := c.repeatable(ctx, func(request *resty.Request) (*resty.Response, error) { return request.Delete("/sessions/current") })
	return err
}

// ChangePassword sets the user's own, which signs them out everywhere.
func (c *Client) ChangePassword(ctx context.Context, user string, change api.PasswordChange) error {
	if err := c.mayCarryPassword(); err != nil {
		return err
	}
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	_, err := c.checked(c.http.R().SetContext(ctx).SetBody(change).Post(userPath(user) + "/password"))
	return err
}

// Permissions tells what may be done with a container's media.
func (c *Client) Permissions(ctx context.Context, container catalog.ID) (api.Permissions, error) {
	path, err := recordPath(container)
	if err != nil {
		return api.Permissions{}, err
	}
	return parsed[api.Permissions](c.get(ctx, path+"/permissions", nil))
}
