package store

import (
	"net/http"
	"slices"

	"reprise/internal/annotation"
	"reprise/internal/client"
)

// joinUnsaved makes one change of all that wait, if the library has no room for the first,
// since an erasure that would make room may be among the others. It reports whether it did.
func (s *Store) joinUnsaved(refusal error) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !client.HasStatus(refusal, http.StatusUnprocessableEntity) || len(s.unsaved) < 2 {
		return false
	}
	var all annotation.Change
	for _, change := range s.unsaved {
		all.Remove = append(all.Remove, change.Remove...)
		all.Put = slices.DeleteFunc(all.Put, func(mark annotation.Mark) bool { return slices.Contains(change.Remove, mark.Key) })
		all.Put = append(all.Put, change.Put...)
	}
	s.unsaved = []annotation.Change{all}
	return true
}
