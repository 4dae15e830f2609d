package catalog

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// Merge gives kept with all that its duplicate adds, and the duplicate's ID as a
// former one. Where both have a value, the duplicate's is set aside in a note.
// media holds the media objects of containers.
func Merge(kept, duplicate Record, media []*MediaObject) (Record, error) {
	if err := mergeable(kept, duplicate, media); err != nil {
		return nil, err
	}
	merged, other := Clone(kept), Clone(duplicate)
	head, gone := merged.Head(), other.Head()
	head.FormerIDs = slices.Concat(head.FormerIDs, []ID{gone.ID}, gone.FormerIDs)
	head.Foreign = append(head.Foreign, gone.Foreign...)
	settle(merged, other)
	var aside []string
	theirs := members(other)
	for i, m := range members(merged) {
		switch value := theirs[i].value; {
		case value.IsZero() || equal(m.value, value):
		case m.value.IsZero():
			m.value.Set(value)
		case m.combines():
			m.value.Set(combine(reflect.Zero(value.Type()), value, m.value))
		case saysNothing(merged, m.name):
			m.value.Set(value)
		case !saysNothing(other, m.name):
			aside = append(aside, m.name)
		}
	}
	for _, name := range aside {
		label, value := describe(other, name)
		SetAside(merged, label, value, "in the merged "+string(gone.ID))
	}
	Relink(merged, map[ID]ID{gone.ID: head.ID})
	switch m := merged.(type) {
	case *Work:
		m.Contributions = distinctRoles(m.Contributions)
		m.RelatedWorks = slices.DeleteFunc(m.RelatedWorks, func(r WorkRelation) bool { return r.Work == m.ID })
	case *Instantiation:
		m.Contributions = distinctRoles(m.Contributions)
	case *Container:
		m.Contributions, m.Candidates = distinctRoles(m.Contributions), distinctCandidates(m.Candidates)
	}
	return merged, nil
}

func mergeable(kept, duplicate Record, media []*MediaObject) error {
	switch {
	case kept.Type() != duplicate.Type():
		return fmt.Errorf("only records of one type can be merged, and these are of types %s and %s", kept.Type().Noun(), duplicate.Type().Noun())
	case kept.Head().ID == duplicate.Head().ID:
		return errors.New("a record cannot be merged with itself")
	}
	switch k := kept.(type) {
	case *Instantiation:
		if d := duplicate.(*Instantiation); k.Work != d.Work {
			return errors.New("they are of different works; merge the works first")
		} else if k.Document.Type != d.Document.Type {
			return errors.New("a recording and a score cannot be one instantiation")
		}
	case *Container:
		for _, kind := range []DocumentType{Sound, Score} {
			if a, b := k.Run(kind, media), duplicate.(*Container).Run(kind, media); len(a) > 0 && len(b) > 0 && !slices.Equal(a, b) {
				return fmt.Errorf("each has %s of its own, and joining those would move the places that bookmarks name",
					map[DocumentType]string{Sound: "sound", Score: "pages"}[kind])
			}
		}
	case *MediaObject:
		if !slices.EqualFunc(k.Files, duplicate.(*MediaObject).Files, func(a, b FileInfo) bool { return a.Imported() == b.Imported() }) {
			return errors.New("their files differ, so they are not duplicates")
		}
	}
	return nil
}

// saysNothing reports whether a field holds only what Complete would put there.
func saysNothing(record Record, name string) bool {
	var unsaid func(Field) bool
	unsaid = func(field Field) bool {
		if group, is := field.Value.(GroupValue); is {
			return !slices.ContainsFunc(group, func(f Field) bool { return !unsaid(f) })
		}
		return field.Value.Empty() || Plain(field.Value) == field.Default
	}
	// A kind or a status is a choice, even when it is the default.
	return name != "type" && name != "status" && slices.ContainsFunc(record.Fields(), func(f Field) bool { return f.Name == name && unsaid(f) })
}

