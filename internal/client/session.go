package client

import (
	"context"

	"github.com/go-resty/resty/v2"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// SetToken has every later request made as the user who was given a token, or as nobody for "".
func (c *Client) SetToken(token api.Token) { c.token.Store(&token) }

func (c *Client) authorise(_ *resty.Client, request *resty.Request) error {
	if token := c.token.Load(); token != nil && *token != "" {
		request.SetAuthToken(string(*token))
	}
	return nil
}

// SignIn gets a token, and sets it. The status of a wrong password is 401, and of too many 429.
func (c *Client) SignIn(ctx context.Context, user, password string) (api.Session, error) {
	if err := c.mayCarryPassword(); err != nil {
		return api.Session{}, err
	}
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	session, err := parsed[api.Session](c.checked(c.http.R().SetContext(ctx).SetBody(api.Credentials{User: user, Password: password}).Post("/sessions")))
	if err == nil {
		c.SetToken(session.Token)
	}
	return session, err
}

// SignOut revokes the token. The client forgets it even if the server cannot be told.
func (c *Client) SignOut(ctx context.Context) error {
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	defer c.SetToken("")
	_, err := c.checked(c.http.R().SetContext(ctx).Delete("/sessions/current"))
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
