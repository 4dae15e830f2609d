package mapping

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/marc"
)

func (b *bibliographic) imprint() {
	c := b.container
	known := func(values []string) string {
		var kept []string
		for _, value := range values {
			if !phraseOf(value).has("s l ", "s n ", "not identified ") {
				kept = distinct.Append(kept, plain(value))
			}
		}
		return strings.Join(kept, "; ")
	}
	fields := slices.Collect(b.All("260", "262", "264"))
	// A producer, distributor or maker stands in only for a publisher that is not given.
	slices.SortStableFunc(fields, func(x, y marc.Field) int {
		rank := func(f marc.Field) int {
			if f.Tag == "264" && f.Ind2 != '1' {
				return 1
			}
			return 0
		}
		return rank(x) - rank(y)
	})
	for _, field := range fields {
		published, copyright := imprintDates(field.Join("cd"))
		if field.Tag == "262" { // the imprint of recordings before AACR2, whose $c is the number
			published, copyright = imprintDates(field.Get('d'))
		} else if field.Tag == "264" && field.Ind2 == '4' {
			published, copyright = "", cmp.Or(copyright, published)
		}
		c.PlaceOfPublication, c.Publisher = cmp.Or(c.PlaceOfPublication, known(field.Values("a"))), cmp.Or(c.Publisher, known(field.Values("b")))
		c.DateOfPublication, c.DateOfCopyright = cmp.Or(c.DateOfPublication, published), cmp.Or(c.DateOfCopyright, copyright)
	}
	first, second := codedDate(b.fixed[7:11]), codedDate(b.fixed[11:15])
	switch b.fixed[6] {
	case 'q', 'm', 'i', 'k':
		first = span(first, second)
	case 't':
		c.DateOfCopyright = cmp.Or(c.DateOfCopyright, second)
	}
	c.DateOfPublication = cmp.Or(c.DateOfPublication, first, c.DateOfCopyright)
	c.Publisher = cmp.Or(c.Publisher, plain(b.First("028").Get('b')))
	c.Edition = plain(cmp.Or(b.First("250").Join("ab"), b.First("254").Get('a')))
	for field := range b.All("542") {
		if owner := trim(field.Get('d')); owner != "" && field.Ind1 != '0' {
			c.Copyrights = append(c.Copyrights, catalog.Copyright{Owner: owner, Date: codedDate(field.Get('g'))})
		}
	}
}

// numbers fills the identifiers. There is room for one of each, so a note has the others.
func (b *bibliographic) numbers() {
	c := b.container
	var others []string
	for field := range b.All("020", "024", "028") {
		number, _, _ := strings.Cut(field.Get('a'), "(")
		if number = trim(number); field.Tag == "020" {
			number, _, _ = strings.Cut(number, " ")
		}
		keep := func(into *string, label string) {
			if *into = cmp.Or(*into, number); *into != number {
				others = distinct.Append(others, label+" "+number)
			}
		}
		switch {
		case number == "":
		case field.Tag == "028":
			c.PublisherNumbers = distinct.Append(c.PublisherNumbers, trim(field.Get('a')))
		case field.Tag == "024" && field.Ind1 == '2', strings.HasPrefix(catalog.Compact(number), "9790"):
			keep(&c.ISMN, "ISMN")
		case field.Tag == "020":
			keep(&c.ISBN, "ISBN")
		case field.Ind1 == '1' || field.Ind1 == '3':
			keep(&c.EAN, "EAN")
		case field.Ind1 == '0':
			others = distinct.Append(others, "ISRC "+number)
		default:
			others = distinct.Append(others, number)
		}
	}
	if len(c.PublisherNumbers) == 0 {
		c.PublisherNumbers = distinct.Append(c.PublisherNumbers, trim(b.First("262").Get('c')))
	}
	if len(others) > 0 {
		b.note(catalog.GeneralNote, "Other numbers: "+strings.Join(others, ", "))
	}
}

func (b *bibliographic) holdings() {
	held, id := b.First("852"), &b.container.PhysicalID
	id.Location = trim(cmp.Or(held.Get('c'), held.Get('b'), held.Get('a')))
	id.CallNumber = cmp.Or(held.Join("khijm"), b.First("099").Join("a"), callNumber(b.First("090")), callNumber(b.First("050")), callNumber(b.First("092")))
	if n, err := strconv.Atoi(strings.Trim(held.Get('t'), "cC. ")); err == nil && n > 0 {
		id.CopyNumber = n
	}
}

func callNumber(field marc.Field) string {
	return strings.TrimSpace(field.Get('a') + " " + field.Get('b'))
}
