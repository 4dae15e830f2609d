package look

import "image/color"

// PageLayout is the icon of two pages side by side.
var PageLayout = icon("page-layout", "M2 4h20v2H2zM2 18h20v2H2zM2 6h2v12H2zM11 6h2v12h-2zM20 6h2v12h-2z")

// Colours on a dark page.
var (
	DarkDesk         = color.NRGBA{0x11, 0x12, 0x16, 0xFF}
	DarkPaper        = color.Gray{0x22}
	DarkTint         = color.NRGBA{0x6B, 0x9B, 0xFF, 0x50}
	DarkSelectedTint = color.NRGBA{0xF5, 0xB8, 0x1F, 0x30}
	DarkFaintTint    = color.NRGBA{0x6B, 0x9B, 0xFF, 0x22}
)
