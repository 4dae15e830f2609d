package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Icons that Fyne lacks, on its 24-unit grid.
var (
	Headphones = icon("headphones", "M3 13a9 9 0 0 1 18 0v6a2 2 0 0 1-2 2h-3v-8h3a7 7 0 0 0-14 0h3v8H5a2 2 0 0 1-2-2z")
	Score      = icon("score", pageOutline+"M8 7h8v1.5H8zM8 11.25h8v1.5H8zM8 15.5h8V17H8z")
	Work       = icon("work", "M8 4.5L20 2v14a3 3 0 1 1-2-2.83V7.4l-8 1.7V18.5a3 3 0 1 1-2-2.83z")
	Follow     = icon("follow", pageOutline+"M9.5 7.5l7 4.5l-7 4.5z")
	FitPage    = icon("fit-page", pageOutline+"M12 6l3.5 4h-7zM12 18l-3.5-4h7z")
	FitWidth   = icon("fit-width", "M2 4h2v16H2zM20 4h2v16h-2zM5.5 12l4-4v3h5V8l4 4l-4 4v-3h-5v3z")
	Sidebar    = icon("sidebar", "M3 4h7v16H3zM10 4h11v2H10zM10 18h11v2H10zM19 6h2v12h-2z")
)

const pageOutline = "M4 2h16v2H4zM4 20h16v2H4zM4 4h2v16H4zM18 4h2v16h-2z"

func icon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", []byte(svg)))
}
