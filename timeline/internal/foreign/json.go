package foreign

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"reprise/internal/textfile"
	"reprise/timeline"
)

// ReadJSON decodes a file in any common encoding. Its errors name the line.
func ReadJSON[Value any](r io.Reader) (value Value, err error) {
	text, err := textfile.Read(r)
	if err != nil {
		return value, err
	}
	lineAt := func(offset int64) int { return 1 + strings.Count(text[:min(max(int(offset)-1, 0), len(text))], "\n") }
	if at, found := tooDeep(text); found {
		return value, textfile.Errorf(lineAt(at), "values are nested deeper than the limit of %d", textfile.MaxDepth)
	}
	err = json.Unmarshal([]byte(text), &value)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return value, textfile.Errorf(lineAt(syntax.Offset), "%s", strings.Replace(syntax.Error(), "unexpected end of JSON input", "the file is cut short", 1))
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return value, textfile.Errorf(lineAt(wrong.Offset), "%q holds the wrong kind of value (%s)", wrong.Field, wrong.Value)
	}
	return value, err
}

// tooDeep counts objects and arrays apart, since one level of a tree takes one of each.
func tooDeep(text string) (at int64, found bool) {
	objects, arrays, quoted := 0, 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{':
			objects++
		case c == '}':
			objects--
		case c == '[':
			arrays++
		case c == ']':
			arrays--
		}
		if max(objects, arrays) > textfile.MaxDepth {
			return int64(i), true
		}
	}
	return 0, false
}

// Loose is a JSON value that programs write in several shapes. It is kept as it
// came, so that a shape that is not understood does not fail the whole file.
type Loose struct{ json.RawMessage }

// Text gives a string's content, or a number's digits, and otherwise nothing.
func (l Loose) Text() string {
	if text, ok := As[string](l); ok {
		return text
	}
	number, _ := As[json.Number](l)
	return number.String()
}

// As decodes a loose value, and reports whether it has that shape.
func As[Value any](l Loose) (value Value, ok bool) {
	err := json.Unmarshal(l.RawMessage, &value)
	return value, err == nil && !bytes.Equal(l.RawMessage, []byte("null"))
}

// AsList decodes an array, or one value in place of an array.
func AsList[Value any](l Loose) []Value {
	if list, ok := As[[]Value](l); ok {
		return list
	}
	if one, ok := As[Value](l); ok {
		return []Value{one}
	}
	return nil
}

// Time reads a number of seconds, quoted or not.
func (l Loose) Time() (timeline.Offset, error) {
	if l.Text() == "" {
		return 0, errors.New("a time is missing")
	}
	return ParseTime(l.Text())
}
