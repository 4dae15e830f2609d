package collectionview

import (
	"net/url"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/words"
)

var courseIcon = theme.NewThemedResource(fyne.NewStaticResource("course.svg",
	[]byte(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M12 4l11 5.5v7h-1.6v-6.2L12 15L1 9.5zM5.5 13.6L12 16.8l6.5-3.2V17L12 20.3L5.5 17z"/></svg>`)))

func iconOf(c collection.Summary) fyne.Resource {
	switch {
	case c.Unpublished:
		return theme.VisibilityOffIcon()
	case c.Kind == collection.Course:
		return courseIcon
	}
	return theme.FolderIcon()
}

// itemLook gives an item's icon, what it is called, and the word on its button.
func itemLook(item collection.Item) (icon fyne.Resource, noun, verb string) {
	switch item.Kind {
	case collection.Recording:
		return look.Headphones, "Recording", "Listen"
	case collection.Score:
		return look.Score, "Score", "View"
	case collection.Opus:
		return look.Follow, "Recording with score", "Listen"
	case collection.Record:
		return look.Disc, "In the catalogue only", "Details"
	case collection.Timeline:
		return look.Group, "Timeline", "Open"
	case collection.Bookmarks:
		return look.Bookmark, "Bookmarks", "Open"
	case collection.Playlist:
		return theme.ListIcon(), "Playlist", "Open"
	default:
		return theme.VisibilityOffIcon(), "Its music has been withdrawn from the library, so students do not see it", ""
	}
}

func ended(last access.Day) bool { return last.Past(access.DayOf(time.Now())) }

// shortNoun is for menus and buttons.
func shortNoun(kind collection.Kind) string {
	if kind == collection.Course {
		return "Course"
	}
	return "Collection"
}

// byline is the line under a collection's title.
func byline(view collection.View) string {
	parts := []string{words.Capitalised(view.Kind.Noun()), strings.Join(view.TaughtBy, ", ")}
	for _, date := range view.Dates {
		parts = append(parts, date.Words())
	}
	if view.Course != nil {
		last, _ := time.Parse(time.DateOnly, string(view.Course.Expires)) // the library has checked it
		when := "until "
		if ended(view.Course.Expires) {
			when = "ended "
		}
		parts = append(parts, when+last.Format("2 January 2006"))
	}
	if !view.Published() {
		parts = append(parts, "not published")
	}
	return words.Line(parts...)
}

// link makes a button that opens a page in the browser, and whose tooltip says where it leads.
func link(f *frame.Frame, to collection.Resource, width float32) fyne.CanvasObject {
	title := to.Title
	if title == "" {
		title = to.URI
	}
	button := kit.NewFlatButton(&kit.Action{Label: to.URI, Icon: linkIcon, Do: func() {
		address, err := url.Parse(to.URI)
		if err != nil || !(catalog.Resource{Location: to.URI}).OnWeb() || fyne.CurrentApp().OpenURL(address) != nil {
			f.Remark("A browser cannot be opened at " + to.URI)
		}
	}}, kit.Strong.Shorten(title, width))
	return button
}

var linkIcon = theme.NewThemedResource(fyne.NewStaticResource("link-out.svg",
	[]byte(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M4 6h7v2H6v10h10v-5h2v7H4zM13 4h7v7h-2V7.4l-6.3 6.3l-1.4-1.4L16.6 6H13z"/></svg>`)))
