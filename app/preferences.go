package app

import "reprise/app/internal/look"

const (
	appearanceKey = "appearance"
	volumeKey     = "volume"
	// quietest keeps a program that was closed while muted from seeming broken.
	quietest = 0.2
)

func (s *shell) loadPreferences() {
	s.toolkit.Settings().SetTheme(look.Theme(s.appearance()))
	s.output.SetVolume(max(s.toolkit.Preferences().FloatWithFallback(volumeKey, 1), quietest))
}

func (s *shell) saveVolume() { s.toolkit.Preferences().SetFloat(volumeKey, s.output.Volume()) }

func (s *shell) appearance() look.Appearance {
	return look.Appearance(s.toolkit.Preferences().String(appearanceKey))
}

func (s *shell) setAppearance(appearance look.Appearance) {
	s.toolkit.Preferences().SetString(appearanceKey, string(appearance))
	s.toolkit.Settings().SetTheme(look.Theme(appearance))
	for _, f := range s.frames {
		f.RefreshMenus()
	}
}
