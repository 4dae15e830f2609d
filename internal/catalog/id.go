// Package catalog is the data model: the five record types, their structures
// and bindings, and the rules that they obey. It does no I/O.
package catalog

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Type names one of the five record types, as it is spelled in an ID.
type Type string

// The record types.
const (
	TypeContributor   Type = "Contributor"
	TypeWork          Type = "Work"
	TypeInstantiation Type = "Instantiation"
	TypeContainer     Type = "Container"
	TypeMediaObject   Type = "MediaObject"
)

// Types lists them so that each refers only to itself and to those before it.
var Types = []Type{TypeContributor, TypeWork, TypeMediaObject, TypeInstantiation, TypeContainer}

// Noun gives the type as a sentence would have it.
func (t Type) Noun() string {
	if t == TypeMediaObject {
		return "media object"
	}
	return strings.ToLower(string(t))
}

// ID identifies a record as Prefix/Type/Number, such as IU/Container/6.
type ID string

// NewID joins the parts of an ID.
func NewID(prefix string, t Type, number int64) ID {
	return ID(prefix + "/" + string(t) + "/" + strconv.FormatInt(number, 10))
}

// draftPrefix marks an ID that stands for a new record until it is saved.
const draftPrefix = "_new"

// DraftID gives an ID by which new records that are saved together can refer to each other.
func DraftID(t Type, number int) ID { return NewID(draftPrefix, t, int64(number)) }

// Draft reports whether saving will replace the ID.
func (id ID) Draft() bool { return id == "" || strings.HasPrefix(string(id), draftPrefix+"/") }

// ParseID checks the form of an ID and drops the white space around it.
func ParseID(text string) (ID, error) {
	id := ID(strings.TrimSpace(text))
	if id.Type() == "" {
		return "", fmt.Errorf("%q is not a record ID, which looks like IU/Container/6", text)
	}
	return id, nil
}

// Type gives the type of record that id names, or "" if id is malformed.
func (id ID) Type() Type {
	prefix, rest, _ := strings.Cut(string(id), "/")
	of, number, _ := strings.Cut(rest, "/")
	if !validPrefix(prefix) || !slices.Contains(Types, Type(of)) {
		return ""
	}
	if _, err := strconv.ParseUint(number, 10, 63); err != nil {
		return ""
	}
	return Type(of)
}

// validPrefix keeps IDs usable, unescaped, in URLs and comma-separated lists.
func validPrefix(prefix string) bool {
	return prefix != "" && prefix[0] != '.' && !strings.ContainsFunc(prefix, func(c rune) bool {
		return (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9') && c != '-' && c != '_' && c != '.'
	})
}
