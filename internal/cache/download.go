package cache

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"time"

	"github.com/go-resty/resty/v2"

	"reprise/internal/atomicfile"
)

const (
	// maxDownload is the most that a WAV file can hold. It keeps an endless stream from filling the disk.
	maxDownload = 4 << 30
	// patience is how long a server may send nothing.
	patience     = 30 * time.Second
	maxRedirects = 10
)

var (
	errTooLarge = errors.New("it is larger than the limit of 4 GB")
	errStalled  = errors.New("the server has stopped answering")
)

// Download gives the path of a web file's copy in the cache. An earlier copy serves
// if the file has not changed, or if the server cannot be reached. accept, if not nil,
// may refuse what has come. progress may be nil, and its total is 0 if that is unknown.
func Download(ctx context.Context, address string, progress func(done, total int64), accept func(*os.File) error) (string, error) {
	target, err := url.Parse(address)
	if err != nil || target.Host == "" || target.Scheme != "http" && target.Scheme != "https" {
		return "", fmt.Errorf("%s is not an http or https address", address)
	}
	target.User = nil
	digest := sha256.Sum256([]byte(target.String()))
	path := Downloads.Path(digest[:])
	if err := refresh(ctx, target, path, progress, accept); err != nil {
		return "", fmt.Errorf("%s cannot be downloaded: %w", target, err)
	}
	return path, nil
}

func refresh(ctx context.Context, target *url.URL, path string, progress func(done, total int64), accept func(*os.File) error) error {
	watched, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(patience, func() { cancel(errStalled) })
	defer watchdog.Stop()

	// A client of its own has no cookies, and nothing of the library's.
	web := resty.NewWithClient(&http.Client{}).SetRedirectPolicy(resty.FlexibleRedirectPolicy(maxRedirects))
	defer web.GetClient().CloseIdleConnections()
	request := web.R().SetContext(watched).SetDoNotParseResponse(true)
	old, absent := os.Stat(path)
	if absent == nil {
		request.SetHeader("If-Modified-Since", old.ModTime().UTC().Format(http.TimeFormat))
	}
	response, err := request.Get(target.String())
	if err != nil {
		if absent == nil {
			return ctx.Err()
		}
		if failure := new(url.Error); errors.As(err, &failure) {
			return failure.Err // without the address again
		}
		return err
	}
	defer func() { _ = response.RawBody().Close() }()
	total := max(response.RawResponse.ContentLength, 0)
	switch {
	case response.StatusCode() == http.StatusNotModified && absent == nil:
		Touch(path)
		return nil
	case response.StatusCode() != http.StatusOK:
		return fmt.Errorf("the server answered %q", response.Status())
	case total > maxDownload:
		return errTooLarge
	}
	return store(path, accept, &meter{Reader: response.RawBody(), report: func(done int64) {
		if watchdog.Reset(patience); progress != nil {
			progress(done, total)
		}
	}})
}

func store(path string, accept func(*os.File) error, body io.Reader) error {
	if err := Downloads.Prepare(); err != nil {
		return err
	}
	return atomicfile.Write(path, func(file *os.File) error {
		if _, err := io.Copy(file, body); err != nil || accept == nil {
			return err
		}
		return accept(file)
	})
}

// meter counts what is read, and refuses more than maxDownload.
type meter struct {
	io.Reader
	done   int64
	report func(done int64)
}

func (m *meter) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	if m.done += int64(n); m.done > maxDownload {
		return n, errTooLarge
	}
	m.report(m.done)
	return n, err
}
