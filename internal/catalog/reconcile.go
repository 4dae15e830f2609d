package catalog

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// member is a part of a record's struct, under its key in JSON. Unlike a Field it may be a structure.
type member struct {
	name  string
	value reflect.Value
}

// members leaves out what the store sets.
func members(record Record) (all []member) {
	whole := reflect.ValueOf(record).Elem()
	for _, field := range reflect.VisibleFields(whole.Type()) {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if !field.Anonymous && !slices.Contains([]string{"id", "former_ids", "former_nodes", "revision", "created", "updated", "use", "foreign"}, name) {
			all = append(all, member{name, whole.FieldByIndex(field.Index)})
		}
	}
	return all
}

func equal(a, b reflect.Value) bool {
	return a.Kind() == reflect.Slice && a.Len()+b.Len() == 0 || reflect.DeepEqual(a.Interface(), b.Interface())
}

func holds(items, item reflect.Value) bool {
	for i := range items.Len() {
		if equal(items.Index(i), item) {
			return true
		}
	}
	return false
}

// combines reports whether two people's changes to a member can stand side by side.
func (m member) combines() bool {
	return m.value.Kind() == reflect.Slice && m.name != "bindings" && m.name != "files"
}

// Conflict is a field to which two people gave different values.
type Conflict struct {
	Field, Label string
	// Mine and Theirs are the values as text.
	Mine, Theirs string
}

// Reconcile joins two people's changes to base, as the revision after theirs. A
// list gets the additions and removals of both. A field in conflict has my value.
func Reconcile(base, mine, theirs Record) (joined Record, conflicts []Conflict) {
	joined = Clone(theirs)
	before, own := members(base), members(Clone(mine))
	for i, m := range members(joined) {
		was, wanted := before[i].value, own[i].value
		switch {
		case equal(wanted, was) || equal(wanted, m.value):
		case equal(m.value, was):
			m.value.Set(wanted)
		case m.combines():
			m.value.Set(combine(was, wanted, m.value))
		default:
			m.value.Set(wanted)
			label, my := describe(mine, m.name)
			_, their := describe(theirs, m.name)
			conflicts = append(conflicts, Conflict{m.name, label, my, their})
		}
	}
	if container, is := joined.(*Container); is {
		container.Candidates = distinctCandidates(container.Candidates)
	}
	return joined, conflicts
}

func combine(was, mine, theirs reflect.Value) reflect.Value {
	both := reflect.Zero(was.Type())
	for i := range theirs.Len() {
		if item := theirs.Index(i); holds(mine, item) || !holds(was, item) {
			both = reflect.Append(both, item)
		}
	}
	for i := range mine.Len() {
		if item := mine.Index(i); !holds(was, item) && !holds(both, item) {
			both = reflect.Append(both, item)
		}
	}
	return both
}

// distinctCandidates keeps the last verdict on each.
func distinctCandidates(candidates []Candidate) (kept []Candidate) {
	for _, c := range candidates {
		i := slices.IndexFunc(kept, func(k Candidate) bool { return k.Title == c.Title && k.Responsibility == c.Responsibility })
		if i < 0 {
			kept = append(kept, c)
		} else if c.Verdict != "" {
			kept[i] = c
		}
	}
	return kept
}

// Take copies one field, named as in a Conflict, from another record of the same type.
func Take(into, from Record, field string) {
	source := members(Clone(from))
	for i, m := range members(into) {
		if m.name == field {
			m.value.Set(source[i].value)
		}
	}
}

// SetAside keeps, in an administrative note, a value for which a field had no room.
func SetAside(record Record, label, value, whose string) {
	if head := record.Head(); value != "" {
		note := Note{Text: fmt.Sprintf("%s, %s: %s", label, whose, value), Type: AdministrativeNote}
		head.Notes = distinct(append(head.Notes, note))
	}
}

// describe gives a member's label, and its value as text.
func describe(record Record, name string) (label, value string) {
	for _, field := range record.Fields() {
		if field.Name == name {
			return field.Label, Plain(field.Value)
		}
	}
	var lines []string
	switch r := record.(type) {
	case *Work:
		for section := range r.Structure.All() {
			lines = append(lines, fmt.Sprintf("%s (%d)", Plain(section.Fields()), section.ID))
		}
	case *Container:
		if name == "cover" && r.Cover != nil {
			return "Cover", string(r.Cover.SHA256)
		}
		for part := range r.Structure.All() {
			lines = append(lines, Plain(part.Fields())+part.Interval.describe())
		}
	case *Instantiation:
		for _, binding := range r.Bindings {
			lines = append(lines, fmt.Sprint("section ", binding.Node, binding.Interval.describe()))
		}
	case *MediaObject:
		for _, file := range r.Files {
			lines = append(lines, file.Name)
		}
	}
	return strings.ToUpper(name[:1]) + name[1:], strings.Join(lines, "; ")
}

func (v *Interval) describe() string {
	if v == nil {
		return ""
	}
	return fmt.Sprintf(" (%s, %d–%d)", v.Media, v.Begin, v.End)
}
