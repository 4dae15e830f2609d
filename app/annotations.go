package app

import (
	"reprise/app/internal/frame"
	"reprise/app/internal/viewerui"
	"reprise/internal/annotation"
	"reprise/internal/annotation/store"
)

// annotations are the user's, as the shell holds them.
type annotations struct {
	store *store.Store
	// dismissFailure is nil unless a failure to save is being shown.
	dismissFailure func()
}

func (s *shell) Annotations() *store.Store { return s.annotations.store }

func (s *shell) annotationsChanged() {
	var newest *frame.Frame
	for _, f := range s.frames {
		if f.OnAnnotations != nil {
			f.OnAnnotations()
			newest = f
		}
	}
	switch a, err := &s.annotations, alarming(s.annotations.store); {
	case err == nil && a.dismissFailure != nil:
		a.dismissFailure()
		a.dismissFailure = nil
	case err != nil && a.dismissFailure == nil && newest != nil:
		a.dismissFailure = newest.Notify(frame.Notice{
			Text: "Your annotations are not being saved. " + frame.Explain(err) + " Reprise keeps trying while it is open.", Failure: true,
		})
	}
}

// annotationFile is a file of annotations that has been opened by itself.
type annotationFile struct {
	file     annotation.File
	warnings []string
}

func (s *shell) openAnnotated(h annotationFile) *frame.Frame {
	f := s.newFrame("Viewer", viewerui.Size)
	viewerui.OpenAnnotated(f, h.file)
	f.Warn(h.warnings)
	return s.show(f)
}
