package mapping

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/distinct"
	"reprise/internal/marc"
	"reprise/internal/words"
)

const (
	oclc     = "OCoLC"
	congress = "DLC"
	// made is the system of the number that a record without one is given.
	made = "Reprise"
)

// Number is a record's number in a system, such as OCoLC. The system is "" if the record does not name it.
type Number struct{ System, Value string }

// String gives the form of MARC's field 035.
func (n Number) String() string {
	if n.System == "" {
		return n.Value
	}
	return "(" + n.System + ")" + n.Value
}

func parseNumber(text string) Number {
	if system, value, found := strings.Cut(text, ")"); found && strings.HasPrefix(system, "(") {
		return newNumber(system[1:], value)
	}
	return newNumber("", text)
}

func newNumber(system, value string) Number {
	system, value = strings.TrimSpace(system), strings.TrimSpace(value)
	digits := value
	for _, prefix := range []string{"ocl7", "ocm", "ocn", "on"} {
		digits = strings.TrimPrefix(digits, prefix)
	}
	switch {
	case strings.EqualFold(system, oclc), system == "" && digits != value && strings.Trim(digits, "0123456789") == "":
		return Number{oclc, strings.TrimLeft(digits, "0")}
	case system == congress: // as in "n  79-107741 //r85"
		value, _, _ = strings.Cut(strings.ReplaceAll(value, " ", ""), "/")
		if year, serial, found := strings.Cut(value, "-"); found {
			value = year + strings.Repeat("0", max(0, 6-len(serial))) + serial
		}
	}
	return Number{system, value}
}

// Identity is what tells a record from others.
type Identity struct {
	// Control is its own number, and Others are those that it has elsewhere.
	Control Number
	Others  []Number

	title []string
	// marks seldom change, and seldom are all the same in two records.
	marks [4]string
}

// Identify gives a record's identity.
func Identify(record *marc.Record) Identity {
	imprint := record.First("260", "264", "262")
	id := Identity{
		Control: newNumber(record.First("003").Value, record.First("001").Value),
		title:   words.Split(record.First("245").Join("anp")),
		marks: [...]string{
			strings.Trim((record.First("008").Value + "      ")[:6], " 0|"), record.First("100", "110", "111", "130").Join("abt"),
			record.First("028", "020", "024").Get('a'), imprint.Join("bc"),
		},
	}
	for field := range record.All("010", "035") {
		number := parseNumber(field.Get('a'))
		if field.Tag == "010" {
			number = newNumber(congress, field.Get('a'))
		}
		if number.Value != "" && number != id.Control {
			id.Others = distinct.Append(id.Others, number)
		}
	}
	if id.Control.Value != "" {
		return id
	}
	if i := slices.IndexFunc(id.Others, func(n Number) bool { return n.System != congress }); i >= 0 {
		id.Control, id.Others = id.Others[i], slices.Delete(id.Others, i, i+1)
		return id
	}
	main := record.First("100", "110", "111", "130").Join("abcdqtmnprklos")
	digest := sha256.Sum256([]byte(record.Leader[6:7] + words.Fold(strings.Join([]string{
		main, record.First("245").Join("abnp"), record.First("250").Get('a'), id.marks[2], id.marks[3], record.First("511").Get('a'),
	}, " "))))
	id.Control = Number{made, fmt.Sprintf("%x", digest[:8])}
	return id
}

// IDs gives all its numbers, its own first.
func (id Identity) IDs() []string {
	ids := []string{id.Control.String()}
	for _, number := range id.Others {
		ids = append(ids, number.String())
	}
	return ids
}

// Own gives the IDs that an earlier version of the record may have.
func (id Identity) Own() []string { return distinct.Append(nil, id.Control.String(), id.Control.Value) }

// Shared gives the IDs that another library's record of the same thing may have, the surest first.
func (id Identity) Shared() (ids []string) {
	for _, system := range []string{oclc, congress} {
		for _, number := range id.Others {
			if number.System == system {
				ids = append(ids, number.String())
			}
		}
	}
	return ids
}

func (id Identity) in(system string) (values []string) {
	for _, number := range append([]Number{id.Control}, id.Others...) {
		if number.System == system {
			values = append(values, number.Value)
		}
	}
	return values
}

// Revises reports whether two records are versions of one. Every library has a record
// number 1, so a number without its system counts only if the records are also alike.
func (id Identity) Revises(old Identity) bool {
	a, b := id.Control, old.Control
	if a.System != "" && b.System != "" {
		return a == b
	}
	return a.Value == b.Value && id.resembles(old)
}

// Duplicates reports whether two systems' records describe the same thing.
// Two numbers in one system are two things, whatever else they share.
func (id Identity) Duplicates(other Identity) bool {
	if id.Control.System == other.Control.System {
		return false
	}
	for _, system := range []string{oclc, congress} {
		if own, theirs := id.in(system), other.in(system); len(own) > 0 && len(theirs) > 0 {
			return slices.ContainsFunc(own, func(v string) bool { return slices.Contains(theirs, v) }) && id.resembles(other)
		}
	}
	return false
}

func (id Identity) resembles(other Identity) bool {
	var agree, differ int
	count := func(same bool) {
		if same {
			agree++
		} else {
			differ++
		}
	}
	if shorter := min(len(id.title), len(other.title)); shorter > 0 {
		common := slices.DeleteFunc(slices.Clone(id.title), func(w string) bool { return !slices.Contains(other.title, w) })
		count(len(common)*3 > shorter*2)
	}
	for i, mark := range id.marks {
		if mark != "" && other.marks[i] != "" {
			count(words.Fold(mark) == words.Fold(other.marks[i]))
		}
	}
	return agree >= cmp.Or(differ, 1)
}
