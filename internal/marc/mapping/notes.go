package mapping

import (
	"cmp"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/marc"
)

const (
	creditsNote  catalog.NoteType = "Credits"
	subjectsNote catalog.NoteType = "Subjects"
	// noteCodes leaves out the subfields that link and identify.
	noteCodes = "3abcdefghijklmnopqrstuvwz"
)

var noteTypes = map[marc.Tag]catalog.NoteType{
	"505": catalog.ContentsNote, "508": creditsNote, "511": catalog.PerformersNote, "518": catalog.EventNote, "520": catalog.SummaryNote,
	"533": "Reproduction", "534": "Reproduction", "546": "Language",
	"541": catalog.AdministrativeNote, "542": catalog.AdministrativeNote, "583": catalog.AdministrativeNote,
	"584": catalog.AdministrativeNote, "588": catalog.AdministrativeNote,
}

func (b *bibliographic) note(kind catalog.NoteType, text string) {
	if text != "" {
		b.container.Notes = distinct.Append(b.container.Notes, catalog.Note{Text: text, Type: kind})
	}
}

func (b *bibliographic) notes() {
	for _, field := range b.Fields {
		vernacular := field.Tag == "880"
		switch field = underOwnTag(field); {
		case field.Tag == "245":
			b.note(creditsNote, trim(field.Get('c')))
		case vernacular && (field.Tag == "250" || field.Tag == "260" || field.Tag == "264"):
			b.note(catalog.GeneralNote, trim(field.Join("abc")))
		case field.Tag == "856" && field.Get('u') != "":
			b.note(catalog.GeneralNote, cmp.Or(trim(field.Join("3yz")), "Online")+": "+field.Get('u'))
			b.note(catalog.AdministrativeNote, field.Join("x"))
		case field.Tag == "852":
			b.note(catalog.GeneralNote, field.Join("z"))
			b.note(catalog.AdministrativeNote, field.Join("x"))
		case field.Tag[0] != '5':
		case field.Tag[1] == '9', field.Tag == "561" && field.Ind1 == '0': // local, or marked private
			b.note(catalog.AdministrativeNote, field.Join(noteCodes+"x"))
		case field.Tag == "561":
			b.container.Provenance = appendPart(b.container.Provenance, "\n", field.Join("3a"))
		default:
			b.note(cmp.Or(noteTypes[field.Tag], catalog.GeneralNote), field.Join(noteCodes))
			b.note(catalog.AdministrativeNote, field.Join("x"))
		}
	}
}
