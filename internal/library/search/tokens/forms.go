package tokens

import "strings"

// forms has the plurals that no rule makes, and what sleeves in other languages call the commonest forms and instruments.
var forms = synonyms(
	"symphony symphonie symphonien sinfonie sinfonien", "concerto concerti konzert konzerte concierto",
	"sonata sonate sonates sonaten", "quartet quartett quartette quatuor quatuors quartetto quartetti",
	"quintet quintett quintette quintetto", "cantata cantate cantates kantate kantaten", "mass messe messen missa",
	"prelude preludio praeludium praludium praludien", "fugue fuga fuge fugen", "overture ouverture ouvertures ouverturen",
	"minuet menuet menuets menuett menuetto minuetto", "waltz walzer valse valses", "etude etuden", "suite suiten",
	"variation variationen", "lied lieder", "scherzo scherzi", "intermezzo intermezzi", "divertimento divertimenti",
	"capriccio capricci", "chorus choruses", "cello celli violoncello violoncellos violoncelli violoncelle",
	"piano pianoforte", "orchestra orchester orchestre", "volume vol vols",
)

// stem gives the form that a word shares with its plural.
func stem(text string) string {
	if form, listed := forms[text]; listed {
		return form
	}
	if len(text) < 4 || text[len(text)-1] != 's' {
		return text
	}
	ends := func(endings ...string) bool {
		for _, ending := range endings {
			if strings.HasSuffix(text, ending) {
				return true
			}
		}
		return false
	}
	switch {
	case ends("ss", "us", "is"):
		return text
	case ends("ies") && len(text) > 4:
		return text[:len(text)-3] + "y"
	case ends("sses", "ches", "shes", "xes", "tzes"):
		return text[:len(text)-2]
	}
	return text[:len(text)-1]
}

// stems gives stem's answer, and for "fantasies" or "gymnopedies" the other singular that it may have.
func stems(text string) []string {
	switch base := stem(text); {
	case base == text:
		return nil
	case strings.HasSuffix(text, "ies"):
		return []string{base, text[:len(text)-1]}
	default:
		return []string{base}
	}
}

// fillers are typed, but a uniform title lacks them: "Symphony in A" is "Symphonies, A major".
var fillers = set("in for the of by and from with")

// articles begin a title as it is spoken, and are left out of a uniform one: "La bohème" is "Bohème".
var articles = set("a an le la les un une il lo gli der die das ein eine el los las")

// articleAt needs a word after the article, since by itself it may be the start of a name.
func (s sentence) articleAt(i int) bool {
	next := s.at(i + 1)
	return next.text != "" && !next.isNumber() && (articles[s[i].text] || s[i].text == "l" && next.afterApostrophe())
}

// sections has the words that older uniform titles have in place of some instruments.
var sections = []struct {
	name    string
	members []string
}{{"strings", []string{"violin", "viola", "cello"}}, {"winds", []string{"oboe", "clarinet", "horn", "bassoon"}}}
