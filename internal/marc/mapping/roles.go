package mapping

import (
	"path"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

var standardTerms catalog.Terms

// statedRoles reads a field's relator codes and terms.
func statedRoles(field marc.Field) (roles []catalog.Role) {
	const longestTerm = 40
	codes := "4e"
	if strings.HasSuffix(string(field.Tag), "11") {
		codes = "4j"
	}
	var unknown []catalog.Role
	for _, sub := range field.Subfields {
		if !among(sub.Code, codes) {
			continue
		}
		text, _, _ := strings.Cut(strings.ToLower(sub.Value), "(")
		if text = strings.Trim(text, " .,;:"); sub.Code == '4' {
			text, _, _ = strings.Cut(path.Base(text), " ") // it may be the relator's address
		}
		if role, known := findRole(text); known {
			roles = distinct.Append(roles, role)
			continue
		}
		for part := range strings.SplitSeq(strings.ReplaceAll(text, " and ", ","), ",") {
			if role, known := findRole(strings.TrimSpace(part)); known {
				roles = distinct.Append(roles, role)
			} else if sub.Code != '4' && len(part) <= longestTerm {
				unknown = distinct.Append(unknown, catalog.Role(strings.TrimSpace(part)))
			}
		}
	}
	if len(roles) == 0 {
		return unknown
	}
	return roles
}

func findRole(text string) (catalog.Role, bool) {
	for _, spelling := range []string{text, text + "."} {
		if term, known := standardTerms.Find(catalog.Roles, spelling); known {
			return catalog.Role(term), true
		}
	}
	if term, known := catalog.Roles.ByCode(text); known {
		return catalog.Role(term), true
	}
	if _, known := standardTerms.Find(catalog.Instruments, text); known {
		return catalog.Performer, true
	}
	return "", false
}

// likelyRole gives the role of a name that has no relator.
func (b *bibliographic) likelyRole(field marc.Field, who *catalog.Contributor) catalog.Role {
	const firstRecordings = 18900000
	main, group := field.Tag[0] == '1', who.Kind == catalog.Group
	if main && !group && b.First("240", "243").Tag != "" {
		return catalog.Composer
	}
	credited := b.credits().role(who)
	switch {
	case main && !group && (credited == "" || credited == "arranger" || credited == "lyricist" || credited == "librettist") && (!b.sound || !b.popular):
		return catalog.Composer
	case main && !group && credited.Performs() && !b.popular && b.performsOwnWorks(who):
		return catalog.Composer
	case credited != "":
		return credited
	case group && (phraseOf(who.UniformName.Text).has("records ", "inc ", "firm ", "verlag ") || surname(who) == phraseOf(b.container.Publisher)):
		return "publisher"
	case !group && !b.popular && b.credits().contents.holds(surname(who)),
		b.sound && slices.ContainsFunc(who.Dates, func(d catalog.TypedDate) bool {
			return d.Type == catalog.Death && d.Date.Bounds().Last < firstRecordings
		}):
		return catalog.Composer
	case b.sound && (main || group || len(b.credits().performers) == 0):
		return catalog.Performer
	}
	return catalog.Contributed
}

// performsOwnWorks tells a composer who also plays or conducts from a performer who is the main entry of a recital.
func (b *bibliographic) performsOwnWorks(who *catalog.Contributor) bool {
	proper := b.First("245").Get('a')
	return b.credits().contents.holds(surname(who)) || len(b.credits().contents) <= len("  ") &&
		(b.First("730").Tag != "" || heading.ParseTitle(proper).Form() != "" && b.First("245").Get('c') == "")
}

// contributions credits the container to every name that does not stand before a title.
func (b *bibliographic) contributions() {
	for field := range b.All("100", "110", "111", "700", "710", "711", "720") {
		if field.Tag == "720" { // an uncontrolled name, taken as a person's
			field.Tag = "700"
		}
		if field.Tag[0] == '7' && field.Get('t') != "" {
			continue
		}
		who := b.contributor(field)
		if who == nil {
			continue
		}
		roles := statedRoles(field)
		if len(roles) == 0 {
			roles = []catalog.Role{b.likelyRole(field, who)}
			if credited := b.credits().role(who); roles[0] == catalog.Composer && credited.Performs() {
				roles = append(roles, credited)
			}
		}
		for _, role := range roles {
			b.container.Contributions = distinct.Append(b.container.Contributions, catalog.Contribution{Contributor: who.ID, Role: role})
		}
	}
}

// credited gives the container's contributions in some roles.
func (b *bibliographic) credited(wanted func(catalog.Role) bool) (some []catalog.Contribution) {
	for _, c := range b.container.Contributions {
		if wanted(c.Role) {
			some = append(some, c)
		}
	}
	return some
}

func oneOf(roles ...catalog.Role) func(catalog.Role) bool {
	return func(role catalog.Role) bool { return slices.Contains(roles, role) }
}
