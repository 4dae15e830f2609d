// Package look is the program's one theme, light and dark, and its icons.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/assets"
)

// Colours that Fyne has no name for.
const (
	// Panel is behind toolbars and sidebars.
	Panel fyne.ThemeColorName = "panel"
	// Desk is behind a page.
	Desk fyne.ThemeColorName = "desk"
	// Muted is for secondary text.
	Muted fyne.ThemeColorName = "muted"
	// Alert is behind a message about a failure.
	Alert fyne.ThemeColorName = "alert"
	// Playhead marks the place being heard, and stands out on any bubble.
	Playhead fyne.ThemeColorName = "playhead"
	// Range is behind the selected part of a recording.
	Range fyne.ThemeColorName = "range"
	// Grip is a scroll bar that shows on any background.
	Grip fyne.ThemeColorName = "grip"
)

// Colours on a page, which is white in either appearance.
var (
	Paper        = color.White
	Tint         = color.NRGBA{0x2F, 0x6B, 0xF0, 0x38}
	SelectedTint = color.NRGBA{0xF5, 0xB8, 0x1F, 0x2E}
	FaintTint    = color.NRGBA{0x2F, 0x6B, 0xF0, 0x14}
)

// Appearance is the user's choice of light or dark.
type Appearance string

// The appearances.
const (
	System Appearance = ""
	Light  Appearance = "light"
	Dark   Appearance = "dark"
)

// palette has each colour as 0xRRGGBBAA, light then dark.
var palette = map[fyne.ThemeColorName][2]uint32{
	Panel:                              {0xF4F5F8FF, 0x23262DFF},
	Desk:                               {0xDEE1E7FF, 0x111216FF},
	Muted:                              {0x5F6675FF, 0xA2A9B8FF},
	Playhead:                           {0xE0432FD0, 0xFF6B57E0},
	Range:                              {0xF5B81F55, 0xF5B81F44},
	Grip:                               {0x808694B0, 0x808694B0},
	Alert:                              {0xFDEAE7FF, 0x4A2624FF},
	theme.ColorNameBackground:          {0xFFFFFFFF, 0x1A1C21FF},
	theme.ColorNameForeground:          {0x1D2129FF, 0xE9EBF0FF},
	theme.ColorNamePrimary:             {0x2F5FD0FF, 0x84A7FFFF},
	theme.ColorNameHyperlink:           {0x2F5FD0FF, 0x84A7FFFF},
	theme.ColorNameForegroundOnPrimary: {0xFFFFFFFF, 0x101626FF},
	theme.ColorNameSelection:           {0x2F5FD022, 0x84A7FF2C},
	theme.ColorNameFocus:               {0x2F5FD033, 0x84A7FF44},
	theme.ColorNameHover:               {0x1D21290E, 0xFFFFFF12},
	theme.ColorNameButton:              {0xE9EBF0FF, 0x333741FF},
	theme.ColorNameDisabled:            {0xAEB3BEFF, 0x656B79FF},
	theme.ColorNameDisabledButton:      {0xF4F5F8FF, 0x23262DFF},
	theme.ColorNameSeparator:           {0xDEE1E7FF, 0x333741FF},
	theme.ColorNameInputBackground:     {0xFFFFFFFF, 0x1A1C21FF},
	theme.ColorNameInputBorder:         {0xC9CDD6FF, 0x474C59FF},
	theme.ColorNamePlaceHolder:         {0x767D8CFF, 0x8A91A0FF},
	theme.ColorNameMenuBackground:      {0xFFFFFFFF, 0x2A2D35FF},
	theme.ColorNameOverlayBackground:   {0xFFFFFFFF, 0x23262DFF},
	theme.ColorNameShadow:              {0x00000026, 0x00000066},
	theme.ColorNameScrollBar:           {0x1D212955, 0xFFFFFF55},
	theme.ColorNameScrollBarBackground: {0x00000000, 0x00000000},
	theme.ColorNameError:               {0xC0362CFF, 0xFF9187FF},
}

// Theme gives the theme in an appearance.
func Theme(appearance Appearance) fyne.Theme { return reprise{theme.DefaultTheme(), appearance} }

type reprise struct {
	fyne.Theme
	appearance Appearance
}

func (t reprise) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.appearance {
	case Light:
		variant = theme.VariantLight
	case Dark:
		variant = theme.VariantDark
	case System:
	}
	pair, ok := palette[name]
	if !ok {
		return t.Theme.Color(name, variant)
	}
	value := pair[0]
	if variant == theme.VariantDark {
		value = pair[1]
	}
	c := color.NRGBA{uint8(value >> 24), uint8(value >> 16), uint8(value >> 8), uint8(value)}
	if name == theme.ColorNameForeground {
		r, g, b, _ := c.RGBA()
		return color.RGBA64{uint16(r), uint16(g), uint16(b), nearlyOpaque}
	}
	return c
}

// nearlyOpaque makes the shortcuts in menus legible. Fyne 2.7 takes 95% of the
// text's 16-bit alpha and keeps only the low byte, which for opaque text is 20%.
const nearlyOpaque = 0xFF76

func (t reprise) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameCaptionText:
		return 12
	case theme.SizeNameInnerPadding:
		return 7
	case theme.SizeNameInputRadius, theme.SizeNameSelectionRadius:
		return 6
	case theme.SizeNameHeadingText:
		return 20
	case theme.SizeNameSubHeadingText:
		return 16
	}
	return t.Theme.Size(name)
}

// IsDark reports whether the program now looks dark.
func IsDark() bool {
	_, green, _, _ := theme.Color(theme.ColorNameBackground).RGBA()
	return green < 0x8000
}

var symbols = fyne.NewStaticResource("RepriseSymbols.ttf", assets.SymbolFont())

// Font gives only the musical signs. Fyne takes all else from its own font in the same style.
func (t reprise) Font(style fyne.TextStyle) fyne.Resource {
	if style.Monospace || style.Symbol {
		return t.Theme.Font(style)
	}
	return symbols
}
