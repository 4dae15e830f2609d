package catalog

import (
	"regexp"
	"strings"

	"golang.org/x/text/language"
)

// Form is the shape that a text should have.
type Form int

// The forms.
const (
	OneLine Form = iota
	Paragraphs
	URL
	ISBN
	ISMN
	EAN
	ISRC
	// OneDay is an ExactDay.
	OneDay
	// Jurisdiction is a code of ISO 3166, such as US or US-IN.
	Jurisdiction
	// Degrees is a Cartographic's coordinates.
	Degrees
)

var (
	separators = strings.NewReplacer("-", "", " ", "", "‐", "", "–", "")
	shapes     = map[Form]struct {
		pattern *regexp.Regexp
		advice  string
	}{
		ISBN: {regexp.MustCompile(`^(\d{9}[\dX]|97[89]\d{10})$`), "an ISBN has 10 digits, or 13 that begin with 978 or 979"},
		ISMN: {regexp.MustCompile(`^(M|9790)\d{9}$`), "an ISMN is M or 979-0, and 9 digits"},
		EAN:  {regexp.MustCompile(`^\d{12,13}$`), "an EAN has 13 digits and a UPC 12"},
		ISRC: {regexp.MustCompile(`^[A-Z]{2}[A-Z\d]{3}\d{7}$`), "an ISRC looks like GB-AYE-69-00531"},
	}
)

// Compact gives an identifier without its hyphens and spaces.
func Compact(identifier string) string { return separators.Replace(strings.ToUpper(identifier)) }

// Spell gives a text in the form's one spelling, or as it is if it does not have the form.
func (f Form) Spell(text string) string {
	switch {
	case text == "":
	case f == EAN:
		if upc := Compact(text); len(upc) == 12 && strings.Trim(upc, "0123456789") == "" {
			return "0" + upc
		}
	case f == OneDay:
		if day, err := ParseDate(text); err == nil && ExactDay(day).Valid() {
			return string(day)
		}
	case f == Jurisdiction && isJurisdiction(text):
		return strings.ToUpper(text)
	}
	return text
}

// doubt says what looks wrong with a text, or gives "".
func (f Form) doubt(text string) string {
	if f == URL && !webAddress.MatchString(text) {
		return "only an address that begins with http:// or https:// is shown as a link"
	}
	if f == Jurisdiction && !isJurisdiction(text) {
		return "a jurisdiction is an ISO 3166 code, such as US, GB or US-IN"
	}
	shape, identifies := shapes[f]
	if !identifies {
		return ""
	}
	compact := Compact(text)
	if !shape.pattern.MatchString(compact) {
		return shape.advice
	}
	if f == ISRC {
		return ""
	}
	// The old ISMN's check digit is that of the 13-digit form.
	digits := strings.Replace(compact, "M", "9790", 1)
	if want := checkDigit(digits[:len(digits)-1]); want != digits[len(digits)-1] {
		return "the check digit should be " + string(want) + ", so a digit is probably mistyped"
	}
	return ""
}

var jurisdictionCode = regexp.MustCompile(`^([A-Za-z]{2,3})(-[A-Za-z\d]{1,3})?$`)

func isJurisdiction(text string) bool {
	code := jurisdictionCode.FindStringSubmatch(text)
	if code == nil {
		return false
	}
	region, err := language.ParseRegion(code[1])
	return err == nil && region.IsCountry()
}

func checkDigit(digits string) byte {
	sum := 0
	if len(digits) == 9 { // the old ISBN
		for i, digit := range digits {
			sum += (i + 1) * int(digit-'0')
		}
		return "0123456789X"[sum%11]
	}
	for i, digit := range digits {
		sum += (1 + (len(digits)-i)%2*2) * int(digit-'0')
	}
	return byte('0' + (10-sum%10)%10)
}
