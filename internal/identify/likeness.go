package identify

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// alike is the least likeness at which two titles are taken for one.
const alike = 0.5

var (
	fillers = strings.Fields("the a an in for of and from no nr op opus der die das fur und le la les de du pour et il per major minor dur moll")
	keyName = regexp.MustCompile(`\bin ([A-G])[b#]?\b|\b([A-G])(?:[b#♭♯]|[ -]flat|[ -]sharp)? (?i:major|minor)`)
	// leadingNumber is that of a track or a movement.
	leadingNumber = regexp.MustCompile(`^(?:(?:No\.|Nr\.) ?)?(?:(\d{1,2})(?:[.):]| [-–]|$)|([IVX]+)(?:[.):]|$| )|(0\d) )\s*`)
)

// stems gives the words that tell a title from others. They are cut short, so that "Symphonies" is "Symphony".
func stems(title string) (stems, numbers []string) {
	const kept = 5
	for _, word := range words.Split(title) {
		switch letters := []rune(word); {
		case unicode.IsDigit(letters[0]):
			numbers = append(numbers, strings.TrimLeft(word, "0"))
		case len(word) > 1 && !slices.Contains(fillers, word): // a letter alone is a key or a catalogue's
			stems = append(stems, string(letters[:min(len(letters), kept)]))
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(stems))), slices.Compact(slices.Sorted(slices.Values(numbers)))
}

func shared(a, b []string) (count int) {
	for _, word := range a {
		if slices.Contains(b, word) {
			count++
		}
	}
	return count
}

// likeness runs from 0 to 1. One title may say more than the other. They are not alike if each has a number
// that the other lacks, as op. 10 no. 3 and op. 10 no. 12 do, or share only a number, or differ in key and share none.
func likeness(a, b string) float64 {
	aStems, aNumbers := stems(a)
	bStems, bNumbers := stems(b)
	numbers := shared(aNumbers, bNumbers)
	both := float64(shared(aStems, bStems) + 2*numbers)
	aAll, bAll := float64(len(aStems)+2*len(aNumbers)), float64(len(bStems)+2*len(bNumbers))
	if both == 0 || numbers < min(len(aNumbers), len(bNumbers)) || both == 2 && numbers == 1 && min(aAll, bAll) > 2 {
		return 0
	}
	if aKey, bKey := keyOf(a), keyOf(b); numbers == 0 && aKey != "" && bKey != "" && aKey != bKey {
		return 0
	}
	return (both/min(aAll, bAll) + both/max(aAll, bAll)) / 2
}

// keyOf gives the letter of the key that a title names, or "".
func keyOf(title string) string {
	if found := keyName.FindStringSubmatch(title); found != nil {
		return found[1] + found[2]
	}
	return ""
}

func bestLikeness(titles []string, title string) (best float64) {
	for _, one := range titles {
		best = max(best, likeness(one, title))
	}
	return best
}

func titlesOf(work *catalog.Work) []string {
	titles := []string{work.UniformTitle.Text}
	for _, title := range work.VariantTitles {
		titles = append(titles, title.Text)
	}
	return titles
}

// cutNumber parts "II. Adagio" into 2 and "Adagio". The number is 0 if there is none.
func cutNumber(label string) (number int, rest string) {
	found := leadingNumber.FindStringSubmatch(label)
	// "I got rhythm" has no number.
	if found == nil || found[0] == "I " && !unicode.IsUpper([]rune(label[2:] + " ")[0]) {
		return 0, label
	}
	number, _ = strconv.Atoi(found[1] + found[3])
	last := 0
	for _, digit := range found[2] {
		value := map[rune]int{'I': 1, 'V': 5, 'X': 10}[digit]
		if number += value; last < value {
			number -= 2 * last
		}
		last = value
	}
	return number, label[len(found[0]):]
}

// romanMark gives the "II" of "II. Adagio", or "".
func romanMark(label string) string {
	if number, _ := cutNumber(label); number > 0 {
		return leadingNumber.FindStringSubmatch(label)[2]
	}
	return ""
}

func withoutNumber(label string) string {
	if _, rest := cutNumber(label); rest != "" {
		return rest
	}
	return label
}

// pairInOrder matches each of n things with one of m, or with -1, so that
// the pairs keep their order and their weights add up to the most.
func pairInOrder(n, m int, weight func(i, j int) float64) []int {
	best := make([][]float64, n+1)
	for i := n; i >= 0; i-- {
		best[i] = make([]float64, m+1)
		for j := m - 1; j >= 0 && i < n; j-- {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+weight(i, j))
		}
	}
	pairs := slices.Repeat([]int{-1}, n)
	for i, j := 0, 0; i < n && j < m; {
		switch w := weight(i, j); {
		case w > 0 && best[i][j] == best[i+1][j+1]+w:
			pairs[i], i, j = j, i+1, j+1
		case best[i][j] == best[i+1][j]:
			i++
		default:
			j++
		}
	}
	return pairs
}

// movementLikeness is 0 unless two labels have like words or one number.
func movementLikeness(a, b string) (weight float64) {
	aNumber, aWords := cutNumber(a)
	bNumber, bWords := cutNumber(b)
	if like := likeness(aWords, bWords); like >= alike {
		weight = like
	}
	if aNumber > 0 && aNumber == bNumber {
		weight += alike
	}
	return weight
}
