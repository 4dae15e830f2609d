package client

import (
	"context"
	"errors"
	"net/http"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

// WithheldError says why a container's media may not be played, shown or copied.
type WithheldError struct {
	access.Decision
	// Anonymous means that signing in may help.
	Anonymous bool
}

func (e *WithheldError) Error() string { return e.Reason }

// Unwrap gives what the server would answer if it were asked for the media.
func (e *WithheldError) Unwrap() error {
	if e.Anonymous {
		return &api.Problem{Status: http.StatusUnauthorized, Detail: e.Reason}
	}
	return &api.Problem{Status: http.StatusForbidden, Detail: e.Reason}
}

func (c *Client) withheld(decision access.Decision) *WithheldError {
	if c.Session().Token == "" && decision.Step != access.ByRights {
		decision.Reason = "it is only for those who have signed in"
		return &WithheldError{decision, true}
	}
	return &WithheldError{Decision: decision}
}

// Withheld says why a container may not be played or shown. It gives nil if it may, and also if
// the library cannot say, since the library decides again for every file that is asked for.
func (c *Client) Withheld(ctx context.Context, container catalog.ID) *WithheldError {
	if c.server == "" {
		return nil
	}
	if permissions, err := c.Permissions(ctx, container); err == nil && !permissions.Display.Allowed {
		return c.withheld(permissions.Display)
	}
	return nil
}

// MayCopy must be asked before a container's sound or pages are put in a file. It gives the rights
// notice that the file is to carry. Any error, which for a refusal is a *WithheldError, means no.
func (c *Client) MayCopy(ctx context.Context, container catalog.ID) (notice string, err error) {
	permissions, err := c.Permissions(ctx, container)
	if err != nil {
		return "", err
	} else if !permissions.Replicate.Allowed {
		return "", c.withheld(permissions.Replicate)
	}
	related, err := c.Related(ctx, container)
	if err != nil {
		return "", err
	}
	record := catalog.Find(related.Containers, container)
	if record == nil {
		return "", errors.New(string(container) + " is not a recording or a score")
	}
	return record.Notice(catalog.Today()), nil
}
