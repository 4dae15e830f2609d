package catalog

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Words gives a date as a reader would say it, such as "early 13th century".
// One that cannot be read is given as it is.
func (d Date) Words() string {
	entries, err := parseDate(string(d))
	if err != nil {
		return string(d)
	}
	return spell(entries, datePoint.words, " or ", " to ")
}

// Years is Words for a caption: without months, days or comments.
func (d Date) Years() string {
	entries, _ := parseDate(string(d))
	if len(entries) == 0 {
		return ""
	}
	return spell(entries[:1], func(p datePoint) string {
		about, doubtful := p.about, p.doubtful
		p.month, p.day, p.comment, p.about, p.doubtful = 0, 0, "", false, false
		years := p.words()
		if about {
			years = "c. " + years
		}
		if doubtful {
			years += "?"
		}
		return years
	}, "/", "–")
}

func (p datePoint) words() string {
	if p.years == 0 {
		return p.comment
	}
	var parts []string
	if p.doubtful {
		parts = append(parts, "perhaps")
	}
	if p.about {
		parts = append(parts, "about")
	}
	if parts = append(parts, p.baseWords()); p.comment != "" {
		parts = append(parts, "("+p.comment+")")
	}
	return strings.Join(parts, " ")
}

func (p datePoint) baseWords() string {
	switch {
	case p.years == 100:
		return map[third]string{"early": "early ", "middle": "mid-", "late": "late "}[p.third] + ordinal(p.year/100+1) + " century"
	case p.years == 10 && p.year%100 == 0: // "1900s" would read as the century
		return fmt.Sprintf("%d–%d", p.year, p.year+9)
	case p.years == 10:
		return fmt.Sprintf("%ds", p.year)
	case p.day > 0:
		return fmt.Sprintf("%d %s %d", p.day, time.Month(p.month), p.year)
	case p.month > 0:
		return fmt.Sprintf("%s %d", time.Month(p.month), p.year)
	}
	return strconv.Itoa(p.year)
}

func ordinal(n int) string {
	suffix := "th"
	if last := n % 10; 1 <= last && last <= 3 && n/10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix
}
