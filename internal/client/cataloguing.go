package client

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"

	"github.com/go-resty/resty/v2"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

func recordPath(id catalog.ID) (string, error) {
	id, err := catalog.ParseID(string(id))
	return "/records/" + string(id), err
}

// Master reads a record whole, to edit it.
func (c *Client) Master(ctx context.Context, id catalog.ID) (*api.Master, error) {
	path, err := recordPath(id)
	if err != nil {
		return nil, err
	}
	master, err := parsed[api.Master](c.get(ctx, path+"/master", nil))
	if err == nil && master.Record() == nil {
		err = fmt.Errorf("the server's answer lacks %s", id)
	}
	return &master, err
}

// ChangedSince reports whether a record is no longer at a revision.
func (c *Client) ChangedSince(ctx context.Context, id catalog.ID, revision int) (bool, error) {
	path, err := recordPath(id)
	if err != nil {
		return false, err
	}
	response, err := c.repeatable(ctx, func(request *resty.Request) (*resty.Response, error) {
		return request.SetHeader("If-None-Match", fmt.Sprintf(`"%d"`, revision)).Get(path)
	})
	return err == nil && response.StatusCode() != http.StatusNotModified, err
}

// Save writes records, all or none. Each is new, with a draft ID, or has the revision
// that it replaces. See Stale and Invalid for its errors.
func (c *Client) Save(ctx context.Context, records ...catalog.Record) (api.Saved, error) {
	var set catalog.Records
	for _, record := range records {
		set.Add(record)
	}
	return parsed[api.Saved](c.checked(c.http.R().SetContext(ctx).SetBody(set).Post("/records")))
}

// Stale reports whether a change failed because someone else had changed the record.
func Stale(err error) bool { return HasStatus(err, http.StatusPreconditionFailed) }

// Invalid gives the problems for which records were refused, or nil.
func Invalid(err error) catalog.Problems {
	var problem *api.Problem
	if errors.As(err, &problem) {
		return problem.Problems
	}
	return nil
}

// Delete removes a record, unless it is in use or Stale.
func (c *Client) Delete(ctx context.Context, record catalog.Record) error {
	path, err := recordPath(record.Head().ID)
	if err == nil {
		_, err = c.checked(c.replacing(ctx, record.Head().Revision).Delete(path))
	}
	return err
}

// Merge makes duplicate part of keep.
func (c *Client) Merge(ctx context.Context, keep, duplicate catalog.ID) error {
	_, err := c.checked(c.http.R().SetContext(ctx).SetBody(api.MergeRequest{Keep: keep, Duplicate: duplicate}).Post("/merges"))
	return err
}

// Reviews gives a page of the containers with candidates that have no verdict.
func (c *Client) Reviews(ctx context.Context, offset int) (api.Headings, error) {
	return parsed[api.Headings](c.get(ctx, fmt.Sprint("/reviews?offset=", offset), nil))
}

// Terms gives what the library has added to the vocabularies.
func (c *Client) Terms(ctx context.Context) (catalog.Terms, error) {
	return parsed[catalog.Terms](c.get(ctx, "/vocabularies", nil))
}

// AddTerm adds to a vocabulary.
func (c *Client) AddTerm(ctx context.Context, vocabulary catalog.Vocabulary, term string) error {
	return c.changeTerm(ctx, http.MethodPut, vocabulary, term)
}

// RemoveTerm takes out a term that the library added, unless it is in use.
func (c *Client) RemoveTerm(ctx context.Context, vocabulary catalog.Vocabulary, term string) error {
	return c.changeTerm(ctx, http.MethodDelete, vocabulary, term)
}

func (c *Client) changeTerm(ctx context.Context, method string, vocabulary catalog.Vocabulary, term string) error {
	_, err := c.checked(c.http.R().SetContext(ctx).SetQueryParam("term", term).Execute(method, "/vocabularies/"+url.PathEscape(string(vocabulary))))
	return err
}

// ErrReadOnly is why the catalogue cannot be changed through some server.
var ErrReadOnly = errors.New("this library is read-only for you; only its cataloguers can change it, once they have signed in")

// Writable says why the catalogue cannot be changed, if it cannot.
func (c *Client) Writable(ctx context.Context) error {
	info, err := c.Info(ctx)
	if err == nil && info.ReadOnly {
		return ErrReadOnly
	}
	return err
}
