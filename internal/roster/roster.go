// Package roster reads a class list as registrars, course systems and spreadsheets save it.
package roster

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/sheet"
	"reprise/internal/textfile"
)

// Options are what a file cannot say for itself.
type Options struct {
	// Column is the heading of the user names, or "" to have it found.
	Column string
	// Domain is left off the user names that are e-mail addresses in it.
	Domain string
}

// Roster is a class.
type Roster struct {
	Students []api.Student
	// Column is the heading of the user names, or "" if the file has none.
	Column string
	// Left tells of the rows that are not of students in the class, and Faults of those that may be, but cannot be read.
	Left, Faults []string
	// Caveat warns that letters may have been misread.
	Caveat string
}

// A title and the details of the course may stand above the headings.
const headingRows = 30

// Read fails if it finds no student.
func Read(r io.Reader, options Options) (*Roster, error) {
	data, err := io.ReadAll(io.LimitReader(r, textfile.MaxBytes+1))
	switch {
	case err != nil:
		return nil, err
	case len(data) > textfile.MaxBytes:
		return nil, textfile.ErrTooLarge
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return nil, errors.New("it is a spreadsheet’s own file; save it as CSV")
	}
	text, _, err := textfile.DecodeIn(data, "")
	if err != nil {
		return nil, err
	}
	t, err := findTable(text, options.Column)
	if err != nil {
		return nil, err
	}
	roster := &Roster{Column: cell(t.headings, t.name), Caveat: textfile.Caveat(data)}
	for _, row := range t.rows {
		roster.add(t, row, options.Domain)
	}
	if len(roster.Students) == 0 {
		return nil, errors.New(strings.Join(slices.Concat([]string{"it lists no student"}, roster.Faults[:min(len(roster.Faults), 1)]), "; "))
	}
	return roster, nil
}

// table is a file's rows, and what their columns hold.
type table struct {
	columns
	headings []string
	// name is the column of user names.
	name int
	rows []sheet.Row
}

func findTable(text, named string) (best table, err error) {
	lines, at := strings.SplitN(text, "\n", headingRows+1), -1
	var separator rune
	for i, line := range lines[:min(len(lines), headingRows)] {
		for _, candidate := range sheet.Separators {
			rows, _ := sheet.ReadRows(line, candidate) // a title need not be well-formed
			if len(rows) == 0 {
				continue
			}
			if c := findColumns(rows[0].Cells, named); len(c.names()) > 0 && c.count() > best.count() {
				best, at, separator = table{columns: c, headings: rows[0].Cells}, i, candidate
			}
		}
	}
	if at < 0 {
		return withoutHeadings(text, named)
	}
	if best.rows, err = sheet.ReadRows(strings.Repeat("\n", at+1)+strings.Join(lines[at+1:], "\n"), separator); err != nil {
		return best, err
	}
	best.rows = slices.DeleteFunc(best.rows, func(row sheet.Row) bool { return slices.Equal(row.Cells, best.headings) })
	// An export may have a column that the school does not use.
	best.name = best.names()[max(slices.IndexFunc(best.names(), func(i int) bool {
		return slices.ContainsFunc(best.rows, func(row sheet.Row) bool { return cell(row.Cells, i) != "" })
	}), 0)]
	return best, nil
}

// withoutHeadings reads a bare list of names, or rows with a column of e-mail addresses.
func withoutHeadings(text, named string) (table, error) {
	if named != "" {
		return table{}, fmt.Errorf("no column is headed %q", named)
	}
	for _, separator := range sheet.Separators {
		rows, err := sheet.ReadRows(text, separator)
		if err != nil || len(rows) == 0 {
			continue
		}
		name := slices.IndexFunc(rows[0].Cells, func(cell string) bool { return strings.Contains(cell, "@") })
		if name < 0 && strings.TrimSpace(strings.Join(rows[0].Cells[1:], "")) != "" {
			continue
		}
		if _, err := access.Name[access.UserID](cell(rows[0].Cells, max(name, 0))); err == nil && findColumns(rows[0].Cells, "").count() == 0 {
			return table{name: max(name, 0), rows: rows}, nil
		}
	}
	return table{}, errors.New("no column is headed Username, Login, Email, Student ID or the like; name the one that has the user names")
}

var (
	// rounded is what a spreadsheet makes of a long number.
	rounded = regexp.MustCompile(`^\d([.,]\d+)?[eE]\+\d+$`)
	summary = regexp.MustCompile(`(?i)^(points possible|(grand )?totals?|count)($|[\s:])|^#`)
)

func (r *Roster) add(t table, row sheet.Row, domain string) {
	note := func(to *[]string, format string, args ...any) {
		*to = append(*to, textfile.Errorf(row.Line, format, args...).Error())
	}
	text := cell(row.Cells, t.name)
	if domain != "" {
		text = strings.TrimSuffix(strings.ToLower(text), "@"+strings.ToLower(strings.TrimPrefix(domain, "@")))
	}
	first, last := t.person(row.Cells)
	id, err := access.Name[access.UserID](text)
	switch opening := strings.TrimSpace(row.Cells[0]); {
	case summary.MatchString(opening) && (err != nil || text == opening):
	case t.left(row.Cells, t.headings != nil) != "":
		note(&r.Left, "%s has the status %q", text, t.left(row.Cells, t.headings != nil))
	case text == "":
		note(&r.Faults, "%q has no user name", strings.TrimSpace(first+" "+last))
	case rounded.MatchString(text):
		note(&r.Faults, "%s is a number that a spreadsheet has rounded; export the list again", text)
	case err != nil:
		note(&r.Faults, "%v", err)
	case !slices.ContainsFunc(r.Students, func(s api.Student) bool { return s.ID == id }):
		r.Students = append(r.Students, api.Student{ID: id, FirstName: first, LastName: last})
	}
}
