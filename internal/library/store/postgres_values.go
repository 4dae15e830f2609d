package store

import (
	"bytes"
	"reflect"
	"strings"
	"unicode/utf8"
)

// parameter gives what SQLite would store for a Go value, in a form that pgx takes and that
// the caller cannot change while the statement is pending. It also gives about how large that is.
func parameter(arg any) (value any, size int) {
	if blob, is := arg.([]byte); is {
		return bytes.Clone(blob), len(blob)
	}
	switch v := reflect.ValueOf(arg); {
	case v.CanInt():
		return v.Int(), 0
	case v.Kind() == reflect.Bool && v.Bool():
		return int64(1), 0
	case v.Kind() == reflect.Bool:
		return int64(0), 0
	case v.Kind() == reflect.String:
		return escape(v.String()), v.Len()
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.String:
		texts := make([]string, v.Len())
		for i := range texts {
			texts[i] = escape(v.Index(i).String())
		}
		return texts, len(texts)
	case v.Kind() == reflect.Slice:
		numbers := make([]int64, v.Len())
		for i := range numbers {
			numbers[i] = v.Index(i).Int()
		}
		return numbers, len(numbers)
	}
	return arg, 0
}

// SQLite keeps any bytes as text, and PostgreSQL refuses NUL and what is not UTF-8. Each such byte is stored
// as one of 256 private-use characters, and so is each byte of a real one of those, which makes it reversible.
const (
	firstStandIn = 0x10FE00
	lastStandIn  = firstStandIn + 0xFF
	// standInLead begins the UTF-8 of all of them.
	standInLead = "\xF4\x8F"
)

func escape(text string) string {
	if utf8.ValidString(text) && !strings.Contains(text, "\x00") && !strings.Contains(text, standInLead) {
		return text
	}
	var escaped strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == 0 || r == utf8.RuneError && size == 1 || r >= firstStandIn && r <= lastStandIn {
			for _, b := range []byte(text[:size]) {
				escaped.WriteRune(firstStandIn + rune(b))
			}
		} else {
			escaped.WriteString(text[:size])
		}
		text = text[size:]
	}
	return escaped.String()
}

func unescape(escaped []byte) []byte {
	text := make([]byte, 0, len(escaped))
	for _, r := range string(escaped) {
		if r >= firstStandIn && r <= lastStandIn {
			text = append(text, byte(r-firstStandIn))
		} else {
			text = utf8.AppendRune(text, r)
		}
	}
	return text
}
