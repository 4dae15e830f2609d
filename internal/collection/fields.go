package collection

import (
	"regexp"
	"strings"

	"reprise/internal/access"
	"reprise/internal/catalog"
)

// Field is a part of a collection as lines of text, from which come its flag and its box in a form.
type Field struct {
	Flag, Label, Hint string
	// ForStaff means that an instructor cannot change it.
	ForStaff bool
	// Short values are parted by commas as well as by lines.
	Short bool
	// Single means that it has one value.
	Single bool
	Get    func(*Collection) []string
	set    func(*Collection, []string)
}

// Set replaces the field's values. Tidy says whether they are right.
func (f Field) Set(c *Collection, texts ...string) {
	var values []string
	for _, value := range strings.FieldsFunc(strings.Join(texts, "\n"), func(r rune) bool { return r == '\n' || f.Short && r == ',' }) {
		if value = strings.TrimSpace(value); value != "" {
			values = append(values, value)
		}
	}
	f.set(c, values)
}

// Fields gives those that a kind has, in the order of a form. A Course's need its Course not to be nil.
func Fields(kind Kind) []Field {
	fields := []Field{
		{
			Flag: "title", Label: "Title", Hint: "What it is listed as", Single: true,
			Get: func(c *Collection) []string { return []string{c.Title()} },
			set: func(c *Collection, values []string) {
				c.Titles = append([]string{strings.Join(values, " ")}, c.otherTitles()...)
			},
		},
		texts(Field{Flag: "description", Label: "Description", Hint: "What it holds, and what for"}, func(c *Collection) *[]string { return &c.Scope }),
	}
	if kind == Course {
		fields = append(fields,
			texts(Field{Flag: "group", Label: "Groups", Hint: "The groups that take it", ForStaff: true, Short: true},
				func(c *Collection) *[]access.GroupID { return &c.Course.Groups }),
			texts(Field{Flag: "instructor", Label: "Instructors", Hint: "The names that they sign in with", ForStaff: true, Short: true},
				func(c *Collection) *[]access.UserID { return &c.Course.Instructors }),
			Field{
				Flag: "expires", Label: "Last day", Hint: "Such as 2027-05-31", ForStaff: true, Single: true,
				Get: func(c *Collection) []string { return strings.Fields(string(c.Course.Expires)) },
				set: func(c *Collection, values []string) { c.Course.Expires = access.Day(strings.Join(values, ", ")) },
			})
	}
	return append(fields,
		Field{
			Flag: "other-title", Label: "Other titles", Hint: "Such as a translation", Get: (*Collection).otherTitles,
			set: func(c *Collection, values []string) { c.Titles = append([]string{c.Title()}, values...) },
		},
		texts(Field{Flag: "date", Label: "Dates", Hint: "Such as 1950 to 1975"}, func(c *Collection) *[]catalog.Date { return &c.Dates }),
		texts(Field{Flag: "language", Label: "Languages", Hint: "Such as German"}, func(c *Collection) *[]string { return &c.Languages }),
		typed(Field{Flag: "name", Label: "Names", Hint: "A role and a name, as in composer: Florence Price"}, func(c *Collection) *[]Typed { return &c.Names }),
		typed(Field{Flag: "subject", Label: "Subjects", Hint: "As in Jazz, or place: Indiana"}, func(c *Collection) *[]Typed { return &c.Subjects }),
		typed(Field{Flag: "note", Label: "Notes", Hint: "As in arrangement: By date"}, func(c *Collection) *[]Typed { return &c.Notes }),
		list(Field{Flag: "link", Label: "Links", Hint: "A title and a web address, as in Syllabus https://…"},
			func(c *Collection) *[]Resource { return &c.Resources }, Resource.String, parseResource),
		typed(Field{Flag: "staff-note", Label: "Staff notes", Hint: "Seen only by the library’s staff", ForStaff: true}, func(c *Collection) *[]Typed { return &c.StaffNotes }))
}

func (c *Collection) otherTitles() []string { return c.Titles[min(len(c.Titles), 1):] }

func list[T any](f Field, of func(*Collection) *[]T, format func(T) string, parse func(string) T) Field {
	f.Get = func(c *Collection) (lines []string) {
		for _, value := range *of(c) {
			lines = append(lines, format(value))
		}
		return lines
	}
	f.set = func(c *Collection, lines []string) {
		*of(c) = nil
		for _, text := range lines {
			*of(c) = append(*of(c), parse(text))
		}
	}
	return f
}

func texts[T ~string](f Field, of func(*Collection) *[]T) Field {
	return list(f, of, func(value T) string { return string(value) }, func(text string) T { return T(text) })
}

func typed(f Field, of func(*Collection) *[]Typed) Field {
	return list(f, of, Typed.String, parseTyped)
}

func (t Typed) String() string {
	if t.Type == "" {
		return t.Text
	}
	return t.Type + ": " + t.Text
}

// A type is a few words, and not a sentence that happens to lead to a colon.
var typedText = regexp.MustCompile(`^([\pL/-]+(?: [\pL/-]+){0,4}): +(.+)$`)

func parseTyped(text string) Typed {
	if parts := typedText.FindStringSubmatch(text); parts != nil {
		return Typed{parts[1], parts[2]}
	}
	return Typed{Text: text}
}

func (r Resource) String() string { return strings.TrimSpace(r.Title + " " + r.URI) }

func parseResource(text string) Resource {
	at := strings.LastIndex(text, " ") + 1
	return Resource{strings.TrimRight(text[:at], ": "), text[at:]}
}
