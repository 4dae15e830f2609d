package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/bookmarks"
	"reprise/v2x"
)

// Icons that Fyne lacks, on its 24-unit grid.
var (
	Headphones      = icon("headphones", "M3 13a9 9 0 0 1 18 0v6a2 2 0 0 1-2 2h-3v-8h3a7 7 0 0 0-14 0h3v8H5a2 2 0 0 1-2-2z")
	Score           = icon("score", pageOutline+"M8 7h8v1.5H8zM8 11.25h8v1.5H8zM8 15.5h8V17H8z")
	Work            = icon("work", "M8 4.5L20 2v14a3 3 0 1 1-2-2.83V7.4l-8 1.7V18.5a3 3 0 1 1-2-2.83z")
	Disc            = icon("disc", "M3 12a9 9 0 1 1 18 0a9 9 0 1 1-18 0zM9.5 12a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0z")
	Follow          = icon("follow", pageOutline+"M9.5 7.5l7 4.5l-7 4.5z")
	FitPage         = icon("fit-page", pageOutline+"M12 6l3.5 4h-7zM12 18l-3.5-4h7z")
	FitWidth        = icon("fit-width", "M2 4h2v16H2zM20 4h2v16h-2zM5.5 12l4-4v3h5V8l4 4l-4 4v-3h-5v3z")
	Timepoint       = icon("timepoint", "M2 17h20v2H2zM11 4h2v11h-2zM8.5 18a3.5 3.5 0 1 1 7 0a3.5 3.5 0 1 1-7 0z")
	Marker          = icon("marker", "M2 6h20v2H2zM12 9l6.5 11h-13z")
	Group           = icon("group", "M1 19a11 14 0 0 1 22 0h-2a9 12 0 0 0-18 0z"+twoBubbles)
	Ungroup         = icon("ungroup", "M3.5 10l1.6 1.2l1.5-1.9L5 8.1zM9.5 5h5v2h-5zM20.5 10l-1.6 1.2l-1.5-1.9L19 8.1z"+twoBubbles)
	ZoomToSelection = icon("zoom-to-selection", "M2 4h5v2H4v12h3v2H2zM22 4h-5v2h3v12h-3v2h5zM6.5 16a5.5 8 0 0 1 11 0z")
	Bookmark        = icon("bookmark", "M6 3h12v18l-6-4l-6 4z")
	Loop            = icon("loop", "M4 12V6h12V3l5 4l-5 4V8H6v4zM20 12v6H8v3l-5-4l5-4v3h10v-4z")
	StopAtEnd       = icon("stop-at-end", "M2 11h9V7l6 5l-6 5v-4H2zM18 5h3v14h-3z")
	Present         = icon("present", "M2 3h20v2H2zM3 5h2v10H3zM19 5h2v10h-2zM3 15h18v2H3zM11 17h2v3h4v2H7v-2h4zM10 7l5 3l-5 3z")
	LargerText      = icon("larger-text", "M1 20L7 4h2.4l6 16h-2.6l-1.5-4.3H5.1L3.6 20zM5.9 13.5h4.6L8.2 7zM15 7h3V4h2v3h3v2h-3v3h-2V9h-3z")
	SmallerText     = icon("smaller-text", "M3 20L7.5 8h2l4.5 12h-2.2l-1-3H6.2l-1 3zM6.8 15.2h3.4L8.5 10.4zM15 10h7v2h-7z")
	Sidebar         = icon("sidebar", "M3 4h7v16H3zM10 4h11v2H10zM10 18h11v2H10zM19 6h2v12h-2z")
)

const twoBubbles = "M4.5 19a3.6 5.5 0 0 1 7.2 0zM12.3 19a3.6 5.5 0 0 1 7.2 0z"

const pageOutline = "M4 2h16v2H4zM4 20h16v2H4zM4 4h2v16H4zM18 4h2v16h-2z"

func icon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource(name+".svg", []byte(svg)))
}

// OfBookmark gives the icon of a folder, or of the kind of window that a bookmark opens.
func OfBookmark(node *bookmarks.Node) fyne.Resource {
	switch {
	case node.Bookmark == nil:
		return theme.FolderIcon()
	case node.Bookmark.Command == nil:
		return Bookmark
	}
	return map[v2x.Window]fyne.Resource{v2x.PlayerWindow: Headphones, v2x.ViewerWindow: Score, v2x.OpusWindow: Follow}[node.Bookmark.Command.Window()]
}
