package marc

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

// xmlSource goes by local names alone, so that any prefix and any wrapper will do.
type xmlSource struct {
	in      *xmlBytes
	decoder *xml.Decoder
	// packed reads a record that an SRU response holds as escaped text.
	packed *xmlSource

	record *Record
	fault  error
	// text gathers the content of the element that was opened last.
	text []byte
	open bool
}

func xmlSourceOf(in *bufio.Reader) *xmlSource {
	s := &xmlSource{in: &xmlBytes{in: in, line: 1}}
	s.restart()
	return s
}

// restart goes on from where the last decoder stopped, since one that has failed stays so.
func (s *xmlSource) restart() {
	s.decoder = xml.NewDecoder(s.in)
	s.decoder.Strict, s.decoder.Entity = false, xml.HTMLEntity
	s.decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil } // it is UTF-8 by now
}

func (s *xmlSource) next() (*Record, error) {
	for {
		if s.packed != nil {
			if record, err := s.packed.next(); !errors.Is(err, io.EOF) {
				return record, err
			}
			s.packed = nil
		}
		s.in.sinceToken = 0
		token, err := s.decoder.RawToken()
		switch {
		case err == nil:
		case s.in.err == nil:
			if syntax, is := errors.AsType[*xml.SyntaxError](err); is {
				err = errors.New(syntax.Msg)
			}
			s.fail(fmt.Errorf("its XML is damaged at line %d: %w", s.in.line, err))
			s.restart()
		case errors.Is(s.in.err, io.EOF) && s.begun():
			s.fault = errors.New("the file ends in the middle of it")
			return s.finish()
		default:
			return nil, s.in.err
		}
		switch t := token.(type) {
		case xml.CharData:
			if s.open {
				s.text = append(s.text, t...)
			}
		case xml.StartElement:
			if t.Name.Local == "record" && s.begun() {
				s.fail(errors.New("it has no end tag"))
				defer s.start(t)
				return s.finish()
			}
			s.start(t)
		case xml.EndElement:
			if s.end(t.Name.Local); t.Name.Local == "record" && s.begun() {
				return s.finish()
			}
		}
		if s.in.inRecord > maxRecordSize && s.begun() {
			s.record.Fields, s.text, s.fault = nil, nil, errTooLarge
		}
	}
}

// begun tells a MARC record from a wrapper's element of the same name.
func (s *xmlSource) begun() bool {
	return s.record != nil && (s.record.Leader != "" || len(s.record.Fields) > 0 || s.fault != nil)
}

func (s *xmlSource) fail(cause error) {
	if s.record != nil {
		s.fault = cmp.Or(s.fault, cause)
	}
}

func (s *xmlSource) begin() { s.record, s.in.inRecord = &Record{Place: Place{Line: s.in.line}}, 0 }

func (s *xmlSource) start(element xml.StartElement) {
	attribute := func(name string) string {
		for _, a := range element.Attr {
			if a.Name.Local == name {
				return strings.TrimSpace(a.Value)
			}
		}
		return ""
	}
	switch name := element.Name.Local; name {
	case "record":
		s.begin()
	case "leader", "controlfield", "datafield":
		if s.record == nil { // its start tag was damaged
			s.begin()
		}
		s.text, s.open = s.text[:0], name != "datafield"
		if tag := attribute("tag"); validTag(tag) {
			s.record.Fields = append(s.record.Fields, Field{Tag: Tag(tag)})
			if field := s.field(); !field.Tag.Control() {
				field.Ind1, field.Ind2 = indicator(attribute("ind1"), 0), indicator(attribute("ind2"), 0)
			}
		} else if name != "leader" {
			s.fail(fmt.Errorf("the field at line %d has %q for a tag", s.in.line, tag))
		}
	case "subfield":
		if field := s.field(); field != nil {
			field.Subfields = append(field.Subfields, Subfield{Code: cmp.Or(attribute("code"), "a")[0]})
			s.text, s.open = s.text[:0], true
		}
	case "recordData":
		s.text, s.open = s.text[:0], true
	}
}

func (s *xmlSource) field() *Field {
	if s.record == nil || len(s.record.Fields) == 0 {
		return nil
	}
	return &s.record.Fields[len(s.record.Fields)-1]
}

func (s *xmlSource) end(name string) {
	switch field := s.field(); {
	case !s.open:
	case name == "recordData":
		s.packed = xmlSourceOf(bufio.NewReader(bytes.NewReader(bytes.Clone(s.text))))
		s.packed.in.line = s.in.line
	case name == "leader" && s.record != nil:
		s.record.Leader = paddedLeader(unindented(s.text))
	case name == "controlfield" && field != nil:
		field.Value = normal(unindented(s.text))
	case name == "subfield" && field != nil && len(field.Subfields) > 0:
		field.Subfields[len(field.Subfields)-1].Value = normal(unindented(s.text))
	default:
		return
	}
	s.open = false
}

// unindented drops the lines that a pretty-printer put around a value.
func unindented(text []byte) string {
	if bytes.Contains(text, []byte("\n")) {
		text = bytes.TrimSpace(text)
	}
	return string(text)
}

func (s *xmlSource) finish() (*Record, error) {
	record, fault := s.record, s.fault
	s.record, s.fault, s.open = nil, nil, false
	if fault == nil && record.Leader == "" {
		fault = errNoLeader
	}
	if fault != nil {
		return nil, &BadRecordError{record.Place, fault}
	}
	return record, nil
}
