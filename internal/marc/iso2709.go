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
)

const (
	recordEnd     = 0x1D
	fieldEnd      = "\x1E"
	subfieldStart = "\x1F"
	entrySize     = 12
	// padding is what editors, tapes and joined files leave between records.
	padding = "\r\n\t \x00\x1A\x1D\uFEFF"
)

// number gives -1 for anything but digits.
func number[Text string | []byte](digits Text) (n int) {
	for i := range len(digits) {
		if !digit(digits[i]) {
			return -1
		}
		n = n*10 + int(digits[i]-'0')
	}
	return n
}

// atLeader reports whether data begins with a leader and a directory, whatever length they claim.
func atLeader(data []byte) bool {
	return len(data) >= leaderSize+entrySize && letter(data[6]) && number(data[12:17]) >= 0 &&
		validTag(string(data[24:27])) && number(data[27:36]) >= 0
}

// laterLeader finds where another record begins within data, or gives -1.
func laterLeader(data []byte) int {
	for at := 1; at+leaderSize < len(data); at++ {
		if data[at+10] == '2' && data[at+11] == '2' && number(data[at:at+5]) >= 0 && atLeader(data[at:]) {
			return at
		}
	}
	return -1
}

func isISO2709(head []byte) bool {
	if atLeader(bytes.TrimLeft(head, padding)) {
		return true
	}
	// The first record may be the damaged one. Archives that hold MARC have zeros before it.
	at := laterLeader(head)
	return at > 0 && bytes.IndexByte(head[:at], 0) < 0 && bytes.Contains(head[at:], []byte(fieldEnd))
}

type isoSource struct{ records *bufio.Scanner }

func newISOSource(in io.Reader) isoSource {
	records := bufio.NewScanner(in)
	records.Buffer(make([]byte, headSize), 2*maxRecordSize)
	records.Split(splitRecords)
	return isoSource{records}
}

// splitRecords goes by terminators and leaders, since stated lengths are often wrong.
func splitRecords(data []byte, atEOF bool) (advance int, token []byte, err error) {
	rest := bytes.TrimLeft(data, padding)
	skipped, size := len(data)-len(rest), bytes.IndexByte(rest, recordEnd)+1
	if size == 0 {
		if len(rest) == 0 || !atEOF && len(rest) < maxRecordSize {
			return skipped, nil, nil
		}
		size = len(rest)
	}
	if number(rest[:min(5, size)]) != size {
		if at := laterLeader(rest[:size]); at > 0 {
			size = at
		}
	}
	return skipped + size, rest[:size], nil
}

func (s isoSource) next() (*Record, error) {
	if !s.records.Scan() {
		return nil, cmp.Or(s.records.Err(), io.EOF)
	}
	data := s.records.Text()
	record, err := parseISO2709(strings.TrimRight(data, padding))
	if err != nil {
		return nil, &BadRecordError{Cause: err}
	}
	record.decode(data)
	return record, nil
}

type directoryEntry struct {
	tag          Tag
	size, offset int
}

func parseISO2709(data string) (*Record, error) {
	directoryEnd := strings.Index(data, fieldEnd)
	switch {
	case len(data) <= leaderSize || !letter(data[6]):
		return nil, fmt.Errorf("it does not begin with a leader, but with %q", data[:min(len(data), leaderSize)])
	case directoryEnd < 0:
		return nil, errors.New("it is cut short in its directory")
	case directoryEnd <= leaderSize || (directoryEnd-leaderSize)%entrySize != 0:
		return nil, errors.New("its directory is damaged")
	}
	directory, body := data[leaderSize:directoryEnd], data[directoryEnd+1:]
	entries := make([]directoryEntry, len(directory)/entrySize)
	for i := range entries {
		entry := directory[i*entrySize:]
		if !validTag(entry[:3]) {
			return nil, fmt.Errorf("its directory is damaged: %q is not a tag", entry[:3])
		}
		entries[i] = directoryEntry{Tag(entry[:3]), number(entry[3:7]), number(entry[7:entrySize])}
	}
	record := &Record{Leader: paddedLeader(data[:leaderSize]), Fields: make([]Field, len(entries))}
	values := byDirectory(entries, body)
	if values == nil {
		// Converting the text without the directory leaves this. The terminators still tell the fields apart.
		values = strings.Split(body, fieldEnd)
		if complete := len(values) - 1; complete < len(entries) {
			return nil, fmt.Errorf("it is cut short: it has %d of its %d fields", complete, len(entries))
		} else if complete > len(entries) {
			return nil, fmt.Errorf("it has %d fields, but its directory lists %d", complete, len(entries))
		}
		if !slices.ContainsFunc(entries, func(e directoryEntry) bool { return e.offset < 0 }) && len(body) <= 99999 {
			slices.SortStableFunc(entries, func(a, b directoryEntry) int { return a.offset - b.offset })
		}
		record.warn("the lengths in its directory are wrong, so its fields were read by their terminators")
	}
	for i, entry := range entries {
		if entry.tag.Control() {
			record.Fields[i] = Field{Tag: entry.tag, Value: values[i]}
		} else {
			record.Fields[i] = dataField(entry.tag, values[i], subfieldStart)
		}
	}
	return record, nil
}

// byDirectory gives each field's data, or nil if an entry does not fit one field exactly.
func byDirectory(entries []directoryEntry, body string) []string {
	values := make([]string, len(entries))
	for i, e := range entries {
		if e.size < 1 || e.offset < 0 || e.offset >= len(body) || e.offset > 0 && body[e.offset-1] != fieldEnd[0] ||
			strings.Index(body[e.offset:], fieldEnd) != e.size-1 {
			return nil
		}
		values[i] = body[e.offset:][:e.size-1]
	}
	return values
}
