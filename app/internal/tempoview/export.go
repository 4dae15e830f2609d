package tempoview

import (
	"context"
	"os"

	"reprise/app/internal/chooser"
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
		Name:     chooser.FileName(p.frame.Subject()+" tempo") + extension,
		Complete: chooser.Ending(extension),
	})
}

func (p *Panel) export(path string) {
	chart, beats := p.chart, p.beats
	var names []string
	for _, recording := range p.recordings {
		names = append(names, recording.Name)
	}
	p.frame.Export(path, func(context.Context, func(float64)) error {
		return atomicfile.Write(path, func(file *os.File) error { return chart.WriteCSV(file, names, beats) })
	})
}
