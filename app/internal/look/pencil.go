package look

import "fyne.io/fyne/v2"

// The icons of the annotation tools.
var (
	Annotate    = icon("annotate", "M3 21l1.2-5L14.5 5.7l3.8 3.8L8 19.8zM15.7 4.5L18.2 2L22 5.8l-2.5 2.5z")
	Pointer     = icon("pointer", "M6 2l13 11.5h-5.6l3.1 7l-2.7 1.2l-3.1-7L6 18.7z")
	Pen         = icon("pen", "M2 16.2C5 8 8.5 4.5 11.3 6.2C13.6 7.7 12 12 11.7 14.3C11.3 17.5 14 17.5 20.4 8.4L22 9.6C14.5 20.5 9 20.5 9.7 14C10 11.5 11.1 8.5 10.2 7.9C9.2 7.3 6.7 9.2 3.9 16.9z")
	Highlighter = icon("highlighter", "M2 19h20v3H2zM16 1.5L21.5 7L14 14.5L8.5 9zM7.7 10.2l5.1 5.1L10 16l-1.5 1.5H3.5L7 13.5z")
	Line        = icon("line", "M3 19.6L19.6 3L21 4.4L4.4 21z")
	Arrow       = icon("arrow", "M3 19.6L17.6 5H10V3h11v11h-2V6.4L4.4 21z")
	Bracket     = icon("bracket", "M2 8h20v8h-2v-6H4v6H2z")
	Box         = icon("box", "M3 5h18v2H3zM3 17h18v2H3zM3 7h2v10H3zM19 7h2v10h-2z")
	Ellipse     = icon("ellipse", "M2 12a10 7.5 0 0 1 20 0a10 7.5 0 0 1-20 0zM4 12a8 5.5 0 0 0 16 0a8 5.5 0 0 0-16 0z")
	Text        = icon("text", "M4 4h16v4h-2V6h-4.8v12H16v2H8v-2h2.8V6H6v2H4z")
	Weights     = [...]fyne.Resource{icon("fine", "M3 11h18v1.5H3z"), icon("medium", "M3 10.5h18v3H3z"), icon("bold", "M3 9h18v6H3z")}
)

// Swatch is a dot of a colour that is written as #rrggbb.
func Swatch(colour string) fyne.Resource {
	return fyne.NewStaticResource("swatch"+colour+".svg", []byte(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">`+
		`<circle cx="12" cy="12" r="9" fill="#8a8a92"/><circle cx="12" cy="12" r="8.2" fill="`+colour+`"/></svg>`))
}
