package textfile

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A reading is one way to take undeclared bytes. Its fit says, from 0 to 1, how
// like a real word a run of letters is, which has at least one beyond ASCII.
type reading struct {
	page CodePage
	fit  func(word []rune) float64
}

// readings has the likelier first, since that wins a tie.
var readings = []reading{
	{Western, latin("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñ", "àèéìíòóùúïüç", "áàâãçéêíóôõúü", "æøåé", "åäöéšž", "áðéíóúýþæö")},
	{"windows-1250", latin("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüß")},
	{"windows-1251", script(unicode.Cyrillic, "оеаинтсрвлкмдпуяі")},
	{"koi8-r", script(unicode.Cyrillic, "оеаинтсрвлкмдпуя")},
	{"windows-1253", script(unicode.Greek, "αάοόιίεέτσςνηήυύρπκμλ")},
	// The ranges are the first bytes of each standard's everyday characters.
	{"shift_jis", wide("shift_jis", "", 0x40, [2]byte{0x81, 0x83}, [2]byte{0x88, 0x98})},
	{"euc-kr", wide("euc-kr", frequentHangul, 0xA1, [2]byte{0xB0, 0xC8})},
	{"gbk", wide("gbk", frequentHanzi+frequentSimplified, 0xA1, [2]byte{0xB0, 0xD7})},
	{"big5", wide("big5", frequentHanzi+frequentTraditional, 0x40, [2]byte{0xA4, 0xC6})},
}

// GuessCodePage gives the code page in which data makes the most plausible words.
// A few letters can fit several, and then Western wins.
func GuessCodePage(data string) CodePage {
	const enough = 64 << 10
	data = data[:min(len(data), enough)]
	best, bestScore := Western, 0.0
	for _, r := range readings {
		if score := r.score(r.page.Text(data)); score > bestScore+1e-9 {
			best, bestScore = r.page, score
		}
	}
	return best
}

// score is the mean fit of the characters beyond ASCII.
func (r reading) score(text string) float64 {
	const punctuation = "‘’‚“”„«»‹›–—…•·°ºª©®™№§¡¿´\u00A0\u3000、。，・：！？（）「」『』《》～"
	var sum, count float64
	for word := range strings.FieldsFuncSeq(text, func(c rune) bool {
		return c < utf8.RuneSelf && !unicode.IsLetter(c) || strings.ContainsRune(punctuation, c)
	}) {
		letters := []rune(word)
		if n := float64(len(letters) - countFunc(letters, isASCII)); n > 0 {
			sum, count = sum+n*r.fit(letters), count+n
		}
	}
	if count == 0 { // there is only punctuation
		return 1
	}
	return sum / count
}

// latin fits a word whose accents all belong to one language, among plain letters.
func latin(alphabets ...string) func([]rune) float64 {
	return func(word []rune) float64 {
		spells := func(alphabet string) bool {
			return !slices.ContainsFunc(word, func(c rune) bool { return !isASCII(c) && !strings.ContainsRune(alphabet, unicode.ToLower(c)) })
		}
		if !slices.ContainsFunc(alphabets, spells) || len(word) > 1 && !slices.ContainsFunc(word, isASCII) {
			return 0
		}
		return caseFit(word)
	}
}

// script fits a word wholly of one script, the better the more of its letters are frequent ones.
func script(letters *unicode.RangeTable, frequent string) func([]rune) float64 {
	return func(word []rune) float64 {
		if slices.ContainsFunc(word, func(c rune) bool { return !unicode.Is(letters, c) || !unicode.IsLetter(c) }) {
			return 0
		}
		usual := countFunc(word, func(c rune) bool { return strings.ContainsRune(frequent, unicode.ToLower(c)) })
		return caseFit(word) * (0.5 + 0.5*float64(usual)/float64(len(word)))
	}
}

// caseFit doubts capitals within a word, which is how one code page looks in another.
func caseFit(word []rune) float64 {
	switch {
	case !slices.ContainsFunc(word[1:], unicode.IsUpper):
		return 1
	case !slices.ContainsFunc(word, unicode.IsLower):
		return 0.8
	}
	return 0.3
}

// wide fits a run of everyday two-byte characters. One amid plain letters is more likely an accent misread.
// Korean and Chinese use the same bytes for these, so only the frequent characters, if any are given, tell them apart.
func wide(page CodePage, frequent string, lowestSecond byte, firsts ...[2]byte) func([]rune) float64 {
	return func(word []rune) float64 {
		plain := countFunc(word, isASCII)
		everyday := countFunc(word, func(c rune) bool {
			b := page.bytes(c)
			return len(b) == 2 && b[1] >= lowestSecond && slices.ContainsFunc(firsts, func(r [2]byte) bool { return r[0] <= b[0] && b[0] <= r[1] })
		})
		const doubt = 0.1
		unusual := countFunc(word, func(c rune) bool { return frequent != "" && !isASCII(c) && !strings.ContainsRune(frequent, c) })
		fit := max(float64(everyday)-doubt*float64(unusual), 0) / float64(len(word)-plain)
		if plain > 0 {
			return fit / 2
		}
		return fit
	}
}

func isASCII(c rune) bool { return c < utf8.RuneSelf }

func countFunc(word []rune, counts func(rune) bool) (n int) {
	for _, c := range word {
		if counts(c) {
			n++
		}
	}
	return n
}
