package app

import "reprise/app/internal/timelineui"

var _ timelineui.Opener = (*shell)(nil)

// OpenTimeline implements timelineui.Opener.
func (s *shell) OpenTimeline(source timelineui.Source) { s.openTimeline(source) }
