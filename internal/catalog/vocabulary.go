package catalog

import (
	"embed"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Vocabulary names a list of descriptors. Its standard terms are the lines of
// vocabularies/NAME.tsv, each followed by its MARC codes and other spellings.
type Vocabulary string

// The vocabularies that a librarian can extend.
const (
	Roles                  Vocabulary = "roles"
	Instruments            Vocabulary = "instruments"
	Genres                 Vocabulary = "genres"
	Keys                   Vocabulary = "keys"
	Languages              Vocabulary = "languages"
	DocumentFormats        Vocabulary = "document-formats"
	Notations              Vocabulary = "notations"
	SectionTypes           Vocabulary = "section-types"
	Relations              Vocabulary = "work-relations"
	DateTypes              Vocabulary = "date-types"
	AuthorityNoteTypes     Vocabulary = "authority-note-types"
	BibliographicNoteTypes Vocabulary = "bibliographic-note-types"
	Locations              Vocabulary = "locations"
	Conditions             Vocabulary = "conditions"
	HoldingStatuses        Vocabulary = "holding-statuses"
	Statuses               Vocabulary = "record-statuses"
)

// The vocabularies that are fixed, because the program acts on each term.
const (
	ContributorKinds Vocabulary = "contributor-types"
	WorkKinds        Vocabulary = "work-types"
	DocumentTypes    Vocabulary = "document-types"
	BindingLevels    Vocabulary = "binding-levels"
	PublicDomains    Vocabulary = "public-domain-states"
	Parties          Vocabulary = "copyright-parties"
	ActionKinds      Vocabulary = "rights-action-kinds"
	ActionTypes      Vocabulary = "rights-action-types"
	Bases            Vocabulary = "rights-bases"
	SubjectTypes     Vocabulary = "subject-types"
	Shapes           Vocabulary = "shapes"
	ReferenceSystems Vocabulary = "reference-systems"
)

// Extensible lists the vocabularies that a librarian can extend.
var Extensible = []Vocabulary{
	Roles, Instruments, Genres, Keys, Languages, DocumentFormats, Notations, SectionTypes, Relations, DateTypes,
	AuthorityNoteTypes, BibliographicNoteTypes, Locations, Conditions, HoldingStatuses, Statuses,
}

var fixed = map[Vocabulary][]string{
	ContributorKinds: {string(Person), string(Group)},
	WorkKinds:        {string(Single), string(Collective)},
	DocumentTypes:    {string(Sound), string(Score), "Video", "Text"},
	BindingLevels:    {string(OutlineLevel), string(MeasureLevel)},
	PublicDomains:    {string(UnknownDomain), string(KnownPublicDomain), string(KnownNotPublicDomain)},
	Parties:          {string(FirstParty), string(ThirdParty)},
	ActionKinds:      {string(Permission), string(Restriction)},
	ActionTypes:      {string(Display), string(Replicate), string(Migrate), string(Modify)},
	Bases:            {string(ByCopyright), string(ByLicence), string(ByStatute), string(ByOtherRight)},
	SubjectTypes:     subjectTypes,
	Shapes:           {string(Point), string(Line), string(Polygon)},
	ReferenceSystems: {"WGS84", "WGS72", "WGS66"},
}

// Fixed reports whether no term can be added.
func (v Vocabulary) Fixed() bool { return !slices.Contains(Extensible, v) }

// Noun gives the vocabulary's name as a sentence would have it.
func (v Vocabulary) Noun() string { return strings.ReplaceAll(string(v), "-", " ") }

//go:embed vocabularies/*.tsv
var vocabularyFiles embed.FS

type standardTerms struct {
	inOrder            []string
	bySpelling, byCode map[string]string
}

var standard = sync.OnceValue(func() map[Vocabulary]standardTerms {
	all := map[Vocabulary]standardTerms{}
	load := func(v Vocabulary, lines []string) {
		terms := standardTerms{bySpelling: map[string]string{}, byCode: map[string]string{}}
		for _, line := range lines {
			columns := append(strings.Split(line, "\t"), "")
			terms.inOrder = append(terms.inOrder, columns[0])
			for _, code := range strings.Fields(columns[1]) {
				terms.byCode[code] = columns[0]
			}
			for _, spelling := range append(columns[2:], columns[0]) {
				terms.bySpelling[v.fold(spelling)] = columns[0]
			}
			terms.bySpelling[columns[0]] = columns[0] // which spares most look-ups the folding
		}
		delete(terms.bySpelling, "")
		all[v] = terms
	}
	for v, terms := range fixed {
		load(v, terms)
	}
	for _, v := range Extensible {
		content, _ := vocabularyFiles.ReadFile("vocabularies/" + string(v) + ".tsv") // a test reads them all
		load(v, strings.FieldsFunc(string(content), func(r rune) bool { return r == '\n' || r == '\r' }))
	}
	return all
})

var spelledKey = regexp.MustCompile(`^([a-g])[ -]?(?:(b|♭|flat)|(#|♯|sharp))( |$)`)

func (v Vocabulary) fold(term string) string {
	term = strings.ToLower(squeezed(term))
	if v != Keys {
		return term
	}
	match := spelledKey.FindStringSubmatch(term)
	if match == nil {
		return term
	}
	sign := "♭"
	if match[3] != "" {
		sign = "♯"
	}
	return match[1] + sign + match[4] + term[len(match[0]):]
}

// Standard gives the terms that every library has. The caller must not change them.
func (v Vocabulary) Standard() []string { return standard()[v].inOrder }

// ByCode gives the term for a MARC code: a relator, a language, an instrument of field 048 or a form of field 047.
func (v Vocabulary) ByCode(code string) (term string, known bool) {
	term, known = standard()[v].byCode[strings.ToLower(code)]
	return term, known
}

// Terms holds what a library has added to the vocabularies. It may be nil.
type Terms map[Vocabulary][]string

// In gives a whole vocabulary: the standard terms, then the library's own.
func (t Terms) In(v Vocabulary) []string { return slices.Concat(v.Standard(), t[v]) }

// Find gives the term that a text spells, in any case. "Bb major" is "B♭ major", and "violoncello" is "Cello".
func (t Terms) Find(v Vocabulary, text string) (term string, known bool) {
	if term, known = standard()[v].bySpelling[text]; known {
		return term, true
	}
	folded := v.fold(text)
	if term, known = standard()[v].bySpelling[folded]; known {
		return term, true
	}
	for _, term := range t[v] {
		if term == text || v.fold(term) == folded {
			return term, true
		}
	}
	return "", false
}
