package collection

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"reprise/internal/access"
	"reprise/internal/catalog"
)

// The limits of text, in characters, and of the values that one field has.
const (
	longestLine = 500
	longestNote = 10_000
	mostValues  = 100
)

// Undetermined is the language of a collection that names none, since the dictionary requires one.
const Undetermined = "Undetermined"

func firstOf(errs ...error) error { return cmp.Or(errs...) }

func required(whose, what string, given bool) error {
	if given {
		return nil
	}
	return fmt.Errorf("%s needs %s", whose, what)
}

func within(what, text string, limit int) error {
	if utf8.RuneCountInString(text) > limit {
		return fmt.Errorf("%s is longer than the limit of %d characters", what, limit)
	}
	return nil
}

func onWeb(uri string) error {
	if !(catalog.Resource{Location: uri}).OnWeb() {
		return fmt.Errorf("%q is not a web address like https://music.example.edu/library", uri)
	}
	return within("a web address", uri, longestNote)
}

// tidyEach drops the values that end up empty or repeated.
func tidyEach[T comparable](what string, values *[]T, tidy func(T) (T, error)) error {
	if len(*values) > mostValues {
		return fmt.Errorf("there are more than the limit of %d %s", mostValues, what)
	}
	var kept []T
	var empty T
	for _, value := range *values {
		value, err := tidy(value)
		if err != nil {
			return err
		} else if value != empty && !slices.Contains(kept, value) {
			kept = append(kept, value)
		}
	}
	*values = kept
	return nil
}

func line(what string, limit int) func(string) (string, error) {
	return func(text string) (string, error) {
		text = catalog.CleanLine(text)
		return text, within(what, text, limit)
	}
}

func tidyTyped(t Typed) (Typed, error) {
	if t = (Typed{catalog.CleanLine(t.Type), catalog.CleanLine(t.Text)}); t.Text == "" {
		return Typed{}, nil
	}
	return t, within("a note, name or subject", t.Type+t.Text, longestNote)
}

func (d *Description) tidy(terms catalog.Terms) error {
	term := func(v catalog.Vocabulary, text string) (string, error) {
		found, known := terms.Find(v, catalog.CleanLine(text))
		if !known {
			found, known = v.ByCode(catalog.CleanLine(text))
		}
		if !known {
			return "", fmt.Errorf("%q is not one of the library’s %s", text, v)
		}
		return found, nil
	}
	err := firstOf(
		tidyEach("titles", &d.Titles, line("a title", longestLine)),
		tidyEach("paragraphs of description", &d.Scope, line("a paragraph", longestNote)),
		tidyEach("dates", &d.Dates, func(date catalog.Date) (catalog.Date, error) { return catalog.ParseDate(string(date)) }),
		tidyEach("languages", &d.Languages, func(language string) (string, error) {
			if language == Undetermined {
				return language, nil
			}
			return term(catalog.Languages, language)
		}),
		tidyEach("notes", &d.Notes, tidyTyped), tidyEach("staff notes", &d.StaffNotes, tidyTyped), tidyEach("subjects", &d.Subjects, tidyTyped),
		tidyEach("names", &d.Names, func(name Typed) (_ Typed, err error) {
			if name.Type, err = term(catalog.Roles, cmp.Or(name.Type, string(catalog.Contributed))); err != nil {
				return name, err
			}
			return tidyTyped(name)
		}),
		tidyEach("links", &d.Resources, func(r Resource) (Resource, error) {
			r = Resource{catalog.CleanLine(r.Title), catalog.CleanLine(r.URI)}
			return r, firstOf(onWeb(r.URI), within("a link’s title", r.Title, longestLine))
		}))
	if len(d.Languages) == 0 {
		d.Languages = []string{Undetermined}
	}
	return err
}

// Tidy spells a collection as it is kept, or says what is wrong with it by itself. See also Set.Check.
func (c *Collection) Tidy(terms catalog.Terms) error {
	if !slices.Contains([]Kind{Assembled, Provenance, Part, Course}, c.Kind) {
		return fmt.Errorf("%q is not a kind of collection; give assembled, provenance, part or course", c.Kind)
	}
	if c.Status = cmp.Or(c.Status, catalog.Available); c.Status != catalog.Available && c.Status != catalog.NotAvailable {
		return fmt.Errorf("the status must be %q or %q", catalog.Available, catalog.NotAvailable)
	}
	same := func(id ID) (ID, error) { return id, nil }
	if err := firstOf(c.tidy(terms), tidyEach("collections in it", &c.Holds, same), tidyEach("related collections", &c.Related, same)); err != nil {
		return err
	}
	whose := "the " + c.Kind.Noun()
	switch {
	case len(c.Titles) == 0:
		return required(whose, "a title", false)
	case len(c.Holds) > 0 && c.Kind != Assembled:
		return errors.New("only an assembled collection can hold other collections")
	case c.PartOf != 0 && c.Kind != Part:
		return errors.New("only a part can be part of a provenance collection")
	case c.Kind == Course:
		return c.tidyCourse()
	case c.Course != nil:
		return errors.New("only a course has groups, instructors and a last day")
	}
	return firstOf(
		required(whose, "a description of its scope and content", len(c.Scope) > 0),
		required("a part", "the provenance collection that it is part of", c.Kind != Part || c.PartOf != 0))
}

func (c *Collection) tidyCourse() error {
	if c.Course == nil || c.Course.Expires == "" {
		return errors.New("the course needs a last day, such as 2027-05-31")
	} else if len(c.Related) > 0 {
		return errors.New("a course cannot be related to a collection")
	}
	return firstOf(c.Course.Expires.Check(),
		tidyEach("groups", &c.Course.Groups, func(id access.GroupID) (access.GroupID, error) { return access.Name[access.GroupID](string(id)) }),
		tidyEach("instructors", &c.Course.Instructors, func(id access.UserID) (access.UserID, error) { return access.Name[access.UserID](string(id)) }))
}
