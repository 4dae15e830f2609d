package pencil

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/annotation"
	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

func (p *Pencil) saveRequest(title, extension string) chooser.Request {
	return chooser.Request{
		Mode: chooser.Save, Title: title, Verb: "Export", Name: chooser.FileName(p.score.Title) + " (annotated)" + extension,
		Complete: chooser.Ending(extension),
	}
}

func (p *Pencil) export(path string, write func(context.Context, *os.File, func(float64)) error) {
	p.frame.Export(path, func(ctx context.Context, progress func(float64)) error {
		return atomicfile.Write(path, func(file *os.File) error { return write(ctx, file, progress) })
	})
}

func (p *Pencil) chooseExport() {
	file := annotation.File{Title: p.score.Title, Container: p.score.Container}
	for page, sheet := range p.score.Sheets {
		for _, mark := range p.store.On(sheet) {
			file.Marks = append(file.Marks, annotation.Placed{Mark: mark, Offset: catalog.ContainerOffset(page)})
		}
	}
	if len(file.Marks) == 0 {
		p.frame.Remark("This score has no annotations to export.")
		return
	}
	request := p.saveRequest("Export the annotations", annotation.Extension)
	request.Chosen = func(path string) {
		p.export(path, func(_ context.Context, to *os.File, _ func(float64)) error { return file.Write(to) })
	}
	chooser.Show(p.frame, request)
}

func (p *Pencil) chooseImport() {
	chooser.Show(p.frame, chooser.Request{Title: "Import annotations", Verb: "Import", Chosen: p.importFile})
}

func (p *Pencil) dropped(paths []string) bool {
	if slices.ContainsFunc(paths, func(path string) bool { return !annotation.Recognises(path) }) {
		return false
	}
	for _, path := range paths {
		p.importFile(path)
	}
	return true
}

func (p *Pencil) importFile(path string) {
	var warnings []string
	frame.Work(p.frame, "Reading "+filepath.Base(path)+"…", func(context.Context, func(float64)) (file annotation.File, err error) {
		file, warnings, err = annotation.ReadFile(path)
		return file, err
	}, func(file annotation.File, err error) {
		if err != nil {
			p.frame.Notify(frame.Notice{Text: "Nothing was imported. " + frame.Explain(err), Failure: true})
			return
		}
		p.frame.Warn(warnings)
		p.Import(file)
	})
}

// Import adds a file's marks to the score. It asks first if they were made on other pages.
func (p *Pencil) Import(file annotation.File) {
	p.whenLoaded(func() {
		own, moved, beyond := file.For(p.score.Sheets)
		switch elsewhere := len(moved) + beyond; {
		case elsewhere == 0:
			p.add(own)
		case len(own) > 0:
			p.add(own)
			p.frame.Notify(frame.Notice{Text: fmt.Sprintf("Left out: %s on pages that this score does not have.", words.Count(elsewhere, "mark"))})
		default:
			detail := fmt.Sprintf("They were made on “%.200s”, which is not the same file. They will be in the right places only if its pages are laid out like these.", file.Title)
			if beyond > 0 {
				detail += fmt.Sprintf(" That score is longer, which leaves out %s.", words.Count(beyond, "mark"))
			}
			p.frame.Ask("These annotations are from another scan", detail, &kit.Action{Label: "Put Them on These Pages", Do: func() { p.add(moved) }})
		}
	})
}

func (p *Pencil) add(marks []annotation.Mark) {
	p.editor.Rest()
	added := p.editor.Put(marks)
	switch {
	case len(marks) == 0:
		p.frame.Remark("There are no marks to import.")
		return
	case added == 0:
		p.frame.Remark("You have all of these annotations already.")
	default:
		p.frame.Remark("Imported " + words.Count(added, "mark") + ".")
	}
	var sheets []annotation.Sheet
	for _, mark := range marks {
		sheets = append(sheets, mark.Sheet)
	}
	p.reveal(sheets)
}
