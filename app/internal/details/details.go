// Package details shows a record's fields in a reader's words.
package details

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
)

// Field is a labelled value. One with no value is not shown.
type Field struct{ Label, Value string }

// Container describes a container.
func Container(c *catalog.Container, related *catalog.Records) []Field {
	contributions, works := slices.Clone(c.Contributions), []string(nil)
	for _, in := range related.Instantiations {
		if work := catalog.Find(related.Works, in.Work); work != nil && slices.Contains(c.Instantiations, in.ID) {
			contributions, works = slices.Concat(contributions, work.Contributions, in.Contributions), append(works, work.UniformTitle.Text)
		}
	}
	var length []string
	if sound := c.Run(catalog.Sound, related.MediaObjects).Len(); sound > 0 {
		length = append(length, clock.Format(clock.Duration(sound)))
	}
	if pages := c.Run(catalog.Score, related.MediaObjects).Len(); pages > 0 {
		length = append(length, words.Count(pages, "page"))
	}
	return slices.Concat([]Field{{"Title", c.DisplayTitle.Text}}, people(contributions, related), []Field{
		{"Work", lines(works)}, {"Published", words.Line(c.Publisher, c.Edition, string(c.DateOfPublication))},
		{"Length", words.Line(length...)}, {"Format", formats(c, related)},
	}, notes(&c.Header))
}

// Work describes a work.
func Work(work *catalog.Work, related *catalog.Records) []Field {
	var instruments []string
	for _, instrument := range work.Instrumentation {
		if instrument.Quantity > 1 {
			instrument.Name = fmt.Sprintf("%s (%d)", instrument.Name, instrument.Quantity)
		}
		instruments = append(instruments, instrument.Name)
	}
	return slices.Concat([]Field{{"Work", work.UniformTitle.Text}}, people(work.Contributions, related), []Field{
		{"Composed", string(work.DateOfComposition)}, {"Key", work.Key}, {"For", strings.Join(instruments, ", ")},
	}, notes(&work.Header))
}

// Instantiation describes a recording or score of a work, under a label.
func Instantiation(label string, in *catalog.Instantiation, related *catalog.Records) []Field {
	return slices.Concat([]Field{{label, in.Title.Text}}, people(in.Contributions, related), notes(&in.Header))
}

// Byline names the people among some fields, on one line.
func Byline(fields []Field) string {
	var names []string
	for _, role := range []catalog.Role{catalog.Composer, catalog.Performer, catalog.Conductor} {
		if i := slices.IndexFunc(fields, func(f Field) bool { return f.Label == roleLabel(role) }); i >= 0 {
			names = append(names, strings.ReplaceAll(fields[i].Value, "\n", "; "))
		}
	}
	return words.Line(names...)
}

func roleLabel(role catalog.Role) string { return cases.Title(language.English).String(string(role)) }

func people(contributions []catalog.Contribution, related *catalog.Records) []Field {
	var roles []catalog.Role
	names := map[catalog.Role][]string{}
	for _, contribution := range contributions {
		if contributor := catalog.Find(related.Contributors, contribution.Contributor); contributor != nil {
			if names[contribution.Role] == nil {
				roles = append(roles, contribution.Role)
			}
			names[contribution.Role] = append(names[contribution.Role], contributor.UniformName.Text)
		}
	}
	fields := make([]Field, len(roles))
	for i, role := range roles {
		fields[i] = Field{roleLabel(role), lines(names[role])}
	}
	return fields
}

var formatNames = map[catalog.MediaType]string{
	"audio/mpeg": "MP3", "audio/ogg": "Ogg Vorbis", catalog.PNG: "PNG images", catalog.JPEG: "JPEG images", catalog.TIFF: "TIFF images",
}

func formats(c *catalog.Container, related *catalog.Records) string {
	var found []string
	for _, id := range c.MediaObjects {
		object := catalog.Find(related.MediaObjects, id)
		if object == nil {
			continue
		}
		name, known := formatNames[object.Files[0].Format]
		if !known {
			name = strings.ToUpper(path.Base(string(object.Files[0].Format)))
		}
		if object.SampleRate > 0 {
			name += fmt.Sprintf(", %g kHz", float64(object.SampleRate)/1000)
		}
		if object.Channels == 1 {
			name += ", mono"
		}
		found = append(found, name)
	}
	return lines(found)
}

func notes(header *catalog.Header) []Field {
	var texts []string
	for _, note := range header.PublicNotes() {
		texts = append(texts, note.Text)
	}
	return []Field{{"Note", lines(texts)}}
}

// lines joins values without repeating any.
func lines(values []string) string {
	var kept []string
	for _, value := range values {
		if !slices.Contains(kept, value) {
			kept = append(kept, value)
		}
	}
	return strings.Join(kept, "\n")
}

// Panel draws fields, and scrolls if they are many.
func Panel(fields []Field) fyne.CanvasObject {
	column, pad := kit.Column(0, nil), theme.InnerPadding()
	for _, field := range fields {
		if field.Value != "" {
			// The label moves into the paragraph's own padding, to stand close above its value.
			column.Add(container.New(layout.NewCustomPaddedLayout(2, -pad, pad, pad), kit.NewText(field.Label, kit.Caption)))
			column.Add(kit.NewParagraph(field.Value, kit.Body))
		}
	}
	return container.NewVScroll(kit.Inset(column, 10, 10))
}

// Action opens a dialog of the fields.
func Action(window fyne.Window, fields func() []Field) *kit.Action {
	return &kit.Action{Label: "Details", Icon: theme.InfoIcon(), Key: kit.Plain(fyne.KeyI), Do: func() {
		Show(window, "Details", fields())
	}}
}

// Show opens a dialog of fields.
func Show(window fyne.Window, title string, fields []Field) {
	box := dialog.NewCustom(title, "Close", Panel(fields), window)
	box.Resize(fyne.NewSize(560, 520).Min(window.Canvas().Size().SubtractWidthHeight(40, 40)))
	box.Show()
}
