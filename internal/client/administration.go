package client

import (
	"context"
	"net/http"
	"net/url"

	"reprise/internal/access"
	"reprise/internal/api"
)

// Register is the path of one kind of record by which access is decided.
type Register[T any, R access.RecordOf[T]] string

// The registers.
const (
	Users    Register[access.User, *access.User]       = "/users"
	Groups   Register[access.Group, *access.Group]     = "/groups"
	IPLists  Register[access.IPList, *access.IPList]   = "/ip-lists"
	Services Register[access.Service, *access.Service] = "/services"
)

func (r Register[T, R]) path(id string) string { return string(r) + "/" + url.PathEscape(id) }

// All lists the records.
func (r Register[T, R]) All(ctx context.Context, c *Client) ([]*T, error) {
	list, err := parsed[api.List[T]](c.get(ctx, string(r), nil))
	return list.Items, err
}

// Get reads one.
func (r Register[T, R]) Get(ctx context.Context, c *Client, id string) (R, error) {
	record, err := parsed[T](c.get(ctx, r.path(id), nil))
	return &record, err
}

// Put replaces the revision that a record has, or with 0 adds it. See Stale.
func (r Register[T, R]) Put(ctx context.Context, c *Client, record R) error {
	return r.change(ctx, c, http.MethodPut, record)
}

// Delete removes the revision that a record has.
func (r Register[T, R]) Delete(ctx context.Context, c *Client, record R) error {
	return r.change(ctx, c, http.MethodDelete, record)
}

func (r Register[T, R]) change(ctx context.Context, c *Client, method string, record R) error {
	if err := record.Tidy(); err != nil {
		return err
	}
	request := c.replacing(ctx, record.Stamped().Revision)
	if method == http.MethodPut {
		request.SetBody(record)
	}
	_, err := c.checked(request.Execute(method, r.path(record.Key())))
	return err
}

// SetPassword gives a user a password, or with "" leaves theirs to the directory.
func (c *Client) SetPassword(ctx context.Context, user access.UserID, password string) error {
	_, err := c.checked(c.http.R().SetContext(ctx).SetBody(api.PasswordChange{New: password}).Put(Users.path(string(user)) + "/password"))
	return err
}

// Revoke signs a user out everywhere.
func (c *Client) Revoke(ctx context.Context, user access.UserID) error {
	_, err := c.checked(c.http.R().SetContext(ctx).Delete(Users.path(string(user)) + "/tokens"))
	return err
}

// Enrol puts students in a group, all or none.
func (c *Client) Enrol(ctx context.Context, group access.GroupID, enrolment api.Enrolment) (api.Enrolled, error) {
	return parsed[api.Enrolled](c.checked(c.http.R().SetContext(ctx).SetBody(enrolment).Post(Groups.path(string(group)) + "/enrolments")))
}

// Explain tells what would be decided, and why.
func (c *Client) Explain(ctx context.Context, question api.Question) (access.Decision, error) {
	return parsed[access.Decision](c.get(ctx, "/decisions?"+question.Values().Encode(), nil))
}

// Events gives a page of the log.
func (c *Client) Events(ctx context.Context, query api.EventQuery) ([]api.Event, error) {
	page, err := parsed[api.Events](c.get(ctx, "/events?"+query.Values().Encode(), nil))
	return page.Events, err
}
