package cataloguerui

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// matchingTerms gives those in which each typed word begins a word, the term that the text spells first.
func (w *Window) matchingTerms(vocabulary catalog.Vocabulary, typed string) []string {
	spelled, known := w.terms.Find(vocabulary, typed)
	terms := slices.DeleteFunc(slices.Concat(w.terms[vocabulary], vocabulary.Standard()), func(term string) bool {
		return term == spelled || slices.ContainsFunc(words.Split(typed), func(word string) bool { return !strings.Contains(" "+words.Fold(term), " "+word) })
	})
	if known {
		return append([]string{spelled}, terms...)
	}
	return terms
}

// completeTerm gives the one term that a text can mean, or else the text.
func (w *Window) completeTerm(vocabulary catalog.Vocabulary, typed string) string {
	_, known := w.terms.Find(vocabulary, typed)
	if terms := w.matchingTerms(vocabulary, typed); known || len(terms) == 1 && len(words.Split(typed)) > 0 {
		return terms[0]
	}
	return typed
}

// termList is a vocabulary, filtered as the user types, with a line that adds what is typed.
type termList struct {
	window     *Window
	vocabulary catalog.Vocabulary
	entry      *kit.Entry
	list       *kit.Choices
	// shown has "" for the line that adds.
	shown []string
}

func (w *Window) newTermList(vocabulary catalog.Vocabulary) (*termList, fyne.CanvasObject) {
	l := &termList{window: w, vocabulary: vocabulary, entry: kit.NewEntry(), list: kit.NewChoices()}
	l.entry.PlaceHolder, l.entry.Icon, l.entry.Musical = "Find a term, or type a new one", theme.SearchIcon(), true
	l.entry.OnChanged, l.entry.OnKey = func(string) { l.fill() }, l.list.Key
	framed := l.list.Framed()
	return l, kit.Column(8, framed, l.entry, framed)
}

func (l *termList) fill() {
	typed := catalog.CleanLine(l.entry.Text)
	l.shown = l.window.matchingTerms(l.vocabulary, typed)
	var choices []kit.Choice
	for _, term := range l.shown {
		choice := kit.Choice{Label: term}
		if slices.Contains(l.window.terms[l.vocabulary], term) {
			choice.Detail = "added by this library"
		}
		choices = append(choices, choice)
	}
	if _, known := l.window.terms.Find(l.vocabulary, typed); !known && typed != "" {
		l.shown, choices = append(l.shown, ""), append(choices, kit.Choice{Icon: theme.ContentAddIcon(), Label: "Add “" + typed + "” to the " + l.vocabulary.Noun()})
	}
	l.list.Set(choices, 0)
}

// changeTerms makes a change to the vocabularies, and reads them again.
func (w *Window) changeTerms(change func(context.Context) error, done func(error)) {
	frame.Work(w.frame, "Saving the vocabulary…", func(ctx context.Context, _ func(float64)) (catalog.Terms, error) {
		if err := change(ctx); err != nil {
			return nil, err
		}
		return w.library.Terms(ctx)
	}, func(terms catalog.Terms, err error) {
		if err == nil {
			w.terms = terms
		}
		done(err)
	})
}

func (w *Window) chooseTerm(vocabulary catalog.Vocabulary, typed string, chosen func(string)) {
	l, content := w.newTermList(vocabulary)
	if _, known := w.terms.Find(vocabulary, typed); !known {
		l.entry.Text = typed
	}
	var closeDialog func()
	l.list.OnChoose = func(i int) {
		if closeDialog(); l.shown[i] != "" {
			chosen(l.shown[i])
			return
		}
		term, record := catalog.CleanLine(l.entry.Text), w.draft.Record
		w.changeTerms(func(ctx context.Context) error { return w.library.AddTerm(ctx, vocabulary, term) }, func(err error) {
			if err != nil {
				w.fail(err)
			} else if w.draft != nil && w.draft.Record == record {
				chosen(term)
			}
		})
	}
	closeDialog = w.frame.ShowDialog(frame.Dialog{
		Title: words.Capitalised(vocabulary.Noun()), Size: fyne.NewSize(460, 460), Content: content,
		Actions: []*kit.Action{{Label: "Choose", Do: func() { l.list.Key(&fyne.KeyEvent{Name: fyne.KeyReturn}) }}},
	})
	l.fill()
	l.entry.Resume(w.frame.Window.Canvas())
}

func (w *Window) editVocabularies() {
	l, content := w.newTermList(catalog.Extensible[0])
	status := kit.NewText("", kit.Caption)
	var names []string
	for _, vocabulary := range catalog.Extensible {
		names = append(names, words.Capitalised(vocabulary.Noun()))
	}
	picker := kit.NewPicker(names, 0, func(i int) {
		l.vocabulary = catalog.Extensible[i]
		l.fill()
		l.entry.Take(w.frame.Window.Canvas())
	})
	change := func(do func(context.Context, catalog.Vocabulary, string) error, term, outcome string) {
		vocabulary := l.vocabulary
		w.changeTerms(func(ctx context.Context) error { return do(ctx, vocabulary, term) }, func(err error) {
			if status.Set("“"+term+"” "+outcome, kit.Caption); err != nil {
				status.Set(frame.Explain(err), kit.Style{Size: theme.SizeNameCaptionText, Color: theme.ColorNameError})
			}
			l.entry.Display("")
			l.fill()
		})
	}
	add := func() {
		l.entry.Resume(w.frame.Window.Canvas()) // a click on a button takes the keyboard from it
		if !slices.Contains(l.shown, "") {
			status.Set("Type a term that the list lacks.", kit.Caption)
			return
		}
		change(w.library.AddTerm, catalog.CleanLine(l.entry.Text), "has been added.")
	}
	remove := func() {
		l.entry.Resume(w.frame.Window.Canvas())
		if i := l.list.Selected(); i >= 0 && slices.Contains(w.terms[l.vocabulary], l.shown[i]) {
			change(w.library.RemoveTerm, l.shown[i], "has been removed.")
		} else {
			status.Set("Only a term that this library added can be removed.", kit.Caption)
		}
	}
	l.list.OnChoose = func(int) { add() }
	w.frame.ShowDialog(frame.Dialog{
		Title: "Vocabularies", Size: fyne.NewSize(600, 520), Content: kit.Column(8, content, picker, content, status), Dismiss: "Close",
		Actions: []*kit.Action{{Label: "Add", Do: add}, {Label: "Remove", Do: remove}}, OnClose: w.withRecord(w.rebuild),
	})
	l.fill()
	l.entry.Take(w.frame.Window.Canvas())
}
