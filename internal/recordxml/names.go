package recordxml

import (
	"slices"
	"strings"
	"sync"

	"reprise/internal/catalog"
)

// The fields of a record name their own elements and attributes, by the rules of this file.

var camelCased sync.Map

func upperCamel(name string) string {
	if known, is := camelCased.Load(name); is {
		return known.(string)
	}
	var camel string
	for word := range strings.SplitSeq(name, "_") {
		camel += strings.ToUpper(word[:1]) + word[1:]
	}
	camelCased.Store(name, camel)
	return camel
}

func attributeName(field catalog.Field) string { return field.Name[:1] + upperCamel(field.Name)[1:] }

// elementName ends a field that is a link in Ref, as the specification does, and makes a list the plural of its items.
func elementName(name string, value catalog.Value) string {
	switch v := value.(type) {
	case catalog.LinkValue:
		return upperCamel(name) + "Ref"
	case catalog.ListValue:
		if !strings.Contains(name, "_of_") { // DatesOfPerformance
			return upperCamel(v.Item()) + "s"
		}
	}
	return upperCamel(name)
}

func itemName(list catalog.ListValue) string { return upperCamel(list.Item()) }

// placing is where a field stands in the element of its group.
type placing int

const (
	asElement placing = iota
	asAttribute
	asText
)

// qualifiers are the fields that say something about their group's data, and are not administrative.
var qualifiers = []string{"type", "role", "quantity", "context"}

// placeIn puts metadata in attributes. If one field remains, and is no link, it is the element's text.
func placeIn(group catalog.GroupValue, i int) placing {
	metadata := func(f catalog.Field) bool {
		return f.Class == catalog.Administrative || slices.Contains(qualifiers, f.Name)
	}
	if metadata(group[i]) {
		return asAttribute
	}
	for j, field := range group {
		if _, link := field.Value.(catalog.LinkValue); link || j != i && !metadata(field) {
			return asElement
		}
	}
	return asText
}

// placeInRecord is placeIn for a record's own fields, where even the administrative ones are data.
func placeInRecord(fields catalog.GroupValue, i int) placing {
	if name := fields[i].Name; name == "type" || name == "status" {
		return asAttribute
	}
	return asElement
}

// layout is placeIn or placeInRecord.
type layout func(catalog.GroupValue, int) placing
