package catalog

import (
	"slices"
	"strconv"
	"strings"
)

// Need says how badly a field must have a value.
type Need int

// The needs.
const (
	Optional Need = iota
	// Wanted is the minimum record's "required if available".
	Wanted
	Required
)

// Class is the specification's kind of metadata.
type Class int

// The classes.
const (
	Descriptive Class = iota
	Relational
	Administrative
	// Legal is the DAMS dictionary's rights, which readers see but do not search.
	Legal
)

// Unspecified fills a required field of which an import knew nothing. Readers never see it.
const Unspecified = "Unspecified"

// Field is one field of one record. Checks, forms, XML and the search index are
// all made from these. Structures, bindings and files are not fields.
type Field struct {
	// Name is its key in JSON.
	Name  string
	Label string
	Need  Need
	Class Class
	// Default is what Complete puts in a required field that is empty.
	Default string
	Value   Value
}

// Value points into a record, so that changing it changes the record. It is a TextValue,
// TermValue, DateValue, NumberValue, FlagValue, LinkValue, GroupValue or ListValue.
type Value interface{ Empty() bool }

// TextValue is free text.
type TextValue struct {
	Text *string
	Form Form
}

// TermValue is a descriptor from a vocabulary.
type TermValue struct {
	Term       *string
	Vocabulary Vocabulary
}

// DateValue is a date.
type DateValue struct{ Date *Date }

// NumberValue is a count, of which 0 means none.
type NumberValue struct {
	Number *int
	// Within, if set, is the text whose characters are counted.
	Within *string
}

// FlagValue is yes or no.
type FlagValue struct{ Flag *bool }

// LinkValue names another record.
type LinkValue struct {
	ID *ID
	To Type
}

// GroupValue is a data type with fields of its own. The first is its main one.
type GroupValue []Field

// ListValue is a field that repeats. Adding or removing an item spoils the Values of the others.
type ListValue interface {
	Value
	// Item is the name of one item, in the form of Field.Name.
	Item() string
	Len() int
	At(i int) Value
	// Append adds a blank item.
	Append()
	Remove(i int)
	Swap(i, j int)

	// filled is At, but gives nil for a blank item.
	filled(i int) Value
}

// Empty implements Value.
func (v TextValue) Empty() bool { return strings.TrimSpace(*v.Text) == "" }

// Empty implements Value.
func (v TermValue) Empty() bool { return strings.TrimSpace(*v.Term) == "" }

// Empty implements Value.
func (v DateValue) Empty() bool { return strings.TrimSpace(string(*v.Date)) == "" }

// Empty implements Value.
func (v NumberValue) Empty() bool { return *v.Number == 0 }

// Empty implements Value.
func (v FlagValue) Empty() bool { return !*v.Flag }

// Empty implements Value.
func (v LinkValue) Empty() bool { return *v.ID == "" }

// Empty implements Value.
func (v GroupValue) Empty() bool {
	for i := range v {
		if !v[i].Value.Empty() {
			return false
		}
	}
	return true
}

type list[T comparable] struct {
	items *[]T
	item  string
	fresh T
	value func(*T) Value
}

func (l list[T]) Empty() bool    { return len(*l.items) == 0 }
func (l list[T]) Item() string   { return l.item }
func (l list[T]) Len() int       { return len(*l.items) }
func (l list[T]) At(i int) Value { return l.value(&(*l.items)[i]) }
func (l list[T]) Append()        { *l.items = append(*l.items, l.fresh) }
func (l list[T]) Swap(i, j int)  { (*l.items)[i], (*l.items)[j] = (*l.items)[j], (*l.items)[i] }

func (l list[T]) Remove(i int) {
	if *l.items = slices.Delete(*l.items, i, i+1); len(*l.items) == 0 {
		*l.items = nil
	}
}

func (l list[T]) filled(i int) Value {
	if item := l.At(i); (*l.items)[i] != l.fresh && !item.Empty() {
		return item
	}
	return nil
}

func many[T comparable](items *[]T, item string, value func(*T) Value) list[T] {
	return list[T]{items: items, item: item, value: value}
}

// startingAs sets what Append adds.
func (l list[T]) startingAs(fresh T) list[T] {
	l.fresh = fresh
	return l
}

func text(s *string) Value { return TextValue{Text: s} }

func date(d *Date) Value { return DateValue{d} }

func linkTo(t Type) func(*ID) Value { return func(id *ID) Value { return LinkValue{id, t} } }

// Path names a value as JSON would, such as "variant_titles/0/text".
type Path string

// Child gives the path of a field within this one.
func (p Path) Child(name string) Path {
	if p == "" {
		return Path(name)
	}
	return p + "/" + Path(name)
}

// Item gives the path of an item of this list.
func (p Path) Item(i int) Path { return p.Child(strconv.Itoa(i)) }

// Top gives the name of the record's own field in which the path lies.
func (p Path) Top() string {
	top, _, _ := strings.Cut(string(p), "/")
	return top
}

// Walk visits every value within a value, itself first.
func Walk(value Value, visit func(Value)) {
	visit(value)
	switch v := value.(type) {
	case GroupValue:
		for _, field := range v {
			Walk(field.Value, visit)
		}
	case ListValue:
		for i := range v.Len() {
			Walk(v.At(i), visit)
		}
	}
}
