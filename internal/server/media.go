package server

import (
	"net/http"
	"regexp"
	"strings"
	"time"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/files"
)

func pathDigest(r *http.Request) (catalog.Digest, error) {
	digest := catalog.Digest(r.PathValue("sha256"))
	if !digest.Valid() {
		return "", problem(http.StatusBadRequest, "%q is not a SHA-256 in lower-case hexadecimal", digest)
	}
	return digest, nil
}

func (s *server) file(w http.ResponseWriter, r *http.Request) error {
	digest, err := pathDigest(r)
	if err != nil {
		return err
	}
	etag := `"` + string(digest) + `"`
	if s.library.RemoteMedia() && strings.Contains(r.Header.Get("Range"), ",") {
		r.Header.Del("Range") // S3 gives one range at a time, and a server may answer several with the whole
	}
	file, err := s.library.File(r.Context(), digest, wanted(r, etag))
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	s.library.NoteRead(r.Context(), digest)
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("ETag", etag)
	w.Header().Set("Cache-Control", "private, max-age=31536000, immutable")
	http.ServeContent(w, r, "", time.Time{}, file)
	return nil
}

var oneRange = regexp.MustCompile(`^bytes=(\d+-\d*|-\d+)$`)

// wanted foresees what http.ServeContent will read, where that is plain.
func wanted(r *http.Request, etag string) files.Range {
	part, condition := r.Header.Get("Range"), r.Header.Get("If-Range")
	switch {
	case r.Method == http.MethodHead || r.Header.Get("If-None-Match") != "" || condition != "" && condition != etag:
		return files.Unknown
	case part == "":
		return files.Whole
	case oneRange.MatchString(part):
		return files.Range(part)
	}
	return files.Unknown
}

func (s *server) seekIndex(w http.ResponseWriter, r *http.Request) error {
	digest, err := pathDigest(r)
	if err != nil {
		return err
	}
	index, err := s.library.SeekIndex(r.Context(), digest)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	_, _ = w.Write(index)
	return nil
}

func (s *server) peaks(w http.ResponseWriter, r *http.Request) error {
	digest, err := pathDigest(r)
	if err != nil {
		return err
	}
	peaks, err := s.library.Peaks(r.Context(), digest)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	_, _ = w.Write(peaks)
	return nil
}

func (s *server) upload(w http.ResponseWriter, r *http.Request) error {
	digest, err := s.library.Upload(r.Context(), r.Body)
	if err != nil {
		return err
	}
	facts, err := s.library.Facts(r.Context(), digest)
	if err != nil {
		return err
	}
	return reply(w, api.Upload{SHA256: digest, Extent: facts.File.Extent})
}

func (s *server) importUploads(w http.ResponseWriter, r *http.Request) error {
	request, err := readJSON[api.ImportRequest](w, r, "an import request")
	if err != nil {
		return err
	}
	result, err := s.library.Import(r.Context(), request)
	if err != nil {
		return err
	}
	return reply(w, result)
}

func (s *server) latestImports(w http.ResponseWriter, r *http.Request) error {
	ids, err := s.library.LatestImports(r.Context())
	if err != nil {
		return err
	}
	return reply(w, api.IDList{IDs: append([]catalog.ID{}, ids...)})
}
