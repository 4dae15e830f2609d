package server

import (
	"bytes"
	"fmt"
	"mime"
	"net/http"
	"strings"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/v2x"
)

// accessPaths are where access URLs begin. The second is Indiana's, so that its
// links work with only the host changed.
var accessPaths = []string{"/access", "/iudl/variations2/access"}

// access answers a link with the command file that opens it. Its failures are
// plain text, since a person reads them in a browser. A browser has not signed in, so it
// is told whether the records exist only if it may read the catalogue all the same.
func (s *server) access(w http.ResponseWriter, r *http.Request) error {
	command, err := v2x.ParseLink("reprise:" + r.URL.RequestURI())
	if err != nil {
		http.Error(w, "This link cannot be opened: "+err.Error()+".", http.StatusBadRequest)
		return nil
	}
	var ids []catalog.ID
	for _, id := range v2x.Records(command) {
		ids = append(ids, catalog.ID(id))
	}
	var file bytes.Buffer
	var missing []catalog.ID
	reads, err := s.may(r.Context(), access.ToUse(access.Catalogue))
	if reads {
		missing, err = s.library.Missing(r.Context(), ids)
	}
	if err == nil {
		err = v2x.Write(&file, []v2x.Command{command})
	}
	switch {
	case err != nil:
		http.Error(w, err.Error(), http.StatusInternalServerError)
	case len(missing) > 0:
		http.Error(w, fmt.Sprintf("This link cannot be opened: %s is not in this library.", missing[0]), http.StatusNotFound)
	default:
		name := strings.ReplaceAll(string(ids[0]), "/", "-") + ".v2x"
		w.Header().Set("Content-Type", "application/x-variations2")
		w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
		_, _ = file.WriteTo(w) // a client that has gone needs no error
	}
	return nil
}
