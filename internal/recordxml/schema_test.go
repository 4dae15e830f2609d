package recordxml

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

var update = flag.Bool("update", false, "rewrite the part of records.xsd that is made from the fields")

func TestSchemaIsInStepWithTheFields(t *testing.T) {
	const marker = "-run Schema -update -->"
	written, _, found := strings.Cut(Schema, marker)
	require.True(t, found)
	var want strings.Builder
	want.WriteString(written + marker)
	for _, definition := range definitions() {
		definition.write(&want, 1)
	}
	want.WriteString("\n</xs:schema>\n")
	if *update {
		require.NoError(t, os.WriteFile("records.xsd", []byte(want.String()), 0o644))
		return
	}
	require.Equal(t, want.String(), Schema, "run this test with -update")
}

func xs(name string, children ...*element) *element { return newElement("xs:"+name, children...) }

func ref(kind, name string) *element { return xs(kind).with("ref", name) }

func enumeration(values []string) *element {
	restriction := xs("restriction").with("base", "xs:token")
	for _, value := range values {
		restriction.add(xs("enumeration").with("value", value))
	}
	return xs("simpleType", restriction)
}

// holding is the type of an element whose text is of a simple type.
func holding(base string, attributes ...*element) *element {
	return xs("complexType", xs("simpleContent", xs("extension", attributes...).with("base", base)))
}

func definitions() (all []*element) {
	var vocabularies []string
	for _, v := range catalog.Extensible {
		vocabularies = append(vocabularies, string(v))
	}
	all = append(all, enumeration(vocabularies).with("name", "VocabularyName"))
	for _, simple := range [][2]string{{"Text", "xs:string"}, {"Number", "xs:nonNegativeInteger"}, {"Flag", "xs:boolean"}} {
		all = append(all, holding(simple[1], ref("attributeGroup", "foreign")).with("name", simple[0]))
	}
	for _, t := range catalog.Types {
		name, record := string(t), catalog.New(t)
		if object, is := record.(*catalog.MediaObject); is { // its defaults come from its files
			object.Files = []catalog.FileInfo{{Format: catalog.PDF}}
		}
		pattern := xs("pattern").with("value", `[A-Za-z0-9_\-][A-Za-z0-9_.\-]*/`+name+`/[0-9]+`)
		sequence, attributes, _ := content(record.Fields(), placeInRecord)
		sequence.add(ref("group", name+"Parts"), ref("group", "History"), ref("group", "Foreign"))
		all = append(all,
			xs("simpleType", xs("restriction", pattern).with("base", "xs:token")).with("name", name+"Id"),
			holding(name+"Id", ref("attributeGroup", "foreign")).with("name", name+"Ref"),
			xs("element", xs("complexType", sequence,
				xs("attribute").with("name", "id").with("type", name+"Id").with("use", "required"),
				xs("attribute").with("name", "revision").with("type", "xs:nonNegativeInteger"),
			).add(attributes...).add(ref("attributeGroup", "foreign"))).with("name", name))
	}
	return all
}

// indispensable reports whether an import refuses a record without the field.
func indispensable(field catalog.Field) bool {
	if group, is := field.Value.(catalog.GroupValue); is {
		return field.Need == catalog.Required && slices.ContainsFunc(group, indispensable)
	}
	return field.Need == catalog.Required && field.Default == ""
}

func content(fields catalog.GroupValue, place layout) (sequence *element, attributes []*element, textual bool) {
	sequence = xs("sequence")
	for i, field := range fields {
		switch place(fields, i) {
		case asText:
			textual = true
		case asAttribute:
			attribute := xs("attribute").with("name", attributeName(field))
			if term, is := field.Value.(catalog.TermValue); is && term.Vocabulary.Fixed() {
				attribute.add(enumeration(term.Vocabulary.Standard()))
			} else if _, is := field.Value.(catalog.NumberValue); is {
				attribute.with("type", "xs:nonNegativeInteger")
			} else {
				attribute.with("type", "xs:string")
			}
			if attributes = append(attributes, attribute); indispensable(field) {
				attribute.with("use", "required")
			}
		case asElement:
			child := declared(elementName(field.Name, field.Value), field.Value)
			if sequence.add(child); !indispensable(field) {
				child.with("minOccurs", "0")
			}
		}
	}
	return sequence, attributes, textual
}

func declared(name string, value catalog.Value) *element {
	e := xs("element").with("name", name)
	switch v := value.(type) {
	case catalog.GroupValue:
		sequence, attributes, textual := content(v, placeIn)
		if textual {
			return e.add(holding("Text", attributes...))
		}
		return e.add(xs("complexType", sequence.add(ref("group", "Foreign"))).add(attributes...).add(ref("attributeGroup", "foreign")))
	case catalog.ListValue:
		v.Append()
		items := declared(itemName(v), v.At(0)).with("minOccurs", "0").with("maxOccurs", "unbounded")
		return e.add(xs("complexType", xs("sequence", items, ref("group", "Foreign")), ref("attributeGroup", "foreign")))
	case catalog.LinkValue:
		return e.with("type", string(v.To)+"Ref")
	case catalog.NumberValue:
		return e.with("type", "Number")
	case catalog.FlagValue:
		return e.with("type", "Flag")
	}
	return e.with("type", "Text")
}
