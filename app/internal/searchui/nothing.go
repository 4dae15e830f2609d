package searchui

import (
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
)

// nothing says why there are no results, and what to try.
func (w *Window) nothing() kit.Message {
	q := w.asked
	message := kit.Message{Icon: theme.SearchIcon(), Title: "Nothing matches", Detail: "Try fewer words, or only the start of a name."}
	narrowed := len(narrowing(q)) > 0 || q.By != "" || q.Of != ""
	switch {
	case hasWords(q.Keyword):
		message.Title += " “" + kit.Body.Shorten(q.Keyword, 220) + "”"
	case !narrowed:
		w.count.SetText("")
		return kit.Message{
			Icon: look.Work, Title: "This library is empty", Actions: w.frame.Shell.ImportActions(w.frame),
			Detail: "Drop a recording, a PDF or a folder on this window, or choose one to import.",
		}
	}
	switch suggestion := w.found.suggestion; {
	case suggestion != nil:
		message.Detail = "Did you mean “" + kit.Body.Shorten(suggestion.String(), 600) + "”?"
		message.Actions = []*kit.Action{{Label: "Search for That", Do: w.respell}}
	case narrowed && hasWords(q.Keyword):
		message.Detail = "Only a part of the library was searched."
		message.Actions = []*kit.Action{{Label: "Search the Whole Library", Do: func() { w.goTo(step{query: api.Query{Keyword: q.Keyword}}) }}}
	case narrowed:
		message.Detail, message.Actions = "Try fewer fields and filters.", []*kit.Action{w.reset}
	}
	return message
}

func (w *Window) respell() {
	suggestion := *w.found.suggestion
	w.change(func(q *api.Query) { *q = q.Respelled(suggestion) })
	w.entry.Resume(w.frame.Window.Canvas())
}
