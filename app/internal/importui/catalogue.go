package importui

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/importer"
	"reprise/internal/words"
)

// catalogued sums up the catalogue files of an import in one notice, which leads to their problems.
func catalogued(f *frame.Frame, files []importer.Catalogue) frame.Notice {
	var all api.Tally
	var faults, warnings, refused int
	for _, file := range files {
		t := file.Tally
		if file.Failure != nil {
			if refused++; !file.Fruitful() {
				t.Failed = 0
			}
		}
		all = api.Tally{Added: all.Added + t.Added, Updated: all.Updated + t.Updated, Unchanged: all.Unchanged + t.Unchanged,
			Skipped: all.Skipped + t.Skipped, Failed: all.Failed + t.Failed}
		faults, warnings = faults+file.FaultCount, warnings+file.WarningCount
	}
	notice := frame.Notice{Failure: faults+refused > 0}
	switch first := files[0]; {
	case len(files) == 1:
		notice.Text = outcome(first)
	case refused > 0:
		notice.Text = fmt.Sprintf("%s: %s. %d of them could not be imported in full.", words.Count(len(files), "catalogue file"), tallied(all), refused)
	default:
		notice.Text = fmt.Sprintf("%s: %s.", words.Count(len(files), "catalogue file"), tallied(all))
	}
	label := "Show Details"
	switch {
	case len(files) > 1:
	case faults > 0:
		label = "Show Bad Records"
	case warnings > 0:
		label = "Show " + words.Count(warnings, "Warning")
	default:
		return notice
	}
	notice.Actions = []*kit.Action{{Label: label, Do: func() {
		f.ShowDialog(frame.Dialog{Title: "Import summary", Content: details.Panel(summary(files)), Size: fyne.NewSize(680, 520), Dismiss: "Close"})
	}}}
	return notice
}

func outcome(file importer.Catalogue) string {
	name := filepath.Base(file.Path)
	switch {
	case file.Failure == nil:
		return name + ": " + tallied(file.Tally) + "."
	case file.Fruitful():
		return name + ": " + tallied(file.Tally) + ". The rest could not be read. " + kit.Sentence(file.Failure)
	}
	return "Nothing was imported from " + name + ". " + kit.Sentence(file.Failure)
}

// tallied says, as in "12 records added, 3 skipped as not music", what became of records.
func tallied(t api.Tally) (text string) {
	fates := []string{"added", "updated", "already in the library", "skipped as not music", "left out as bad"}
	for i, count := range []int{t.Added, t.Updated, t.Unchanged, t.Skipped, t.Failed} {
		switch {
		case count == 0:
		case text == "":
			text = words.Count(count, "record") + " " + fates[i]
		default:
			text += fmt.Sprintf(", %d %s", count, fates[i])
		}
	}
	if text == "" {
		return "no records"
	}
	return text
}

// summary lists each file with its problems, the faults first.
func summary(files []importer.Catalogue) (fields []details.Field) {
	const most = 200 // each is laid out, whether in view or not
	room := most
	for _, file := range files {
		fields = append(fields, details.Field{Label: "In " + filepath.Dir(file.Path), Value: outcome(file)})
		problems := slices.Concat(file.Faults, file.Warnings)
		problems = problems[:min(len(problems), room)]
		room -= len(problems)
		for _, problem := range problems {
			label := "Bad"
			if problem.Warning {
				label = "Warning about"
			}
			where := problem.Where()
			if problem.Number == 0 {
				where = "file " + where
			}
			fields = append(fields, details.Field{Label: label + " " + where, Value: kit.Sentence(errors.New(problem.Message))})
		}
		if more := file.FaultCount + file.WarningCount - len(problems); more > 0 {
			fields = append(fields, details.Field{Label: fmt.Sprintf("And %d more", more), Value: "The command reprisectl import lists them all."})
		}
	}
	return fields
}
