package identify

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/identify"
)

// spanReader gives the tracks or pages that a row's controls hold, which are none if they are left empty.
type spanReader func() (identify.Span, error)

// showWorks asks which tracks or pages each of a container's works is.
func showWorks(f *frame.Frame, works []identify.Listed, done func()) {
	width := float32(200)
	noun := "page"
	if slices.ContainsFunc(works, func(w identify.Listed) bool { return w.Source.Kind == catalog.Sound }) {
		width, noun = 440, "track"
	}
	rows, readers := kit.Column(4, nil), make([]spanReader, len(works))
	for i, work := range works {
		var first, last fyne.CanvasObject
		if work.Source.Kind == catalog.Sound {
			first, last, readers[i] = trackRange(work)
		} else {
			first, last, readers[i] = pageRange(work)
		}
		title := kit.NewText(work.Instantiation.Heading(), kit.Body)
		rows.Add(kit.Row(8, title, title, kit.Wide(container.NewGridWithColumns(2, first, last), width)))
	}
	name := kit.NewText("Work", kit.Quiet)
	heading := kit.Row(8, name, name, kit.Wide(container.NewGridWithColumns(2, kit.NewText("First "+noun, kit.Quiet), kit.NewText("Last "+noun, kit.Quiet)), width))
	problem := kit.NewText("", alert)
	var closeDialog func()
	var saving frame.Errand
	save := func() {
		statements, err := statementsOf(works, readers)
		if err != nil {
			problem.Set(kit.Sentence(err), alert)
			return
		}
		if saving.Running() {
			return
		}
		problem.Set("Saving…", kit.Quiet)
		frame.Run(&saving, f, func(ctx context.Context, library *client.Client) ([]catalog.ID, error) {
			return identify.SaveAll(ctx, library, statements)
		}, func(_ []catalog.ID, err error) {
			if problem.SetText(""); err != nil {
				showFailure(f, err)
				return
			}
			closeDialog()
			done()
		})
	}
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: "Which " + noun + "s are each work?", Content: table(heading, rows), Aside: problem, Dismiss: "Not Now",
		Size: fyne.NewSize(420+width, min(150+rows.MinSize().Height, 520)), Actions: []*kit.Action{{Label: "Save", Do: save}},
	})
}

func statementsOf(works []identify.Listed, readers []spanReader) (statements []identify.Statement, err error) {
	for i, work := range works {
		if work.Span, err = readers[i](); err != nil {
			return nil, fmt.Errorf("%w, for “%s”", err, work.Instantiation.Heading())
		}
		if work.Span != (identify.Span{}) {
			statements = append(statements, work.Statement())
		}
	}
	return statements, nil
}

func trackRange(work identify.Listed) (first, last *kit.Picker, read spanReader) {
	names, span := append([]string{"None"}, trackOptions(work.Source)...), work.Span
	line := func() int { return min(int(span.Begin)+1, int(span.End)) }
	set := func(index int, chosen func(identify.Index) identify.Span) {
		if index == 0 {
			span = identify.Span{}
		} else {
			span = chosen(identify.Index(index - 1))
		}
		first.Choose(line())
		last.Choose(int(span.End))
	}
	first = kit.NewPicker(names, line(), func(index int) {
		set(index, func(track identify.Index) identify.Span { return work.Source.From(track, span) })
	})
	last = kit.NewPicker(names, int(span.End), func(index int) {
		set(index, span.Through)
	})
	return first, last, func() (identify.Span, error) { return span, nil }
}

func pageRange(work identify.Listed) (first, last *kit.Entry, read spanReader) {
	from, to := newPageField(work.Source, min(work.Span.Begin, work.Span.End-1)), newPageField(work.Source, work.Span.End-1)
	from.PlaceHolder, to.PlaceHolder = "None", "None"
	return from.Entry, to.Entry, func() (identify.Span, error) {
		if strings.TrimSpace(from.Text+to.Text) == "" {
			return identify.Span{}, nil
		}
		return pagesBetween(from, to)
	}
}
