package client

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/go-resty/resty/v2"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/recordxml"
)

// grace is how long a cancelled import may go on to say what it has saved.
const grace = time.Second

// ImportCatalogue sends a file of record XML or MARC, and passes on each report as it comes.
// The library refuses a bad file with status 422. The reports tell what was saved before an error.
func (c *Client) ImportCatalogue(ctx context.Context, content io.Reader, report func(api.CatalogueReport)) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	lasting, abandon := context.WithCancel(context.WithoutCancel(ctx))
	defer abandon()
	var saving atomic.Bool
	defer context.AfterFunc(ctx, func() {
		time.AfterFunc(grace, func() {
			if !saving.Load() { // else nobody could tell whether it had been done
				abandon()
			}
		})
	})()
	request := c.http.R().SetContext(context.WithValue(lasting, streamKey{}, io.Reader(cancellable{ctx, content})))
	response, err := c.streamed(request.SetHeader("Content-Type", "application/octet-stream"), resty.MethodPost, "/catalogue")
	if err == nil {
		defer func() { _ = response.RawBody().Close() }()
		err = c.relay(response.RawBody(), func(r api.CatalogueReport) {
			saving.Store(r.Stage == api.Saving)
			report(r)
		})
	}
	if err != nil && ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

func (c *Client) relay(lines io.Reader, report func(api.CatalogueReport)) error {
	for decoder := json.NewDecoder(lines); ; {
		var next api.CatalogueReport
		if err := decoder.Decode(&next); err != nil {
			return c.brokenOff(err)
		}
		if report(next); next.Failure != nil {
			return next.Failure
		} else if next.Stage == api.Finished {
			return nil
		}
	}
}

// cancellable ends a file early, which lets the library stop between two records.
type cancellable struct {
	ctx     context.Context
	content io.Reader
}

func (c cancellable) Read(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.content.Read(p)
}

// Restore gives uploads to the containers that name them, and says which are left for Import.
func (c *Client) Restore(ctx context.Context, request api.ImportRequest) (api.Restored, error) {
	return parsed[api.Restored](c.checked(c.http.R().SetContext(ctx).SetBody(request).Post("/restorations")))
}

// Export writes record XML: of every record, or of some and all that they need. It calls
// progress, unless that is nil, with the number of records written and the number in all.
func (c *Client) Export(ctx context.Context, ids []catalog.ID, out io.Writer, progress func(done, total int)) error {
	query := url.Values{}
	for _, id := range ids {
		query.Add("id", string(id))
	}
	response, err := c.streamed(c.http.R().SetContext(ctx).SetQueryParamsFromValues(query), resty.MethodGet, "/catalogue")
	if err != nil {
		return err
	}
	defer func() { _ = response.RawBody().Close() }()
	total, _ := strconv.Atoi(response.Header().Get(api.RecordCountHeader)) // without it there is only less to show
	const kept = 4096
	var tail []byte
	for piece, done := make([]byte, 64<<10), 0; ; {
		n, ended := response.RawBody().Read(piece)
		if _, err := out.Write(piece[:n]); err != nil {
			return err
		}
		done -= recordxml.CountRecords(tail)
		tail = append(tail, piece[:n]...)
		done += recordxml.CountRecords(tail)
		if tail = tail[max(len(tail)-kept, 0):]; progress != nil {
			progress(min(done, total), total)
		}
		if ended == nil {
			continue
		}
		if bytes.HasSuffix(tail, []byte(recordxml.Ending)) {
			return nil
		}
		if _, cause, failed := strings.Cut(string(tail), api.ExportFailed); failed && ctx.Err() == nil {
			return errors.New(strings.TrimSuffix(cause, " -->\n"))
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		return c.brokenOff(ended)
	}
}

// streamed leaves a good answer's body to be read and closed.
func (c *Client) streamed(request *resty.Request, method, path string) (*resty.Response, error) {
	response, err := request.SetDoNotParseResponse(true).Execute(method, path)
	if err == nil && !response.IsSuccess() {
		body, _ := io.ReadAll(io.LimitReader(response.RawBody(), 1<<20)) // checked knows one that is cut short
		_ = response.RawBody().Close()
		response.SetBody(body)
	}
	_, err = c.checked(response, err)
	return response, err
}

func (c *Client) brokenOff(cause error) error {
	if c.server != "" {
		return &UnreachableError{Server: c.server, Cause: cause}
	}
	return fmt.Errorf("the library's answer broke off: %w", cause)
}
