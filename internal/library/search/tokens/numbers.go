package tokens

import (
	"strconv"
	"strings"
)

// synonyms makes a table from groups of words. Each word stands for the first of its group.
func synonyms(groups ...string) map[string]string {
	table := map[string]string{}
	for _, group := range groups {
		all := strings.Fields(group)
		for _, spelling := range all {
			table[spelling] = all[0]
		}
	}
	return table
}

func set(list string) map[string]bool {
	members := map[string]bool{}
	for member := range strings.FieldsSeq(list) {
		members[member] = true
	}
	return members
}

// serial is the series of a number that counts works of one kind, as in "no. 7".
const serial = "no"

var (
	// series has the words that say what a number counts. After any other word a number is found by itself.
	series = synonyms(serial+" nos nr nrs n num number numbers nummer numero", "op opus opp oeuvre", "k kv kochel koechel",
		"d", "s", "l", "h", "z", "bwv", "buxwv", "hwv", "swv", "twv", "wwv", "rv", "woo", "wq", "sz", "kk", "wab", "trv")
	ordinalEndings = set("st nd rd th")
	ordinals       = func() map[string]string {
		table := map[string]string{}
		for i, name := range strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth") {
			table[name] = strconv.Itoa(i + 1)
		}
		return table
	}()
)

// number is a number and its series, which is empty if it stands alone. It is written in some words.
type number struct {
	series, value string
	words         int
}

// token gives the number in its series. Alone it is taken for a serial number, as in "Symphony 7".
func (n number) token() string {
	if n.series == "" {
		return phrase + serial + n.value
	}
	return phrase + n.series + n.value
}

// counts tells a work's number from a year or a publisher's number.
func (n number) counts() bool { return len(n.value) <= 3 || n.series != "" && n.series != serial }

// numberAt reads "7", "7th", "no. 7" or "K. 331". It has no words if there is none.
func (s sentence) numberAt(i int) number {
	first, second := s.at(i), s.at(i+1)
	switch {
	case first.isNumber() && second.after == 0 && ordinalEndings[second.text]:
		return number{serial, first.value(), 2}
	case first.isNumber():
		return number{"", first.value(), 1}
	case first.text == "k" && second.text == "v" && s.at(i+2).isNumber():
		return number{"k", s.at(i + 2).value(), 3}
	case !second.isNumber() || series[first.text] == "":
		return number{}
	case first.afterApostrophe(), first.text == "d" && s.at(i-1).text == "in": // "Beethoven's 9th", "in D, 1806"
		return number{}
	}
	n := number{series[first.text], second.value(), 2}
	if third := s.at(i + 2); third.after == 0 && ordinalEndings[third.text] {
		return number{}
	}
	return n
}

// asides may stand between a series and its number, and are often left out.
var asides = set("anh anhang posth post")

// impliedAt gives the numbers of a series that a text means without putting them next to its
// name: the 114 of "BWV Anh. 114", the 73 of "op. 68, 73", and all of "BWV 1046-51".
func (s sentence) impliedAt(i int) (implied []number) {
	const longestRange = 60
	name, last := series[s[i].text], -1
	if name == "" || s[i].afterApostrophe() {
		return nil
	}
	if i++; asides[s.at(i).text] {
		i++
	}
	for ; s.at(i).isNumber(); i++ {
		digits := s[i].value()
		ranges := last >= 0 && (s[i].after == '-' || s[i].after == '–')
		if before := strconv.Itoa(last); ranges && len(digits) < len(before) {
			digits = before[:len(before)-len(digits)] + digits
		}
		value, err := strconv.Atoi(digits)
		if err != nil || value <= last {
			break
		}
		first := value
		if ranges && value-last <= longestRange {
			first = last + 1
		}
		for n := range value - first + 1 {
			implied = append(implied, number{series: name, value: strconv.Itoa(first + n)})
		}
		last = value
	}
	return implied
}

// codeAt reads the digits of an ISBN, ISMN or EAN, which are written with or without hyphens.
func (s sentence) codeAt(i int) (digits string, words int) {
	const shortest = 9
	for s.at(i+words).isNumber() && (words == 0 || s.at(i+words).after == '-') {
		digits += s[i+words].text
		words++
	}
	if words < 3 || len(digits) < shortest {
		return "", 0
	}
	return word{text: digits}.value(), words
}
