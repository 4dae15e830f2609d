package tokens_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/library/search/tokens"
)

func finds(typed, text string, style tokens.Style, unfinished bool) bool {
	wants, indexed := tokens.Query(typed, style, unfinished), tokens.Index(text, style)
	return len(wants) > 0 && !slices.ContainsFunc(wants, func(want tokens.Want) bool {
		return !slices.ContainsFunc(want.Patterns, func(p tokens.Pattern) bool { return slices.ContainsFunc(indexed, p.Admits) })
	})
}

func TestWhatStudentsType(t *testing.T) {
	for _, test := range []struct {
		text         string
		style        tokens.Style
		found, never string
	}{
		{"Symphonies, no. 7, op. 92, A major", tokens.Prose,
			"symphony 7|Symphony No.7|symphony #7|sinfonie nr. 7|symphony № 7|symphony n° 7|7th symphony|seventh symphony|symphony 07|" +
				"op.92|opus 92|Op92|92|symphony in A major|a maj|A-Dur|la majeur|sym|symphoni|(op. 92)|\"symphony\" -7*",
			"symphony 9|op. 9|op. 7|no. 92|a minor|A flat major|symphony OR sonata|phony"},
		{"Bohème", tokens.Prose, "la boheme|La Bohème|a boheme", "la"},
		{"Arlésienne", tokens.Prose, "l'arlesienne|L’Arlésienne", ""},
		{"Quartets, violins (2), viola, cello, no. 14", tokens.Prose, "string quartet|quartet for strings", "wind quartet"},
		{"Trios, piano, violin, cello", tokens.Prose, "piano trio", "string trio"},
		{"Symphony #7", tokens.Prose, "symphonies no. 7|seventh", "op. 7"},
		{"Seventh Symphony", tokens.Prose, "symphony 7|symphony no 7", "symphony 8"},
		{"Sonatas, piano, K. 331, A major", tokens.Prose, "K331|K. 331|k 331|KV 331|K.V. 331|Köchel 331|piano sonata|sonata for pianoforte", "K. 33|BWV 331|op. 331"},
		{"Minuet, BWV Anh. 114", tokens.Prose, "bwv 114|BWV Anh. 114|anh114", "op. 114"},
		{"Concertos, BWV 1046-51", tokens.Prose, "bwv 1046|bwv 1048|bwv 1051|BWV 1046-51", "bwv 1052|bwv 51"},
		{"Symphonies nos. 5–8, op. 67, 92", tokens.Prose, "symphony 7|no. 8|op. 92", "symphony 9|op. 68"},
		{"Waltzes (12)", tokens.Prose, "12 waltzes", "waltz no. 12"},
		{"Sonate KV331", tokens.Prose, "sonata K. 331", ""},
		{"Concerto in B♭ major, BWV1051", tokens.Prose, "Bb|B-flat|B♭|b flat|bflat|bb major|B-Dur|si bémol majeur|b fl|bwv 1051|concerti", "B major|B#|Eb|Bb minor"},
		{"Trio in Bb", tokens.Prose, "B♭|b-flat|trios", "B sharp"},
		{"Quartet in B-flat minor", tokens.Prose, "Bb|b♭ min|b-moll", "h-moll"},
		{"Prelude in C♯ minor", tokens.Prose, "C#|c# minor|C sharp|cis-moll|preludes", "C minor|Cb"},
		{"Messe h-Moll", tokens.Prose, "mass in b minor", "B flat minor"},
		{"BBC sessions", tokens.Prose, "bb|BB", "Bb|B-flat"},
		{"Abbado in Berlin", tokens.Prose, "Ab", "A♭"},
		{"Sonatas, D. 960", tokens.Prose, "D960|d 960", "d major"},
		{"Suites, violoncello", tokens.Prose, "cello suite", ""},
		{"Gymnopédies", tokens.Prose, "gymnopedie", ""},
		{"Waltzes", tokens.Prose, "waltz|valse", ""},
		{"Don't get around much anymore", tokens.Prose, "dont|don't|don’t get", ""},
		{"Prélude à l'après-midi d'un faune", tokens.Prose, "apres midi|l'apres|lapres", ""},
		{"The Planets, by Holst", tokens.Prose, "Holst's planets|the|planet", ""},
		{"9780486298566", tokens.Prose, "978-0-486-29856-6", "978-0-486-29856-7"},
		{"979-0-2600-0043-8", tokens.Prose, "9790260000438", ""},
		{"春の海", tokens.Prose, "春|の海", "山"},
		{"Dvořák, Antonín", tokens.Names, "dvorak|DVOŘÁK|antonin dvor|Dvor\u030ca\u0301k", "dvorac"},
		{"Lutosławski", tokens.Names, "lutoslawski", ""},
		{"Schönberg", tokens.Names, "schonberg|schoenberg", ""},
		{"Haendel", tokens.Names, "händel", ""},
		{"Prokofʹev, Sergeĭ", tokens.Names, "prokofev sergei", ""},
		{"Чайковский", tokens.Names, "чайков", ""},
		{"Byrd, William", tokens.Names, "will", "williams"},
		{"A minor", tokens.KeyName, "a|minor|a min", "Ab|A major"},
		{"A♭ major", tokens.KeyName, "Ab|a flat|major", "a|A major"},
	} {
		for typed := range strings.SplitSeq(test.found, "|") {
			assert.True(t, finds(typed, test.text, test.style, false), "%q should find %q", typed, test.text)
		}
		for typed := range strings.SplitSeq(test.never, "|") {
			assert.False(t, finds(typed, test.text, test.style, false), "%q should not find %q", typed, test.text)
		}
	}
}

func TestOnlyTheLastNumberOfAnUnfinishedTextIsAStart(t *testing.T) {
	const text = "Preludes, no. 12, BWV 846"
	assert.True(t, finds("bwv 84", text, tokens.Prose, true))
	assert.False(t, finds("bwv 84 ", text, tokens.Prose, true))
	assert.False(t, finds("no. 1 bwv 84", text, tokens.Prose, true))
}

func TestDistance(t *testing.T) {
	for other, want := range map[string]int{"brahms": 0, "brhams": 1, "brams": 1, "brahmss": 1, "prahms": 1, "bramhz": 2, "mozart": 3, "": 3} {
		assert.Equal(t, want, min(tokens.Distance([]rune("brahms"), []rune(other), 2), 3), other)
	}
}

func FuzzATextFindsItself(f *testing.F) {
	for _, text := range []string{"", "'s", "#", "op. 27 no. 2 in c# minor", "½ ① Ⅳ ２", "\xff\u0301", "1-2-3456789-0 k v 3rd", "in d 5 's 9th", strings.Repeat("é", 200)} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, style := range []tokens.Style{tokens.Prose, tokens.Names, tokens.KeyName} {
			assert.NotContains(t, tokens.Index(text, style), "")
			if len(tokens.Query(text, style, false)) > 0 {
				assert.True(t, finds(text, text, style, false), "%q", text)
			}
		}
	})
}
