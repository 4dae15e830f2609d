package roster

import (
	"regexp"
	"slices"
	"strings"

	"reprise/internal/words"
)

type field int

const (
	login field = iota
	email
	number
	firstName
	lastName
	fullName
	status
	fields
)

// headings has those of each field, the likeliest first, without case, accents, spaces or punctuation.
var headings = [fields][]string{
	login: {
		"username", "sisloginid", "loginid", "login", "loginname", "netid", "networkid", "user", "uid", "account", "accountname", "samaccountname",
		"campususername", "studentusername", "benutzername", "kennung", "identifiant", "nomdutilisateur", "usuario", "nombredeusuario", "userid",
	},
	email: {
		"email", "emailaddress", "campusemail", "studentemail", "schoolemail", "universityemail", "mail", "emailadresse", "courriel", "adressedecourriel", "correo", "correoelectronico",
	},
	number:    {"studentid", "studentnumber", "studentno", "sisuserid", "idnumber", "emplid", "universityid", "campusid", "matrikelnummer", "id"},
	firstName: {"preferredfirstname", "firstname", "first", "givenname", "givennames", "forename", "forenames", "vorname", "prenom", "nombre"},
	lastName:  {"lastname", "last", "surname", "familyname", "nachname", "familienname", "nom", "nomdefamille", "apellido", "apellidos"},
	fullName:  {"name", "studentname", "fullname", "student", "displayname"},
}

// columns has, for each field, those that may hold it, the likeliest first.
type columns [fields][]int

func key(heading string) string { return strings.ReplaceAll(words.Fold(heading), " ", "") }

// findColumns takes the one headed named, if that is not "", as the only one of user names.
func findColumns(cells []string, named string) (c columns) {
	for f, known := range headings {
		if named != "" && field(f) <= number {
			known = map[field][]string{login: {key(named)}}[field(f)]
		}
		for _, heading := range known {
			if i := slices.IndexFunc(cells, func(cell string) bool { return key(cell) == heading }); i >= 0 {
				c[f] = append(c[f], i)
			}
		}
	}
	for i, heading := range cells {
		if strings.Contains(key(heading), "status") {
			c[status] = append(c[status], i)
		}
	}
	if len(c[firstName]) > 0 && len(c[lastName]) == 0 { // "Name" beside "Vorname"
		c[lastName], c[fullName] = c[fullName], nil
	}
	return c
}

func (c columns) count() (n int) {
	for _, found := range c {
		n += min(len(found), 1)
	}
	return n
}

func (c columns) names() []int { return slices.Concat(c[login], c[email], c[number]) }

func cell(cells []string, i int) string {
	if i >= len(cells) {
		return ""
	}
	// Spreadsheets are told to keep leading zeros by ="0012" or '0012.
	text := strings.TrimSpace(cells[i])
	if quoted, is := strings.CutPrefix(text, `="`); is {
		return strings.TrimSuffix(quoted, `"`)
	}
	return strings.TrimPrefix(text, "'")
}

// value gives the first of a field's cells that is not empty.
func (c columns) value(cells []string, f field) string {
	for _, i := range c[f] {
		if text := cell(cells, i); text != "" {
			return text
		}
	}
	return ""
}

// person gives a row's first and last names. One name is "Last, First" or "First Last".
func (c columns) person(cells []string) (first, last string) {
	if first, last = c.value(cells, firstName), c.value(cells, lastName); first+last != "" {
		return first, last
	}
	name := c.value(cells, fullName)
	if last, first, inverted := strings.Cut(name, ","); inverted {
		return strings.TrimSpace(first), strings.TrimSpace(last)
	}
	i := strings.LastIndex(name, " ")
	return strings.TrimSpace(name[:i+1]), name[i+1:]
}

// absent matches the words and registrars' codes for someone who is not in the class.
var absent = regexp.MustCompile(`\b(drop(ped)?|withdr\w*|wait ?list\w*|waiting|cancel\w*|inactive|deleted|(un|not |de)(enrol|regist)\w*)\b|^(w|wd|wl|ww|d|dd|dr|dw)$`)

// left gives the status by which a row's student is not in the class, or "". Without headings, any cell may have it.
func (c columns) left(cells []string, headed bool) string {
	for i := range cells {
		text := cell(cells, i)
		if (slices.Contains(c[status], i) || !headed && len(text) > 2 && !strings.Contains(text, "@")) && absent.MatchString(words.Fold(text)) {
			return text
		}
	}
	return ""
}
