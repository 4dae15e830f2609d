package heading

import (
	"strings"
	"sync"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// wordClass is the part that a word plays in a title.
type wordClass int

const (
	distinctive wordClass = iota
	form
	pluralForm
	medium
	// gathering words make a collective title: "Piano music", "Works", "Selections".
	gathering
	connective
	serial
	opus
	// thematic words name a thematic catalogue, whose number alone identifies a work.
	thematic
)

type word struct {
	class wordClass
	// usual is the one spelling of the word's synonyms.
	usual string
}

const (
	// Each has a singular and its plural, then any other singulars.
	irregularForms = `symphony,symphonies,sinfonie,symphonie concerto,concerti,konzert sonata,sonaten,sonate fantasia,fantasien,fantasie
		rhapsody,rhapsodies study,studies mass,masses march,marches waltz,waltzes chorus,choruses lied,lieder stuck,stucke
		divertimento,divertimenti quartet,quartette,quartett,quatuor quintet,quintette,quintett melody,melodies elegy,elegies`
	regularForms = `adagio allegro andante anthem aria bagatelle ballade ballet canon cantata canzona caprice capriccio carol chaconne
		chanson chorale concertino concerto dance divertimento duet duo etude fanfare fantasia fugue hymn impromptu intermezzo
		madrigal mazurka melodie minuet motet movement musical nocturne nonet octet opera operetta oratorio overture partita
		piece polka polonaise prelude psalm quartet quintet rag ricercar romance rondo scherzo septet serenade sextet
		sinfonia sonata sonatina song suite toccata trio variation`
	otherMedia = `string instrument instrumental vocal choral orchestral keyboard wind woodwind electronic hand hands solo
		unaccompanied acc accompaniment grossi grosso player mixed`
)

var lexicon = sync.OnceValue(func() map[string]word {
	all := map[string]word{}
	add := func(class wordClass, groups string) {
		for group := range strings.FieldsSeq(groups) {
			synonyms := strings.Split(group, ",")
			for _, spelling := range synonyms {
				all[spelling] = word{class, synonyms[0]}
			}
		}
	}
	for _, name := range words.Split(strings.Join(catalog.Instruments.Standard(), " ") + " " + otherMedia) {
		if len(name) > 1 {
			name = strings.TrimSuffix(name, "s")
			add(medium, name+","+name+"s")
		}
	}
	add(medium, "cello,cellos,violoncello,violoncellos piano,pianoforte")
	add(gathering, "music works selections chamber complete incidental")
	add(connective, "and for in with the of fur und pour et")
	add(serial, "no,nos,nr,number")
	add(opus, "op,opus woo")
	add(thematic, "k,kv bwv hwv rv buxwv swv twv wwv sz bb h,hob d s wq z")
	for name := range strings.FieldsSeq(regularForms) {
		all[name], all[name+"s"] = word{form, name}, word{pluralForm, name}
	}
	add(form, irregularForms)
	for group := range strings.FieldsSeq(irregularForms) {
		spellings := strings.Split(group, ",")
		all[spellings[1]] = word{pluralForm, spellings[0]}
	}
	return all
})

// Medium reports whether a folded word names an instrument, a voice or an ensemble.
func Medium(folded string) bool { return lexicon()[folded].class == medium }
