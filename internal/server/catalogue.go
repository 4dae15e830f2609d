package server

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// importCatalogue answers while it is still reading, so a failure can only be the answer's last line.
func (s *server) importCatalogue(w http.ResponseWriter, r *http.Request) error {
	control, lines, begun := http.NewResponseController(w), json.NewEncoder(w), false
	_ = control.EnableFullDuplex() // in-process, and in HTTP/2, it always is
	var tally api.Tally
	send := func(report api.CatalogueReport) {
		w.Header().Set("Content-Type", "application/x-ndjson")
		begun, tally = true, report.Tally
		// A client that has gone ends the import through the context.
		_, _ = lines.Encode(report), control.Flush()
	}
	err := s.library.ImportCatalogue(r.Context(), r.Body, send)
	if err != nil && !begun {
		return err
	}
	last := api.CatalogueReport{Tally: tally, Stage: api.Finished}
	if err != nil {
		last.Failure = problemOf(err)
	}
	send(last)
	return nil
}

func (s *server) exportCatalogue(w http.ResponseWriter, r *http.Request) error {
	var ids []catalog.ID
	for _, text := range r.URL.Query()["id"] {
		id, err := catalog.ParseID(text)
		if err != nil {
			return problem(http.StatusBadRequest, "%v", err)
		}
		ids = append(ids, id)
	}
	begun := false
	err := s.library.ExportXML(r.Context(), ids, w, func(records int) {
		begun = true
		w.Header().Set("Content-Type", "application/xml; charset=utf-8")
		w.Header().Set(api.RecordCountHeader, strconv.Itoa(records))
	})
	if err != nil && begun { // the root is left open, so that no reader takes the file for whole
		_, _ = fmt.Fprint(w, api.ExportFailed, strings.ReplaceAll(err.Error(), "--", "–"), " -->\n")
		return nil
	}
	return err
}

func (s *server) restore(w http.ResponseWriter, r *http.Request) error {
	request, err := readJSON[api.ImportRequest](w, r, "an import request")
	if err != nil {
		return err
	}
	restored, err := s.library.Restore(r.Context(), request)
	if err != nil {
		return err
	}
	return reply(w, restored)
}
