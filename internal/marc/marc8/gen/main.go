// Command gen makes marc8's table from the Library of Congress's codetables.xml
// (https://www.loc.gov/marc/specifications/codetables.xml):
//
//	go run ./internal/marc/marc8/gen < codetables.xml > internal/marc/marc8/table.bin
package main

import (
	"encoding/binary"
	"encoding/xml"
	"errors"
	"io"
	"log"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
)

func main() {
	entries, err := read(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	var table []byte
	for _, key := range slices.Sorted(maps.Keys(entries)) {
		value := entries[key]
		table = append(binary.BigEndian.AppendUint32(table, key), byte(value>>16), byte(value>>8), byte(value))
	}
	if _, err := os.Stdout.Write(table); err != nil {
		log.Fatal(err)
	}
}

// read gives the entries in the layout that marc8's table.go describes.
func read(r io.Reader) (map[uint32]uint32, error) {
	entries, decoder := map[uint32]uint32{}, xml.NewDecoder(r)
	var set uint32
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return entries, nil
		} else if err != nil {
			return nil, err
		}
		start, _ := token.(xml.StartElement)
		for _, attribute := range start.Attr {
			if attribute.Name.Local == "ISOcode" {
				set = hex(attribute.Value)
			}
		}
		if start.Name.Local != "code" {
			continue
		}
		var code struct {
			MARC      string `xml:"marc"`
			UCS       string `xml:"ucs"`
			Combining bool   `xml:"isCombining"`
		}
		if err := decoder.DecodeElement(&code, &start); err != nil {
			return nil, err
		}
		value := hex("0" + strings.TrimSpace(code.UCS))
		if code.Combining {
			value |= 1 << 23
		}
		entries[set<<24|hex(code.MARC)&0x7F7F7F] = value
	}
}

func hex(digits string) uint32 {
	n, err := strconv.ParseUint(strings.TrimSpace(digits), 16, 32)
	if err != nil {
		log.Fatal(err)
	}
	return uint32(n)
}
