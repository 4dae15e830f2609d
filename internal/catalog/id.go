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
	return ID(fmt.Sprintf("%s/%s/%d", prefix, t, number))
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
	parts := strings.Split(string(id), "/")
	if len(parts) != 3 || !validPrefix(parts[0]) || !slices.Contains(Types, Type(parts[1])) {
		return ""
	}
	if _, err := strconv.ParseUint(parts[2], 10, 63); err != nil {
		return ""
	}
	return Type(parts[1])
}

// validPrefix keeps IDs usable, unescaped, in URLs and comma-separated lists.
func validPrefix(prefix string) bool {
	const allowed = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_."
	return prefix != "" && prefix[0] != '.' && strings.Trim(prefix, allowed) == ""
}
