package marc8

import (
	_ "embed" // the table
	"sort"
)

// table is searched where it lies, so a program that reads no MARC-8 pays nothing for it.
// It is made by ./gen. Its entries are sorted: a byte for the set, three for the code without
// their high bits, and three for the code point, of which the top bit marks a combining character.
// The second half of a double diacritic has the code point 0.
//
//go:embed table.bin
var table string

const (
	keySize   = 4
	entrySize = 7
)

// set is the final byte of the escape sequence that selects a character set.
type set byte

const (
	ascii set = 'B'
	ansel set = 'E'
	eacc  set = '1'
)

func (s set) width() int {
	if s == eacc {
		return 3
	}
	return 1
}

type character struct {
	rune
	combining bool
}

func (s set) find(code string) (c character, known bool) {
	key := [keySize]byte{byte(s)}
	for i := range len(code) {
		key[keySize-len(code)+i] = code[i] & 0x7F
	}
	at := entrySize * sort.Search(len(table)/entrySize, func(i int) bool { return table[i*entrySize:][:keySize] >= string(key[:]) })
	if at == len(table) || table[at:][:keySize] != string(key[:]) {
		return c, false
	}
	value := table[at+keySize:]
	return character{rune(value[0]&0x7F)<<16 | rune(value[1])<<8 | rune(value[2]), value[0] >= 0x80}, true
}
