package mapping

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// date gives "" for what the date language cannot read.
func date(text string) catalog.Date {
	parsed, err := catalog.ParseDate(text)
	if err != nil {
		return ""
	}
	return parsed
}

func span(from, to catalog.Date) catalog.Date {
	if from == "" || to == "" || from == to {
		return cmp.Or(from, to)
	}
	return cmp.Or(date(string(from+" to "+to)), from)
}

func digits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

var (
	lifeYear    = pattern(`(\d{3,4})(\?)?(?:(?: or |/)(\d{1,4}))?`)
	lifeCentury = pattern(`\b(\d\d?(?:st|nd|rd|th))\b`)
)

// lifeDates reads the $d of a name: "1770-1827", "1611 or 12-1675", "d. 1474", "active 17th century".
func lifeDates(text string) (dates []catalog.TypedDate) {
	add := func(d catalog.Date, kind catalog.DateType) {
		if d != "" {
			dates = append(dates, catalog.TypedDate{Date: d, Type: kind})
		}
	}
	text = strings.ToLower(strings.Trim(strings.ReplaceAll(text, "–", "-"), " .,()"))
	from, to, ranged := strings.Cut(text, "-")
	switch {
	case strings.Contains(text, "b.c"): // the date language has no such years
	case strings.HasPrefix(text, "fl"), strings.HasPrefix(text, "active"), strings.Contains(text, "cent"):
		add(span(lifeDate(from), lifeDate(to)), catalog.Flourished)
	case !ranged && strings.HasPrefix(text, "d"):
		add(lifeDate(from), catalog.Death)
	default:
		add(lifeDate(from), catalog.Birth)
		add(lifeDate(to), catalog.Death)
	}
	return dates
}

func lifeDate(text string) catalog.Date {
	if len(text) == 4 && digits(text) {
		return date(text)
	}
	year := lifeYear().FindStringSubmatch(text)
	if year == nil {
		if century := lifeCentury().FindString(text); century != "" {
			return date(century + " century")
		}
		return ""
	}
	written := year[1] + year[2]
	if other := year[3]; other != "" {
		written += "/" + year[1][:max(0, len(year[1])-len(other))] + other
	}
	if strings.Contains(text, "ca") || strings.Contains(text, "approx") {
		written = "ca. " + written
	}
	return date(written)
}

var codedDay = pattern(`^(\d\d[\dux-]{2})(?:-?(\d\d)(?:-?(\d\d))?)?`)

// codedDate reads "19720204", "197009--", "194u", and the EDTF of "1770-12-16", "1450~" and "[1611,1612]".
func codedDate(text string) catalog.Date {
	text = strings.ToLower(strings.Trim(text, "[] "))
	if from, to, found := strings.Cut(strings.Replace(text, "..", "/", 1), "/"); found {
		return span(codedDate(from), codedDate(to))
	}
	if one, other, found := strings.Cut(text, ","); found {
		return date(string(codedDate(one) + "/" + codedDate(other)))
	}
	parts := codedDay().FindStringSubmatch(text)
	if parts == nil || parts[1] == "9999" {
		return ""
	}
	before, after := "", ""
	if strings.ContainsAny(text, "~%") {
		before = "ca. "
	}
	if strings.ContainsAny(text, "?%") {
		after = "?"
	}
	parts[1] = strings.ReplaceAll(parts[1], "-", "u")
	// An impossible day or month leaves what comes before it.
	for known := slices.DeleteFunc(parts[1:], func(part string) bool { return part == "" }); len(known) > 0; known = known[:len(known)-1] {
		if d := date(before + strings.Join(known, "-") + after); d != "" {
			return d
		}
	}
	return ""
}

var (
	imprintYear = pattern(`(?i)(ca\.? ?|approximately )?((?:\b[cp]|©|℗|\bcop\.|\bcopyright|\bphonogram) ?)?((?:1\d|20)(?:\d\d|\d-|--))(\?)?`)
	imprintJoin = pattern(`^(?:\]?-\[?| and | or |.*i\. ?e\.,? ?)$`)
)

// imprintDates reads such as "[197-?]", "1970, c1968", "℗2012" and "[between 1970 and 1975]".
func imprintDates(text string) (published, copyright catalog.Date) {
	end := 0
	for _, at := range imprintYear().FindAllStringSubmatchIndex(text, -1) {
		written := strings.ReplaceAll(text[at[6]:at[1]], "-", "u")
		if at[2] >= 0 {
			written = "ca. " + written
		}
		year, between := date(written), text[end:at[0]]
		end = at[1]
		switch {
		case at[4] >= 0:
			copyright = cmp.Or(copyright, year)
		case published == "" && (copyright == "" || between != "-"):
			published = year
		case published == "" || !imprintJoin().MatchString(between):
		case between == " or ":
			published = cmp.Or(date(string(published+"/"+year)), published)
		case strings.Contains(between, "i."):
			published = year
		default:
			published = span(published, year)
		}
	}
	return published, copyright
}

// composed gives the dates of composition in 045 or 046: one, or one for each work.
func (m mapper) composed() (dates []catalog.Date) {
	if f := m.First("046"); f.Get('k') != "" {
		return []catalog.Date{span(codedDate(f.Get('k')), codedDate(f.Get('l')))}
	}
	period := m.First("045")
	for _, value := range period.Values("b") {
		dates = append(dates, codedDate(strings.TrimPrefix(value, "d")))
	}
	if period.Ind1 == '2' && len(dates) == 2 {
		return []catalog.Date{span(dates[0], dates[1])}
	}
	if code := period.Get('a'); len(dates) == 0 && len(code) == 4 {
		return []catalog.Date{span(periodDate(code[:2]), periodDate(code[2:]))}
	}
	return dates
}

// periodDate reads half of a time period code: a letter for the century, from e for the first, and a decade.
func periodDate(code string) catalog.Date {
	if code[0] < 'e' || code[0] > 'y' {
		return ""
	}
	return date(fmt.Sprintf("%02d%su", code[0]-'e', strings.ReplaceAll(code[1:], "-", "u")))
}
