package mapping

import (
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
)

// cues are the words of a credit that tell its role. The first that fits counts.
var cues = []struct {
	role  catalog.Role
	words []string
}{
	{"writer of accompanying material", []string{"notes "}},
	{"librettist", []string{"libretto "}},
	{catalog.Composer, []string{"music by ", "composed ", "composer ", "music and "}},
	{"lyricist", []string{"lyrics ", "words ", "text by ", "poems by "}},
	{"arranger", []string{"arr ", "arrange", "transcri", "orchestrat", "reduction "}},
	{"editor", []string{"edit", "herausgegeben ", "hrsg "}},
	{"compiler", []string{"compiled ", "collected "}},
	{"translator", []string{"translat"}},
	{"producer", []string{"produce"}},
}

// credits holds what a record's notes say of people, for the names that have no relator.
type credits struct {
	// performers has the parts of 511, and others those of 245 $c, 508 and 500.
	performers, others []phrase
	contents           phrase
}

var aside = pattern(`\(\p{Lu}[^(),;]*\)`)

func (m mapper) credits(contents []catalog.Candidate) (c credits) {
	for field := range m.All("511", "245", "508", "500") {
		text, list := field.Get('a'), &c.others
		switch field.Tag {
		case "511":
			list = &c.performers
			if strings.Contains(text, "(") { // which may name the composers whose works they play
				text = aside().ReplaceAllString(text, "")
			}
		case "245":
			text = field.Get('c')
		}
		for part := range strings.SplitSeq(text, ";") {
			*list = append(*list, phraseOf(part))
		}
	}
	var named []string
	for _, entry := range contents {
		named = distinct.Append(named, entry.Responsibility)
	}
	c.contents = phraseOf(strings.Join(named, " "))
	return c
}

// surname is what a note would call someone. A group goes by its whole name.
func surname(c *catalog.Contributor) phrase {
	name, _, _ := strings.Cut(c.UniformName.Text, " (")
	if c.Kind == catalog.Person {
		name, _, _ = strings.Cut(name, ",")
	}
	return phraseOf(name)
}

// role gives the role that the notes give someone, or "".
func (c credits) role(who *catalog.Contributor) catalog.Role {
	name := surname(who)
	for _, part := range c.performers {
		if part.holds(name) {
			return performingRole(part, name, who, catalog.Performer)
		}
	}
	for _, part := range c.others {
		if !part.holds(name) {
			continue
		}
		before, _, _ := strings.Cut(string(part), string(name))
		for _, cue := range cues {
			if phrase(before + " ").has(cue.words...) {
				return cue.role
			}
		}
		if role := performingRole(part, name, who, ""); role != "" {
			return role
		}
	}
	return ""
}

// performingRole goes by the words beside a name: "Fritz Reiner, conductor", "Artur Rubinstein, piano".
func performingRole(part, name phrase, who *catalog.Contributor, otherwise catalog.Role) catalog.Role {
	before, after, _ := strings.Cut(string(part), string(name))
	next, _, _ := strings.Cut(after, " ")
	switch {
	case who.Kind == catalog.Person && (phrase(" "+next).has("conduct", "dirig") || phrase(before+" ").has("conducted by ", "conductor ") ||
		phrase(" "+after).has("and conductor ", "conductors ")):
		return catalog.Conductor
	case heading.Medium(next):
		return catalog.Performer
	}
	return otherwise
}
