package mapping

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/words"
)

var thesauri = map[byte]string{'0': "LCSH", '1': "CYAC", '2': "MeSH", '5': "CSH", '6': "RVM"}

func (m mapper) subjects() (all []catalog.SourcedText) {
	for _, field := range m.withVernacular("600", "610", "611", "630", "648", "650", "651", "653", "655") {
		text := trim(field.Join("abcdqtmnprklos"))
		if field.Tag == "653" {
			text = strings.Join(field.Values("a"), "; ")
		}
		for _, subdivision := range field.Values("vxyz") {
			text = appendPart(text, "--", trim(subdivision))
		}
		if text != "" && !slices.ContainsFunc(all, func(s catalog.SourcedText) bool { return s.Text == text }) {
			all = append(all, catalog.SourcedText{Text: text, Source: cmp.Or(field.Get('2'), thesauri[field.Ind2], source(field.Tag))})
		}
	}
	return all
}

// genreOf gives the genre that a heading begins with, such as "Sonatas (Piano)", or "".
func genreOf(text string) string {
	if end := strings.IndexAny(text, "(,."); end > 0 {
		text = text[:end]
	}
	text, _, _ = strings.Cut(text, "--")
	for _, spelling := range []string{text, text + "s", strings.TrimSuffix(text, "y") + "ies"} {
		if genre, known := standardTerms.Find(catalog.Genres, spelling); known {
			return genre
		}
	}
	return ""
}

func (m mapper) genres(subjects []catalog.SourcedText) (genres []string) {
	for _, code := range append(m.First("047").Values("a"), m.fixed[18:20]) {
		if genre, known := catalog.Genres.ByCode(code); known && m.Leader[6] != 'z' {
			genres = distinct.Append(genres, genre)
		}
	}
	for field := range m.All("380") {
		for _, term := range field.Values("a") {
			genres = distinct.Append(genres, cmp.Or(genreOf(term), words.Capitalised(trim(term))))
		}
	}
	for _, subject := range subjects {
		genres = distinct.Append(genres, genreOf(subject.Text))
	}
	return genres
}

var popularGenres = []string{"Popular music", "Jazz", "Rock music", "Folk music", "Blues", "Country music", "Bluegrass music", "Gospel music", "Flamenco"}

func isPopular(genres []string, subjects []catalog.SourcedText) bool {
	return slices.ContainsFunc(genres, func(genre string) bool { return slices.Contains(popularGenres, genre) }) ||
		slices.ContainsFunc(subjects, func(s catalog.SourcedText) bool {
			return phraseOf(s.Text).has("popular ", "jazz ", "folk ", "rock ", "rap ", "soul music ", "reggae ", "world music ")
		})
}

func addInstrument(list []catalog.Instrument, name string, quantity int) []catalog.Instrument {
	if i := slices.IndexFunc(list, func(have catalog.Instrument) bool { return have.Name == name }); i >= 0 {
		list[i].Quantity += max(quantity, 1)
		return list
	}
	return append(list, catalog.Instrument{Name: name, Quantity: max(quantity, 1)})
}

func findInstrument(name string) (term string, known bool) {
	for _, spelling := range []string{name, strings.TrimSuffix(name, "s"), strings.TrimSuffix(name, "es")} {
		if term, known = standardTerms.Find(catalog.Instruments, spelling); known {
			break
		}
	}
	return term, known
}

// media gives the instrumentation in each 382, or else in each 048.
func (m mapper) media() (all [][]catalog.Instrument) {
	for field := range m.All("382") {
		var list []catalog.Instrument
		for i, sub := range field.Subfields {
			if name := trim(sub.Value); name != "" && (sub.Code == 'a' || sub.Code == 'b') {
				count := 1
				if next := field.Subfields[min(i+1, len(field.Subfields)-1)]; next.Code == 'n' || next.Code == 'e' {
					count, _ = strconv.Atoi(trim(next.Value))
				}
				term, _ := findInstrument(name)
				list = addInstrument(list, cmp.Or(term, words.Capitalised(name)), count)
			}
		}
		all = append(all, list)
	}
	if len(all) > 0 {
		return all
	}
	for field := range m.All("048") {
		var list []catalog.Instrument
		for _, code := range field.Values("ab") {
			if name, known := catalog.Instruments.ByCode(code[:min(2, len(code))]); known {
				count, _ := strconv.Atoi(code[2:])
				if strings.HasSuffix(strings.ToLower(name), "chorus") || code[0] == 'o' {
					count = 1 // the number is of its parts
				}
				list = addInstrument(list, name, count)
			}
		}
		all = append(all, list)
	}
	return all
}

// standardMedia has what uniform titles leave unsaid, by their form and medium.
var standardMedia = map[string]string{
	"Symphonies, ":             "orchestra",
	"Quartets, string":         "violins (2), viola, cello",
	"Trios, strings":           "violin, viola, cello",
	"Trios, piano, strings":    "piano, violin, cello",
	"Quartets, strings":        "violins (2), viola, cello",
	"Quartets, piano, strings": "piano, violin, viola, cello",
	"Quintets, piano, strings": "piano, violins (2), viola, cello",
}

// mediumOf reads the medium of a uniform title, such as "violins (2), continuo". It skips what it does not know.
func mediumOf(genre, medium string) (list []catalog.Instrument) {
	medium = cmp.Or(standardMedia[genre+", "+medium], medium)
	for part := range strings.SplitSeq(medium, ",") {
		name, count, _ := strings.Cut(part, "(")
		quantity, _ := strconv.Atoi(strings.Trim(count, ") "))
		if term, known := findInstrument(strings.TrimSpace(name)); known {
			if name = strings.TrimSpace(name); quantity == 0 && strings.HasSuffix(name, "s") && !strings.HasSuffix(term, "s") {
				quantity = 2 // a plural without a count means two
			}
			list = addInstrument(list, term, quantity)
		} else if strings.TrimSpace(name) == "4 hands" && slices.Equal(list, []catalog.Instrument{{Name: "Piano", Quantity: 1}}) {
			list[0].Name = "Piano, four hands"
		}
	}
	if genre == "Concertos" && len(list) > 0 && !phraseOf(medium).has("orchestra", "string", "continuo", "band", "ensemble") {
		list = addInstrument(list, "Orchestra", 1)
	}
	return list
}

func keyOf(text string) string {
	key, _ := standardTerms.Find(catalog.Keys, trim(text))
	return key
}
