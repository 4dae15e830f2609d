package identify

import (
	"slices"

	"reprise/internal/catalog"
)

// instantiations gives the container's own of the source's kind.
func (s *Source) instantiations() (held []*catalog.Instantiation) {
	for _, id := range s.Container.Instantiations {
		if in := catalog.Find(s.Related.Instantiations, id); in != nil && in.Document.Type == s.Kind {
			held = append(held, in)
		}
	}
	return held
}

// spanOf gives the chunks from the first that some bindings touch to the last, or the zero Span.
func (s *Source) spanOf(bindings []catalog.Binding) (span Span) {
	for i, chunk := range s.Chunks {
		if slices.ContainsFunc(bindings, func(b catalog.Binding) bool { return overlap(b.Interval, chunk.Interval) }) {
			if span.End == 0 {
				span.Begin = Index(i)
			}
			span.End = Index(i + 1)
		}
	}
	return span
}

// bound gives the chunks that are already known to be a work, or the zero Span.
func (s *Source) bound(work *catalog.Work) Span {
	for _, in := range s.instantiations() {
		if span := s.spanOf(in.Bindings); work != nil && work.Is(in.Work) && span != (Span{}) {
			return span
		}
	}
	return Span{}
}

// workAt gives the work that a chunk is already known to be part of, or nil.
func (s *Source) workAt(chunk Index) *catalog.Work {
	for _, in := range s.instantiations() {
		if s.spanOf(in.Bindings).has(chunk) {
			return catalog.Find(s.Related.Works, in.Work)
		}
	}
	return nil
}

func (s *Source) bindings() (all []catalog.Binding) {
	for _, in := range s.instantiations() {
		all = append(all, in.Bindings...)
	}
	return all
}
