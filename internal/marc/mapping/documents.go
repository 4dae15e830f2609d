package mapping

import (
	"cmp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
)

// scoreFormats has those of 008/20.
var scoreFormats = map[byte]string{
	'a': "Full Score", 'l': "Full Score", 'b': "Study Score", 'd': "Vocal Score", 'h': "Vocal Score", 'k': "Vocal Score",
	'c': "Reduced Score", 'e': "Reduced Score", 'g': "Reduced Score", 'i': "Reduced Score", 'j': "Reduced Score",
}

func (b *bibliographic) documents() []catalog.DocumentInfo {
	var parts []string
	for field := range b.All("300", "305") {
		parts = append(parts, spacedMarks.Replace(trim(field.Join("3abcdefg"))))
	}
	physical := strings.Join(parts, "; ")
	if b.sound {
		said := phraseOf(physical + " " + b.First("338").Get('a') + " " + b.First("344").Join("ac") + " " + b.First("347").Join("b"))
		return []catalog.DocumentInfo{{Type: catalog.Sound, Format: cmp.Or(b.codedCarrier(), carrier(said)), PhysicalDescription: physical}}
	}
	documents := []catalog.DocumentInfo{{Type: catalog.Score, Format: b.scoreFormat(), PhysicalDescription: physical}}
	if with := b.First("300").Get('e'); phraseOf(with).has("sound ", "audio", "cd ", "cds ", "compact disc") {
		documents = append(documents, catalog.DocumentInfo{Type: catalog.Sound, Format: carrier(phraseOf(with)), PhysicalDescription: trim(with)})
	}
	return documents
}

// codedCarrier reads field 007.
func (b *bibliographic) codedCarrier() (format string) {
	for field := range b.All("007") {
		switch code := field.Value + "    "; {
		case code[:2] == "cr" || code[:2] == "sr":
			return "Audio File"
		case code[0] != 's':
		case among(code[1], "gst"):
			format = cmp.Or(format, "Tape")
		case code[1] == 'd':
			format = cmp.Or(format, map[byte]string{'f': "CD", 'b': "LP", 'a': "Disc", 'c': "Disc", 'd': "Disc"}[code[3]])
		}
	}
	return format
}

func carrier(said phrase) string {
	switch {
	case said.has("online ", "audio file", "sound file", "streaming "):
		return "Audio File"
	case said.has("cassette", "audiocassette", "tape", "audiotape", "reel", "cartridge"):
		return "Tape"
	case said.has("33 1 3 ", "lp "):
		return "LP"
	case said.has("cd ", "cds ", "compact ", "4 3 4 ", "digital "):
		return "CD"
	case said.has("disc", "rpm "):
		return "Disc"
	}
	return ""
}

func (b *bibliographic) scoreFormat() string {
	said := phraseOf(b.First("300").Get('a') + " " + b.First("348").Get('a') + " " + b.First("254").Get('a'))
	for _, subject := range b.subjects {
		if strings.Contains(subject.Text, "Facsimiles") {
			return "Facsimile"
		}
	}
	switch {
	case b.Leader[6] == 'd':
		return "Manuscript"
	case said.has("vocal score", "chorus score"):
		return "Vocal Score"
	case said.has("miniature ", "study score"):
		return "Study Score"
	case scoreFormats[b.fixed[20]] != "":
		return scoreFormats[b.fixed[20]]
	case said.has("condensed ", "piano score", "close score"):
		return "Reduced Score"
	case said.has("score"):
		return "Full Score"
	case said.has("part ", "parts "):
		return "Parts"
	}
	return ""
}

func (b *bibliographic) notation() string {
	var said string
	for field := range b.All("546", "348") {
		said += " " + field.Join("bc")
	}
	for _, kind := range [][2]string{
		{"staff", "Modern Staff"}, {"tablature", "Tablature"}, {"mensural", "Mensural"}, {"neum", "Neumes"},
		{"graphic", "Graphic"}, {"sol-fa", "Tonic Sol-fa"}, {"braille", "Braille"},
	} {
		if strings.Contains(strings.ToLower(said), kind[0]) {
			return kind[1]
		}
	}
	return ""
}

// wordsContext is where the language of the words that are sung is used.
func (b *bibliographic) wordsContext() string {
	if b.sound {
		return "Performance"
	}
	return "Lyrics"
}

func (b *bibliographic) languages() (uses []catalog.LanguageUse) {
	add := func(codes, context string) {
		// Older records run their codes together.
		for codes = strings.ReplaceAll(codes, " ", ""); len(codes) >= 3; codes = codes[3:] {
			if language, known := catalog.Languages.ByCode(codes[:3]); known && !slices.Contains([]string{"zxx", "und", "mul"}, codes[:3]) {
				uses = distinct.Append(uses, catalog.LanguageUse{Language: language, Context: context})
			}
		}
	}
	contexts := map[byte]string{'a': b.wordsContext(), 'd': b.wordsContext(), 'b': "Summary", 'e': "Libretto", 'g': "Program notes", 'h': "Original text"}
	add(b.fixed[35:38], b.wordsContext())
	for field := range b.All("041") {
		for _, sub := range field.Subfields {
			if context := contexts[sub.Code]; context != "" && field.Ind2 != '7' {
				add(sub.Value, context)
			}
		}
	}
	return uses
}