// settle moves from other to merged whatever has a better place than a note.
func settle(merged, other Record) {
	switch m := merged.(type) {
	case *Contributor:
		o := other.(*Contributor)
		o.VariantNames = slices.DeleteFunc(append(o.VariantNames, o.UniformName.Text), func(name string) bool { return name == m.UniformName.Text })
		o.UniformName = SourcedText{}
		o.Dates = slices.DeleteFunc(o.Dates, func(d TypedDate) bool {
			rival := slices.ContainsFunc(m.Dates, func(own TypedDate) bool { return own.Type == d.Type && own.Date != d.Date })
			if rival {
				o.VariantDates = append(o.VariantDates, d)
			}
			return rival
		})
	case *Work:
		o := other.(*Work)
		o.VariantTitles, o.UniformTitle = otherTitles(m.UniformTitle, m.VariantTitles, append(o.VariantTitles, o.UniformTitle)), Title{}
		graft(m, o)
	case *Instantiation:
		o := other.(*Instantiation)
		if len(m.Bindings) == 0 || len(o.Bindings) > 0 && m.BindingLevel == OutlineLevel && o.BindingLevel == MeasureLevel {
			m.Bindings, o.Bindings, m.BindingLevel = o.Bindings, m.Bindings, o.BindingLevel
		}
		o.BindingLevel = ""
	case *Container:
		o := other.(*Container)
		o.AdditionalTitles, o.DisplayTitle = otherTitles(m.DisplayTitle, m.AdditionalTitles, append(o.AdditionalTitles, o.DisplayTitle)), Title{}
		o.Documents = slices.DeleteFunc(o.Documents, func(d DocumentInfo) bool { return d.bare() && hasDocument(m.Documents, d.Type) })
		m.Documents = slices.DeleteFunc(m.Documents, func(d DocumentInfo) bool { return d.bare() && hasDocument(o.Documents, d.Type) })
		withholdPermissions(m, o)
		if m.Structure != nil && o.Structure != nil && !slices.Equal(m.MediaObjects, o.MediaObjects) {
			m.Structure.Items, o.Structure = append(m.Structure.Items, o.Structure.Items...), nil
		}
	case *MediaObject:
		other.(*MediaObject).Files = nil
	}
}

// withholdPermissions keeps a duplicate's permissions from spreading to media that they were not given for.
func withholdPermissions(merged, other *Container) {
	if !slices.ContainsFunc(merged.MediaObjects, func(id ID) bool { return !slices.Contains(other.MediaObjects, id) }) {
		return
	}
	other.Actions = slices.DeleteFunc(other.Actions, func(a RightsAction) bool {
		withheld := a.Kind == Permission && !slices.Contains(merged.Actions, a)
		if withheld {
			SetAside(merged, "Permission", a.Words(), "in the merged "+string(other.ID))
		}
		return withheld
	})
}

func (d DocumentInfo) bare() bool {
	return cmp.Or(d.Format, Unspecified) == Unspecified && cmp.Or(d.PhysicalDescription, Unspecified) == Unspecified
}

func hasDocument(documents []DocumentInfo, kind DocumentType) bool {
	return slices.ContainsFunc(documents, func(d DocumentInfo) bool { return d.Type == kind })
}

func otherTitles(main Title, have, offered []Title) []Title {
	return slices.DeleteFunc(offered, func(t Title) bool {
		return t.Text == main.Text || slices.ContainsFunc(have, func(h Title) bool { return h.Text == t.Text })
	})
}

// graft joins a duplicate's structure to a work's. Sections of one type and label in
// one place become one. The others are added, and FormerNodes notes their new numbers.
func graft(work, duplicate *Work) {
	numbers := map[NodeID]NodeID{}
	if from := duplicate.Structure; work.Structure != nil && from != nil {
		numbers[from.ID] = work.Structure.ID
		next := work.Structure.NextNode()
		var join func(into *[]Section, sections []Section)
		join = func(into *[]Section, sections []Section) {
			taken := map[int]bool{}
			for _, section := range sections {
				i := 0
				for i < len(*into) && (taken[i] || (*into)[i].Type != section.Type || !strings.EqualFold((*into)[i].Label, section.Label)) {
					i++
				}
				if i == len(*into) {
					*into, next = append(*into, Section{ID: next, Type: section.Type, Label: section.Label}), next+1
				}
				twin := &(*into)[i]
				twin.Title, twin.DetailNote = cmp.Or(twin.Title, section.Title), cmp.Or(twin.DetailNote, section.DetailNote)
				twin.Signs = cmp.Or(twin.Signs, section.Signs)
				taken[i], numbers[section.ID] = true, twin.ID
				join(&twin.Sections, section.Sections)
			}
		}
		join(&work.Structure.Sections, from.Sections)
		duplicate.Structure = nil
	}
	for _, id := range append([]ID{duplicate.ID}, duplicate.FormerIDs...) {
		// A node of an earlier duplicate has been renumbered once already, or has kept its number.
		was := map[NodeID]NodeID{}
		for node := range numbers {
			was[node] = node
		}
		for _, former := range duplicate.FormerNodes {
			if former.Work == id {
				was[former.Was] = former.Is
			}
		}
		for _, node := range slices.Sorted(maps.Keys(was)) {
			if is := cmp.Or(numbers[was[node]], was[node]); is != node {
				work.FormerNodes = append(work.FormerNodes, FormerNode{id, node, is})
			}
		}
	}
}
