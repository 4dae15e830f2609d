package server

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
)

func revisionTag(revision int64) string { return fmt.Sprintf(`"%d"`, revision) }

// taggedRevision gives -1, which matches nothing, for a tag that is not ours.
func taggedRevision(tag string) int64 {
	revision, err := strconv.ParseInt(strings.Trim(tag, `"`), 10, 64)
	if err != nil {
		return -1
	}
	return revision
}

// replacedRevision gives the revision of something that a request changes, which it must name.
func replacedRevision(r *http.Request, of string) (int, error) {
	tag := r.Header.Get("If-Match")
	if tag == "" {
		return 0, problem(http.StatusPreconditionRequired, "If-Match must give the ETag of %s", of)
	}
	return int(taggedRevision(tag)), nil
}
