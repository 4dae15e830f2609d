package importer

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/textfile"
)

// upload sends the sound and pages, and notes in report those that are skipped.
func (o Options) upload(ctx context.Context, library *client.Client, surveyed *surveyor, report *Report,
	fruitful map[int]bool, state Progress, progress func(Progress),
) (request api.ImportRequest, err error) {
	art := covers{library, map[string]catalog.Digest{}}
	for _, file := range surveyed.found {
		state.File, state.Number = filepath.Base(file.path), state.Number+1
		upload, err := send(ctx, library, file.path, state, progress)
		state.Done += file.size
		var unreadable *fs.PathError
		switch {
		case errors.As(err, &unreadable):
			report.Skipped = append(report.Skipped, Skipped{file.path, unreadable.Err})
		case client.HasStatus(err, http.StatusUnprocessableEntity):
			report.Skipped = append(report.Skipped, Skipped{file.path, err})
		case err != nil:
			return request, err
		default:
			fruitful[file.argument] = true
			sent := api.ImportFile{Path: portable(file.path), SHA256: upload.SHA256, Loose: file.loose, Encoding: string(o.Encoding)}
			sent.Cover = art.of(ctx, file)
			if listed, ok := surveyed.listings[file.path]; ok && listed.Sheet.Fits(upload.Extent) {
				sent.Sheet = &listed.Sheet
			} else if ok {
				report.Skipped = append(report.Skipped, Skipped{listed.path, textfile.Errorf(listed.Line, "the track begins after the end of %s", state.File)})
			}
			request.Files = append(request.Files, sent)
		}
	}
	return request, ctx.Err()
}

// shelve gives uploads to the containers that wait for them, and makes containers of the rest.
func shelve(ctx context.Context, library *client.Client, request api.ImportRequest) ([]api.Imported, error) {
	restored, err := library.Restore(ctx, request)
	if err != nil {
		return nil, err
	}
	request.Files = restored.Rest
	result, err := library.Import(ctx, request)
	return append(restored.Containers, result.Containers...), err
}

// portable gives a path as JSON can carry it. A name that is not UTF-8 is most
// often from an old Windows disk or archive.
func portable(path string) string {
	names := strings.Split(filepath.ToSlash(path), "/")
	for i, name := range names {
		if !utf8.ValidString(name) {
			names[i], _ = charmap.Windows1252.NewDecoder().String(name) // every byte has a meaning
		}
	}
	return strings.Join(names, "/")
}

// send tries again if the connection is lost. An upload is named by its content, so a second does no harm.
func send(ctx context.Context, library *client.Client, path string, state Progress, progress func(Progress)) (api.Upload, error) {
	const attempts = 6
	for failures := 1; ; failures++ {
		upload, err := sendOnce(ctx, library, path, state, progress)
		if failures == attempts || library.Server() == "" || !client.Passing(err) {
			return upload, err
		}
		select {
		case <-time.After(library.Backoff(failures)):
		case <-ctx.Done():
			return upload, ctx.Err()
		}
	}
}

func sendOnce(ctx context.Context, library *client.Client, path string, state Progress, progress func(Progress)) (api.Upload, error) {
	file, err := os.Open(path)
	if err != nil {
		return api.Upload{}, err
	}
	defer func() { _ = file.Close() }()
	progress(state)
	reader := &countingReader{ctx: ctx, file: file, state: state, progress: progress}
	upload, err := library.Upload(ctx, reader)
	reader.mu.Lock()
	defer reader.mu.Unlock()
	if reader.ended = true; reader.failure != nil {
		return api.Upload{}, reader.failure
	}
	return upload, err
}

// countingReader reports progress, and tells a scratched disc from a failed library.
type countingReader struct {
	ctx      context.Context
	file     io.Reader
	state    Progress
	progress func(Progress)

	// mu is needed because a connection that has failed may read once more, after its request has ended.
	mu      sync.Mutex
	ended   bool
	failure error
}

func (r *countingReader) Read(p []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.ctx.Err(); err != nil || r.ended {
		return 0, cmp.Or(err, os.ErrClosed)
	}
	n, err := r.file.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		r.failure = err
	}
	r.state.Done += int64(n)
	r.progress(r.state)
	return n, err
}
