package app

import (
	"reprise/app/internal/frame"
	"reprise/v2x"
)

func (s *shell) OpenWithHint(command v2x.Command, hint frame.Notice) {
	f := s.open(command)
	dismiss, reload := f.Notify(hint), f.OnCatalogue
	f.OnCatalogue = func() {
		if dismiss(); reload != nil {
			reload()
		}
	}
}
