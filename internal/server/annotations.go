package server

import (
	"net/http"

	"reprise/internal/annotation"
	"reprise/internal/api"
)

func (s *server) annotations(w http.ResponseWriter, r *http.Request) error {
	asked, err := readJSON[api.Scans](w, r, "a list of scans")
	if err != nil {
		return err
	}
	marks, err := s.library.Annotations(r.Context(), r.PathValue("user"), asked.Scans)
	if err != nil {
		return err
	}
	return reply(w, api.Marks{Marks: marks})
}

func (s *server) changeAnnotations(w http.ResponseWriter, r *http.Request) error {
	change, err := readJSON[annotation.Change](w, r, "a change of annotations")
	if err != nil {
		return err
	}
	for i, mark := range change.Put {
		if err := mark.Check(); err != nil {
			return problem(http.StatusBadRequest, "mark %d is refused: %v", i+1, err)
		}
	}
	return done(w, s.library.ChangeAnnotations(r.Context(), r.PathValue("user"), change))
}
