package client

import (
	"context"
	"net/http"
	"net/url"
	"strings"

	"github.com/go-resty/resty/v2"

	"reprise/bookmarks"
	"reprise/internal/api"
)

// ETag names one revision of something that is edited.
type ETag string

// Bookmarks reads a user's bookmarks. If known is still their revision it gives no tree,
// and costs next to nothing.
func (c *Client) Bookmarks(ctx context.Context, user string, known ETag) (*bookmarks.Tree, ETag, error) {
	response, err := c.repeatable(ctx, func(request *resty.Request) (*resty.Response, error) {
		if known != "" {
			request.SetHeader("If-None-Match", string(known))
		}
		return request.Get(bookmarksPath(user))
	})
	if err != nil {
		return nil, "", err
	} else if response.StatusCode() == http.StatusNotModified {
		return nil, known, nil
	}
	t, err := api.DecodeBookmarks(response.Body())
	return t, tagOf(response), err
}

// tagOf undoes what a proxy does to a tag when it compresses the body.
func tagOf(response *resty.Response) ETag {
	return ETag(strings.TrimPrefix(response.Header().Get("ETag"), "W/"))
}

// SaveBookmarks replaces a revision of a user's bookmarks. If that is no longer the
// latest, the library refuses with status 412.
func (c *Client) SaveBookmarks(ctx context.Context, user string, t *bookmarks.Tree, replaces ETag) (ETag, error) {
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	response, err := c.http.R().SetContext(ctx).SetHeader("If-Match", string(replaces)).
		SetHeader("Content-Type", "application/json").SetBody(api.EncodeBookmarks(t)).Put(bookmarksPath(user))
	if _, err := c.checked(response, err); err != nil {
		return "", err
	}
	return tagOf(response), nil
}

func bookmarksPath(user string) string { return userPath(user) + "/bookmarks" }

// userPath escapes dots too, since a name of nothing else would be taken as a step in the path.
func userPath(user string) string {
	return "/users/" + strings.ReplaceAll(url.PathEscape(user), ".", "%2E")
}
