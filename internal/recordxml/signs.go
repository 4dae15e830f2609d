package recordxml

import (
	"strings"

	"reprise/internal/catalog"
)

type flagSign struct {
	name string
	set  *bool
}

func flagSigns(s *catalog.Signs) []flagSign {
	return []flagSign{
		{"pickup", &s.Pickup}, {"repeatStart", &s.RepeatStart}, {"segno", &s.Segno}, {"coda", &s.Coda},
		{"toCoda", &s.ToCoda}, {"fine", &s.Fine}, {"daCapo", &s.DaCapo}, {"dalSegno", &s.DalSegno},
	}
}

func withSigns(section *element, s catalog.Signs) *element {
	for _, sign := range flagSigns(&s) {
		if *sign.set {
			section.with(sign.name, "true")
		}
	}
	if s.Ending != 0 {
		section.with("ending", whole(s.Ending))
	}
	if s.Repeats != 0 {
		section.with("repeats", whole(s.Repeats))
	}
	return section
}

func (r *reading) signs(section *element) catalog.Signs {
	s := catalog.Signs{Ending: int(r.numberIn(section, "ending")), Repeats: int(r.numberIn(section, "repeats"))}
	for _, sign := range flagSigns(&s) {
		switch text := strings.TrimSpace(section.take(sign.name)); text {
		case "true", "1":
			*sign.set = true
		case "false", "0", "":
		default:
			r.fault(section, "%s in <Section> is %q, and must be true or false", sign.name, abridged(text))
		}
	}
	return s
}
