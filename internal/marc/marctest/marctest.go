// Package marctest writes MARC for tests and benchmarks.
package marctest

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"

	"reprise/internal/marc"
)

// The leaders of the records that are imported.
const (
	Recording = "=LDR  00000njm a2200000 a 4500\n"
	Score     = "=LDR  00000ncm a2200000 a 4500\n"
	Authority = "=LDR  00000nz  a2200000n  4500\n"
)

// MRK joins a leader and fields such as "245 10$aTitle" into a record of a .mrk file.
func MRK(leader string, fields ...string) string {
	text := leader
	for _, field := range fields {
		text += "=" + field[:3] + " " + field[3:] + "\n"
	}
	return text + "\n"
}

// ISO2709 encodes a record. Its text goes in byte for byte, so it may be in any encoding.
func ISO2709(record *marc.Record) []byte {
	var directory, body []byte
	for _, field := range record.Fields {
		start := len(body)
		if body = append(body, field.Value...); !field.Tag.Control() {
			body = append(body, field.Ind1, field.Ind2)
		}
		for _, sub := range field.Subfields {
			body = append(append(body, 0x1F, sub.Code), sub.Value...)
		}
		body = append(body, 0x1E)
		directory = fmt.Appendf(directory, "%s%04d%05d", field.Tag, len(body)-start, start)
	}
	base := len(record.Leader) + len(directory) + 1
	return fmt.Appendf(nil, "%05d%s%05d%s%s\x1E%s\x1D", base+len(body)+1, record.Leader[5:12], base, record.Leader[17:], directory, body)
}

// XML gives a record's element, with a line for each field.
func XML(record *marc.Record) string {
	escaped := func(text string) string {
		var out bytes.Buffer
		_ = xml.EscapeText(&out, []byte(text)) // a buffer cannot fail
		return out.String()
	}
	var text strings.Builder
	fmt.Fprintf(&text, "<record>\n<leader>%s</leader>\n", record.Leader)
	for _, field := range record.Fields {
		if field.Tag.Control() {
			fmt.Fprintf(&text, "<controlfield tag=%q>%s</controlfield>\n", field.Tag, escaped(field.Value))
			continue
		}
		fmt.Fprintf(&text, `<datafield tag=%q ind1="%c" ind2="%c">`, field.Tag, field.Ind1, field.Ind2)
		for _, sub := range field.Subfields {
			fmt.Fprintf(&text, `<subfield code="%c">%s</subfield>`, sub.Code, escaped(sub.Value))
		}
		text.WriteString("</datafield>\n")
	}
	return text.String() + "</record>\n"
}
