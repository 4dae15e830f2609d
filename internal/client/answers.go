package client

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"

	"github.com/go-resty/resty/v2"

	"reprise/internal/api"
)

// UnreachableError means that the server gave no answer.
type UnreachableError struct {
	Server string
	Cause  error
	// Doubtful means that the request was a change, which the library may have made all the same.
	Doubtful bool
}

func (e *UnreachableError) Error() string {
	cause := innermost(e.Cause)
	if errors.Is(cause, context.DeadlineExceeded) {
		cause = errors.New("it did not answer in time")
	}
	if errors.Is(cause, io.EOF) || errors.Is(cause, io.ErrUnexpectedEOF) {
		cause = errors.New("the connection broke off")
	}
	if errors.As(e.Cause, new(*net.DNSError)) {
		cause = errors.New("its name is not found on this network")
	}
	if e.Doubtful {
		return fmt.Sprintf("the server at %s did not confirm the change (%v), so look whether it has been made", e.Server, cause)
	}
	return fmt.Sprintf("the server at %s cannot be reached (%v)", e.Server, cause)
}

func (e *UnreachableError) Unwrap() error { return e.Cause }

// HasStatus reports whether err is the library's answer with an HTTP status.
func HasStatus(err error, status int) bool {
	var problem *api.Problem
	return errors.As(err, &problem) && problem.Status == status
}

func bodyOf(response *resty.Response, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return response.Body(), nil
}

func (c *Client) checked(response *resty.Response, err error) ([]byte, error) {
	switch {
	case errors.Is(err, context.Canceled):
		return nil, context.Canceled
	case errors.Is(err, resty.ErrResponseBodyTooLarge):
		return nil, fmt.Errorf("the server at %s does not answer Range requests", c.server)
	case untrusted(err):
		return nil, &CertificateError{c.server, err}
	case errors.Is(err, resty.ErrAutoRedirectDisabled):
		return nil, fmt.Errorf("the server at %s points to another address, which Reprise does not follow; ask the library for its present one", c.server)
	case err != nil && c.server != "":
		return nil, &UnreachableError{c.server, err, mayHaveArrived(response, err)}
	case err != nil:
		return nil, err
	case response.IsSuccess():
		c.condition.note(nil)
		return response.Body(), nil
	}
	problem := &api.Problem{}
	if json.Unmarshal(response.Body(), problem) != nil || problem.Detail == "" {
		if c.server != "" && slices.Contains(passingStatuses, response.StatusCode()) { // a proxy's answer
			return nil, &UnreachableError{c.server, fmt.Errorf("its gateway answered %q", response.Status()), mayHaveArrived(response, nil)}
		}
		// These are the words of Go's server and of nginx.
		if body := string(response.Body()); strings.Contains(body, "HTTP request to an HTTPS server") || strings.Contains(body, "plain HTTP request was sent to HTTPS port") {
			return nil, fmt.Errorf("the server at %s takes only encrypted connections, so its address should begin with https:// instead", c.server)
		}
		return nil, fmt.Errorf("the server answered %q, and not as a Reprise library does", response.Status())
	}
	c.condition.note(problem)
	return nil, problem
}

func parsed[Body any](document []byte, err error) (Body, error) {
	var body Body
	if err == nil && json.Unmarshal(document, &body) != nil {
		err = errors.New("the server's answer is not that of a Reprise library")
	}
	return body, err
}
