package pencil

import (
	"context"
	"errors"
	"fmt"
	"os"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/internal/annotation/paint"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// choosePDF asks the library first, so that nobody chooses pages and a file only to be refused.
func (p *Pencil) choosePDF() {
	container := p.score.Container
	if container == "" {
		p.choosePages()
		return
	}
	frame.Work(p.frame, "Asking the library…", func(ctx context.Context, _ func(float64)) (string, error) {
		return p.mayCopy(ctx, container)
	}, func(_ string, err error) {
		switch why, refused := errors.AsType[*client.WithheldError](err); {
		case errors.Is(err, context.Canceled):
		case refused:
			p.frame.Ask("These pages cannot be exported", "The score is the library’s, and "+why.Reason+". Your annotations are your own, and can be saved without the pages.",
				&kit.Action{Label: "Export the Annotations…", Do: p.chooseExport})
		case err != nil:
			p.frame.Notify(frame.Notice{Text: "Nothing was exported. " + frame.Explain(err), Failure: true})
		default:
			p.choosePages()
		}
	})
}

// mayCopy gives the rights notice for the pages. A score from outside the library needs no permission.
func (p *Pencil) mayCopy(ctx context.Context, container catalog.ID) (notice string, err error) {
	if container == "" {
		return "", nil
	}
	return frame.WithLibrary(ctx, p.frame, func(ctx context.Context, library *client.Client) (string, error) {
		return library.MayCopy(ctx, container)
	})
}

// choosePages asks which pages, and then where to.
func (p *Pencil) choosePages() {
	labels := p.score.Labels
	begin, end := pageview.Page(0), pageview.Page(len(labels))
	if p.Range != nil {
		if first, after := p.Range(); after > first {
			begin, end = first, after
		}
	}
	from, to := kit.NewEntry(), kit.NewEntry()
	from.Text, to.Text = labels[begin], labels[end-1]
	annotated, problem := kit.NewCheck("With annotations", !p.hidden, nil), kit.NewText("", kit.Style{Color: theme.ColorNameError})
	var closeDialog func()
	closeDialog = p.frame.ShowDialog(frame.Dialog{
		Title: "Export pages as PDF", Size: fyne.NewSize(460, 0),
		Content: kit.Column(6, nil, kit.Row(6, nil, kit.FieldLabel("From page"), kit.Wide(from, 64), kit.FieldLabel("to"), kit.Wide(to, 64), kit.Gap(12), annotated), problem),
		Actions: []*kit.Action{{Label: "Export…", Do: func() {
			first, last, fault := p.pagesFrom(from.Text, to.Text, begin, end-1)
			if problem.SetText(fault); fault != "" {
				return
			}
			closeDialog()
			request := p.saveRequest("Export pages as PDF", ".pdf")
			request.Chosen = func(path string) { p.exportPDF(path, first, last, annotated.Checked) }
			chooser.Show(p.frame, request)
		}}},
	})
	from.Take(p.frame.Window.Canvas())
}

// pagesFrom keeps an end whose label has not been changed, since a score's parts may each have a page 1.
func (p *Pencil) pagesFrom(from, to string, offeredFirst, offeredLast pageview.Page) (first, last pageview.Page, fault string) {
	labels := p.score.Labels
	find := func(text string, offered pageview.Page) pageview.Page {
		if text == labels[offered] {
			return offered
		}
		page, found := pageview.FindPage(labels, text)
		if !found {
			fault = fmt.Sprintf("There is no page “%s”. They run from %s to %s.", text, labels[0], labels[len(labels)-1])
		}
		return page
	}
	last, first = find(to, offeredLast), find(from, offeredFirst)
	if fault == "" && last < first {
		fault = fmt.Sprintf("Page %s comes before page %s.", labels[last], labels[first])
	}
	return first, last, fault
}

func (p *Pencil) exportPDF(path string, first, last pageview.Page, annotated bool) {
	if p.frame.File != nil && sameFile(p.frame.File(), path) {
		p.frame.Notify(frame.Notice{Text: "Nothing was exported. That file is the score itself; choose another name.", Failure: true})
		return
	}
	extract, open := paint.Extract{Title: p.score.Title, Rotation: p.view.Rotation()}, p.score.Book
	for number := first; number <= last; number++ {
		page := paint.Page{Number: int(number)}
		if annotated {
			page.Marks = p.store.On(p.score.Sheets[number])
		}
		extract.Pages = append(extract.Pages, page)
	}
	container := p.score.Container
	p.export(path, func(ctx context.Context, file *os.File, progress func(float64)) (err error) {
		if extract.Notice, err = p.mayCopy(ctx, container); err != nil {
			return err
		}
		extract.Book = open()
		defer extract.Book.Close()
		return extract.WritePDF(ctx, file, progress)
	})
}

func sameFile(a, b string) bool {
	first, missing := os.Stat(a)
	second, err := os.Stat(b)
	return missing == nil && err == nil && os.SameFile(first, second)
}
