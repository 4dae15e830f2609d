package tempoview

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/internal/atomicfile"
)

func (p *Panel) chooseExport() {
	const extension = ".csv"
	if len(p.chart.Columns) == 0 {
		p.frame.Remark("There are no tempo curves until a recording is bound to bars.")
		return
	}
	chooser.Show(p.frame, chooser.Request{
		Mode: chooser.Save, Title: "Export the tempo curves", Verb: "Export", Chosen: p.export,
		Name: chooser.FileName(p.frame.Subject()+" tempo") + extension,
		Complete: func(name string) string {
			if strings.EqualFold(filepath.Ext(name), extension) {
				return name
			}
			return name + extension
		},
	})
}

func (p *Panel) export(path string) {
	chart, beats, name := p.chart, p.beats, filepath.Base(path)
	var names []string
	for _, recording := range p.recordings {
		names = append(names, recording.Name)
	}
	frame.Work(p.frame, "Exporting "+name+"…", func(context.Context, func(float64)) (struct{}, error) {
		return struct{}{}, atomicfile.Write(path, func(file *os.File) error { return chart.WriteCSV(file, names, beats) })
	}, func(_ struct{}, err error) {
		if err != nil {
			p.frame.Notify(frame.Notice{Text: "Nothing was exported. " + frame.Explain(err), Failure: true})
		} else {
			p.frame.Remark("Exported as " + name)
		}
	})
}
