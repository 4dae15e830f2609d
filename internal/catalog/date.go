package catalog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Date is written in the specification's date language, such as "ca. 1725".
type Date string

// UnspecifiedDate is Unspecified for a date.
const UnspecifiedDate Date = "[unspecified]"

// Day is a day as the number YYYYMMDD. The last day of any month is its 31st.
type Day int

// Span is the days from First to Last, both included.
type Span struct{ First, Last Day }

// Overlaps reports whether two spans share a day.
func (s Span) Overlaps(other Span) bool { return s.First <= other.Last && other.First <= s.Last }

// A date is a list of entries. An entry has one or two ends, and an end has alternatives.
type (
	dateEntry []dateEnd
	dateEnd   []datePoint
	datePoint struct {
		// years is 100 for a century, 10 for a decade, 1 for a year or part of one, and 0 for a comment alone.
		years            int
		year, month, day int
		third            third
		about, doubtful  bool
		comment          string
	}
)

// third is a part of a century.
type third string

var thirds = map[third]struct{ first, last int }{"early": {0, 33}, "middle": {34, 66}, "late": {67, 99}}

func (p datePoint) span() Span {
	first, last := p.year, p.year+p.years-1
	if part, narrowed := thirds[p.third]; narrowed {
		first, last = p.year+part.first, p.year+part.last
	}
	return Span{
		Day(first*10000 + cmp.Or(p.month, 1)*100 + cmp.Or(p.day, 1)),
		Day(last*10000 + cmp.Or(p.month, 12)*100 + cmp.Or(p.day, 31)),
	}
}

func (p datePoint) String() string {
	var parts []string
	if p.about {
		parts = append(parts, "ca.")
	}
	if p.third != "" {
		parts = append(parts, string(p.third))
	}
	base := fmt.Sprintf("%04d", p.year)
	switch {
	case p.years == 100:
		base = base[:2] + "uu"
	case p.years == 10:
		base = base[:3] + "u"
	case p.day > 0:
		base += fmt.Sprintf("-%02d-%02d", p.month, p.day)
	case p.month > 0:
		base += fmt.Sprintf("-%02d", p.month)
	}
	if p.doubtful {
		base += "?"
	}
	if p.years > 0 {
		parts = append(parts, base)
	}
	if p.comment != "" {
		parts = append(parts, "["+p.comment+"]")
	}
	return strings.Join(parts, " ")
}

func spell(entries []dateEntry, point func(datePoint) string, or, to string) string {
	return join(entries, ", ", func(entry dateEntry) string {
		return join(entry, to, func(end dateEnd) string { return join(end, or, point) })
	})
}

func join[T any](items []T, separator string, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

// ParseDate reads a date and gives its one normal spelling. It also reads the
// common ways to write the same, such as "c. 1725", "1770-1827" and "1970s".
func ParseDate(text string) (Date, error) {
	if isYear(text) {
		return Date(text), nil
	}
	entries, err := parseDate(text)
	return Date(spell(entries, datePoint.String, "/", " to ")), err
}

// Spans gives the days that a date may mean. "ca." and "?" do not widen them,
// and comments have none. Nor has a date that cannot be read.
func (d Date) Spans() []Span {
	if isYear(string(d)) {
		return []Span{datePoint{years: 1, year: number(string(d))}.span()}
	}
	entries, _ := parseDate(string(d))
	var spans []Span
	for _, entry := range entries {
		if own := entry.spans(); len(entry) == 2 {
			spans = append(spans, hull(own))
		} else {
			spans = append(spans, own...)
		}
	}
	return spans
}

func (e dateEntry) spans() (spans []Span) {
	for _, point := range slices.Concat(e...) {
		if point.years > 0 {
			spans = append(spans, point.span())
		}
	}
	return spans
}

func hull(spans []Span) Span {
	if len(spans) == 0 {
		return Span{}
	}
	whole := spans[0]
	for _, span := range spans {
		whole = Span{min(whole.First, span.First), max(whole.Last, span.Last)}
	}
	return whole
}

// Bounds gives the first and last day that a date may mean, or the zero Span.
func (d Date) Bounds() Span { return hull(d.Spans()) }

// Overlaps reports whether two dates may mean the same day.
func (d Date) Overlaps(other Date) bool {
	theirs := other.Spans()
	return slices.ContainsFunc(d.Spans(), func(s Span) bool { return slices.ContainsFunc(theirs, s.Overlaps) })
}

// Compare orders dates by their first day and then their last. Those with no day come last.
func (d Date) Compare(other Date) int {
	a, b := d.Bounds(), other.Bounds()
	if (a == Span{}) != (b == Span{}) {
		return cmp.Compare(b.First, a.First)
	}
	return cmp.Or(cmp.Compare(a.First, b.First), cmp.Compare(a.Last, b.Last))
}
