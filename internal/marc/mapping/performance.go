package mapping

import (
	"cmp"
	"fmt"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/marc"
)

const monthNames = "jan feb mar apr may jun jul aug sep oct nov dec"

var (
	month       = `((?:` + strings.ReplaceAll(monthNames, " ", "|") + `)[a-z]*)\.?`
	writtenDate = pattern(`(?i)\b(?:(?:(\d\d?) )?` + month + `,? (?:(\d\d?)(?:-(\d\d?))?, )?)?(1[89]\d\d|20\d\d)\b(?:-(\d\d)-(\d\d)| ` + month + `(?: (\d\d?)\b)?)?`)
	eventPlace  = pattern(`^(?:Recorded|Live recording)(?: live| in concert)?,? (?:at|in) (?:the )?(\p{Lu}.*?)(?:,? (?:on|in|by|during|between)\b.*|[,;]? ?(?i:\b` + month + ` )?\b\d.*|;.*)?$`)
)

// performed gives the dates and place of recording in 033 and 518.
func (m mapper) performed() (dates []catalog.Date, place string) {
	for field := range m.All("033") {
		var own []catalog.Date
		for _, value := range field.Values("a") {
			own = distinct.Append(own, codedDate(value))
		}
		if field.Ind1 == '2' && len(own) == 2 {
			own = []catalog.Date{span(own[0], own[1])}
		}
		dates, place = distinct.Append(dates, own...), cmp.Or(place, trim(field.Get('p')))
	}
	coded := len(dates) > 0
	for field := range m.All("518") {
		place = cmp.Or(place, trim(field.Get('p')))
		if found := eventPlace().FindStringSubmatch(field.Get('a')); found != nil {
			place = cmp.Or(place, trim(found[1]))
		}
		if !coded {
			dates = distinct.Append(dates, writtenDates(field)...)
		}
	}
	return dates, place
}

// writtenDates finds such as "Feb. 4, 1972", "4 February 1972" and "1972 February 4".
func writtenDates(field marc.Field) (dates []catalog.Date) {
	for _, p := range writtenDate().FindAllStringSubmatch(field.Join("ad"), -1) {
		text := p[5] + p[6] + p[7]
		if name := cmp.Or(p[2], p[8]); name != "" {
			text = fmt.Sprintf("%s%02d", p[5], strings.Index(monthNames, strings.ToLower(name[:3]))/4+1)
		}
		day := func(n string) catalog.Date {
			if len(n) == 1 {
				n = "0" + n
			}
			return codedDate(text + n)
		}
		first := cmp.Or(p[1], p[3], p[9])
		dates = append(dates, span(day(first), day(cmp.Or(p[4], first))))
	}
	return dates
}
