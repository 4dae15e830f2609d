package catalog

import (
	"slices"
	"strconv"
	"strings"
)

// ForReaders takes out of a record what only staff may see, and what Complete marked as unspecified.
func ForReaders(record Record) {
	head := record.Head()
	head.Notes, head.Created.User, head.Updated.User, head.Foreign = head.PublicNotes(), "", "", nil
	Walk(record.Fields(), func(value Value) {
		group, _ := value.(GroupValue)
		for _, field := range group {
			if (field.Default == Unspecified || field.Default == string(UnspecifiedDate)) && Plain(field.Value) == field.Default {
				set(field.Value, "")
			}
		}
	})
	switch r := record.(type) {
	case *Container:
		if r.Candidates = nil; r.PhysicalID == (PhysicalID{CopyNumber: 1}) {
			r.PhysicalID = PhysicalID{}
		}
		for i := range r.OtherRights {
			r.OtherRights[i].DecidedBy = ""
		}
	case *MediaObject:
		r.Use, r.DigitizedBy = Use{}, ""
		for i, file := range r.Files { // imported XML may name a file by its path
			r.Files[i].Name = file.Name[strings.LastIndexAny(file.Name, `/\`)+1:]
		}
	}
}

// Plain gives all that a value holds as text, with a line for each item of a list.
func Plain(value Value) string {
	if value.Empty() {
		return ""
	}
	var parts []string
	separator := ", "
	switch v := value.(type) {
	case TextValue:
		return *v.Text
	case TermValue:
		return *v.Term
	case DateValue:
		return string(*v.Date)
	case NumberValue:
		return strconv.Itoa(*v.Number)
	case FlagValue:
		return "yes"
	case LinkValue:
		return string(*v.ID)
	case GroupValue:
		for _, field := range v {
			parts = append(parts, Plain(field.Value))
		}
	case ListValue:
		for i := range v.Len() {
			parts, separator = append(parts, Plain(v.At(i))), "\n"
		}
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
