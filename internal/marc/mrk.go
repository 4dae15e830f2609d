package marc

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// mrkSource reads MARCMaker text: "=245  10$aTitle", with a backslash for a blank.
type mrkSource struct {
	lines *bufio.Scanner
	line  int
	// held means that the scanner's line begins the next record.
	held bool
}

func newMRKSource(in io.Reader) *mrkSource {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, 2*maxRecordSize)
	lines.Split(splitLines)
	return &mrkSource{lines: lines}
}

// splitLines takes any system's line ends, and cuts a line that is too long for a record.
func splitLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	end := bytes.IndexAny(data, "\r\n")
	switch {
	case end < 0 && (atEOF && len(data) > 0 || len(data) > maxRecordSize):
		return len(data), data, nil
	case end < 0, data[end] == '\r' && end+1 == len(data) && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	}
	return end + 1, data[:end], nil
}

func (s *mrkSource) next() (*Record, error) {
	var fields []string
	var first, size int
	var fault error
	for afterGap := false; s.held || s.lines.Scan(); {
		if !s.held {
			s.line++
		}
		line := strings.ReplaceAll(strings.Trim(s.lines.Text(), "\uFEFF\x1A"), "\u00A0", " ")
		field := strings.TrimLeft(line, " \t")
		tagged := len(field) >= 4 && field[0] == '=' && validTag(field[1:4]) && (len(field) == 4 || field[4] == ' ' || field[4] == '\t')
		// A record may lack its leader, or have it after its control number.
		s.held = tagged && first > 0 && (isLeader(field) && (afterGap || fault != nil || slices.ContainsFunc(fields, isLeader)) ||
			afterGap && isControlNumber(field) && slices.ContainsFunc(fields, isControlNumber))
		if s.held {
			break
		}
		switch size += len(line); {
		case field == "":
		case first == 0 && !tagged:
			size = 0 // a heading above the records
		case size > maxRecordSize:
			fault = errTooLarge
		case tagged:
			fields, first = append(fields, field), cmp.Or(first, s.line)
		case field[0] == '=' && !strings.HasPrefix(field, "= "):
			fault = cmp.Or(fault, fmt.Errorf("line %d does not begin with a tag, such as =245, but with %.12q", s.line, field))
		case !afterGap: // a long field that was folded
			fields[len(fields)-1] = strings.TrimRight(fields[len(fields)-1], " ") + " " + field
		}
		afterGap = field == "" || afterGap && !tagged
	}
	if err := s.lines.Err(); err != nil || first == 0 {
		return nil, cmp.Or(err, io.EOF)
	}
	if fault == nil && !slices.ContainsFunc(fields, isLeader) {
		fault = errNoLeader
	}
	if fault != nil {
		return nil, &BadRecordError{Place{Line: first}, fault}
	}
	record := parseMRK(fields)
	record.Line = first
	return record, nil
}

var errNoLeader = errors.New("it has no leader")

func isLeader(field string) bool { return field[1:4] == "LDR" || field[1:4] == "000" }

func isControlNumber(field string) bool { return field[1:4] == "001" }

func parseMRK(fields []string) *Record {
	record := &Record{}
	for _, line := range fields {
		tag, data := Tag(line[1:4]), line[4:]
		if strings.HasPrefix(data, "  ") {
			data = data[2:]
		} else if data != "" {
			data = data[1:]
		}
		switch {
		case isLeader(line):
			record.Leader = paddedLeader(strings.ReplaceAll(data, `\`, " "))
		case tag.Control():
			record.Fields = append(record.Fields, Field{Tag: tag, Value: strings.ReplaceAll(data, `\`, " ")})
		default:
			record.Fields = append(record.Fields, dataField(tag, data, "$"))
		}
	}
	// Mnemonics stand for MARC-8 codes, so all the text goes by way of MARC-8.
	if toUTF8 := record.encoding(strings.Join(fields, "\n")); toUTF8 != nil {
		record.rewrite(func(data string) string { return withReferences(toUTF8(data)) })
	}
	record.rewrite(expandMnemonics)
	record.decodeMARC8()
	return record
}

var mrkEscapes = strings.NewReplacer("$", "{dollar}", "{", "{lcub}", "}", "{rcub}", `\`, "{bsol}")

// MRK gives the record as MARCMaker text in Unicode.
func (r *Record) MRK() string {
	fixed := func(text string) string { return strings.ReplaceAll(mrkEscapes.Replace(text), " ", `\`) }
	text := append(make([]byte, 0, 2048), "=LDR  "+fixed(r.Leader)...)
	for _, field := range r.Fields {
		text = append(append(append(text, "\n="...), field.Tag...), "  "...)
		if field.Tag.Control() {
			text = append(text, fixed(field.Value)...)
			continue
		}
		text = append(text, fixed(string([]byte{field.Ind1, field.Ind2}))...)
		for _, sub := range field.Subfields {
			text = append(text, '$', sub.Code)
			if first, size := utf8.DecodeRuneInString(sub.Value); unicode.IsMark(first) { // it would join the code
				text, sub.Value = fmt.Appendf(text, "{U+%04X}", first), sub.Value[size:]
			}
			text = append(text, mrkEscapes.Replace(sub.Value)...)
		}
	}
	return string(text)
}

// ParseMRK reads the first record in MARCMaker text.
func ParseMRK(text string) (*Record, error) { return newMRKSource(strings.NewReader(text)).next() }
