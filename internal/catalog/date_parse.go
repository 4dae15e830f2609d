package catalog

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

func token(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?i)^\s*(?:` + pattern + `)`) }

var (
	aboutToken   = token(`circa|about|ca\.?|c\.`)
	thirdToken   = token(`(early|middle|mid|late)-?`)
	centuryToken = token(`(\d\d)(?:uu|xx|--)`)
	ordinalToken = token(`([1-9]\d?)(?:st|nd|rd|th)[ -]cent(?:ury|\.)?`)
	decadeToken  = token(`(\d{3})(?:u|x|0'?s)`)
	yearToken    = token(`(\d{3,4})(?:-(\d\d?)(?:-(\d\d?)\b)?\b)?`)
	doubtToken   = token(`\?`)
	commentToken = token(`\[([^\[\]]*)\]`)
	orToken      = token(`/|or\b`)
	toToken      = token(`to\b|[-–—]`)
	commaToken   = token(`[,;]`)
)

// dateText is what is left to read.
type dateText string

// take reads a token, and gives its groups after the whole, or nil.
func (t *dateText) take(token *regexp.Regexp) []string {
	if *t == "" {
		return nil
	}
	match := token.FindStringSubmatch(string(*t))
	if match != nil {
		*t = (*t)[len(match[0]):]
	}
	return match
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits) // "" is 0
	return n
}

// isYear recognises by far the commonest date, which needs no parsing.
func isYear(text string) bool {
	return len(text) == 4 && text != "0000" && !strings.ContainsFunc(text, func(c rune) bool { return c < '0' || c > '9' })
}

func parseDate(text string) (entries []dateEntry, err error) {
	rest := dateText(strings.TrimSpace(text))
	if isYear(string(rest)) {
		return []dateEntry{{{{years: 1, year: number(string(rest))}}}}, nil
	}
	for more := rest != ""; more; more = rest.take(commaToken) != nil {
		entry, err := rest.entry()
		if err != nil {
			return nil, err
		}
		entries = append(entries, entry)
	}
	if rest != "" {
		return nil, rest.unexpected()
	}
	return entries, nil
}

func (t dateText) unexpected() error {
	const examples = "write it like 1811, 1977-02-25, ca. 197u, early 12uu, 1978/1979 or 1954-12 to 1955-01, with any comment in [brackets]"
	if rest := strings.TrimSpace(string(t)); rest != "" {
		return fmt.Errorf("“%s” is not a date; %s", rest, examples)
	}
	return errors.New("the date ends too soon; " + examples)
}

func (t *dateText) entry() (dateEntry, error) {
	if comment := t.take(commentToken); comment != nil {
		if text := squeezed(comment[1]); text != "" {
			return dateEntry{{{comment: text}}}, nil
		}
		return nil, t.unexpected()
	}
	from, err := t.end()
	if err != nil || t.take(toToken) == nil {
		return dateEntry{from}, err
	}
	to, err := t.end()
	if err == nil && hull(dateEntry{to}.spans()).Last < hull(dateEntry{from}.spans()).First {
		err = fmt.Errorf("the range ends in %s, before it begins", to[0])
	}
	return dateEntry{from, to}, err
}

func (t *dateText) end() (end dateEnd, err error) {
	for more := true; more; more = t.take(orToken) != nil {
		point, err := t.point()
		if err != nil {
			return nil, err
		}
		end = append(end, point)
	}
	return end, nil
}

func (t *dateText) point() (p datePoint, err error) {
	p.about = t.take(aboutToken) != nil
	if word := t.take(thirdToken); word != nil {
		if p.third = third(strings.ToLower(word[1])); p.third == "mid" {
			p.third = "middle"
		}
	}
	if err := t.base(&p); err != nil {
		return p, err
	}
	if p.third != "" && p.years != 100 {
		return p, fmt.Errorf("“%s” goes only with a century, as in %[1]s 12uu", p.third)
	}
	p.doubtful = t.take(doubtToken) != nil
	if comment := t.take(commentToken); comment != nil {
		p.comment = squeezed(comment[1])
	}
	return p, nil
}

func squeezed(text string) string { return strings.Join(strings.Fields(text), " ") }

func (t *dateText) base(p *datePoint) error {
	if match := t.take(centuryToken); match != nil {
		p.years, p.year = 100, number(match[1])*100
	} else if match := t.take(ordinalToken); match != nil {
		p.years, p.year = 100, (number(match[1])-1)*100
	} else if match := t.take(decadeToken); match != nil {
		p.years, p.year = 10, number(match[1])*10
	} else if match := t.take(yearToken); match != nil {
		p.years, p.year, p.month, p.day = 1, number(match[1]), number(match[2]), number(match[3])
		// Every fourth year may be a leap year, as in the old-style calendar.
		days := time.Date(2000+p.year%4, time.Month(p.month)+1, 0, 0, 0, 0, 0, time.UTC).Day()
		switch {
		case p.year == 0:
			return errors.New("there is no year 0")
		case match[2] != "" && (p.month < 1 || p.month > 12):
			return fmt.Errorf("there is no month %d; write a range of years in full, as in 1811 to 1812", p.month)
		case match[3] != "" && (p.day < 1 || p.day > days):
			return fmt.Errorf("%s %d has no day %d", time.Month(p.month), p.year, p.day)
		}
	} else {
		return t.unexpected()
	}
	return nil
}
