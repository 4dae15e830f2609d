package cataloguerui

import (
	"fmt"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
)

// users gives the page of the records that link to the open one.
func (w *Window) users() fyne.CanvasObject {
	w.scroll = nil
	users := listed(w.draft.UsedBy)
	if users.total == 0 {
		return kit.Message{Title: "Nothing uses this record"}.Object()
	}
	list, advice := kit.NewChoices(), "Double-click one to open it."
	list.TwoLines = true
	list.OnChoose = func(i int) { w.GoTo(users.ids[i]) }
	list.Set(users.choices, -1)
	if len(users.ids) < users.total {
		advice = fmt.Sprintf("These are the first %d. ", len(users.ids)) + advice
	}
	framed := list.Framed()
	return kit.Inset(kit.Column(8, framed, framed, kit.NewText(advice, kit.Caption)), 12, 12)
}

// files gives the page of a media object's use and files, which no one edits.
func (w *Window) files() fyne.CanvasObject {
	const mostShown = 100
	object := w.draft.Record.(*catalog.MediaObject)
	rows := kit.Column(6, nil, fact("Accesses", fmt.Sprint(object.Use.Accesses)))
	if object.Use.Accesses > 0 {
		rows.Add(fact("Last access", stampText(object.Use.Last)))
	}
	for i, file := range object.Files[:min(len(object.Files), mostShown)] {
		extent := words.Count(file.Extent, "page")
		if file.Format.DocumentType() == catalog.Sound {
			extent = clock.Exact(clock.Duration(file.Extent))
		}
		rows.Add(kit.NewRule())
		rows.Add(fact(fmt.Sprint("File ", i+1), words.Line(file.Name, string(file.Format), kilobytes(file.Size), extent)))
		rows.Add(fact("Use", string(file.Use())))
		rows.Add(fact("SHA-256", string(file.SHA256)))
		rows.Add(fact("MD5", file.MD5))
		rows.Add(fact("Created", stampText(catalog.AccessInfo{Time: file.Created})))
		if o := file.Original; o != nil {
			rows.Add(fact("Copy of", words.Line(o.Format, string(o.Use()), kilobytes(o.Size))))
			rows.Add(fact("Its SHA-256", string(o.SHA256)))
			rows.Add(fact("Its MD5", o.MD5))
		}
	}
	if more := len(object.Files) - mostShown; more > 0 {
		rows.Add(fact("", "and "+words.Count(more, "more file")))
	}
	return rows
}

func kilobytes(size int64) string { return fmt.Sprintf("%.0f kB", float64(size)/1000) }
