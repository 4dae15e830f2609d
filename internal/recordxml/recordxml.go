// Package recordxml reads and writes catalogue records as XML, one at a time, in
// the style of the data model's specification. records.xsd describes the format.
package recordxml

import (
	"bytes"
	_ "embed"
	"io"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/xmlfile"
)

// Schema is the format's XSD.
//
//go:embed records.xsd
var Schema string

const rootName = "CatalogueRecords"

// ownerOf has the elements that the specification shows by themselves, and the record that each belongs in.
var ownerOf = map[string]catalog.Type{
	"containerstructure": catalog.TypeContainer, "workstructure": catalog.TypeWork, "structurebindings": catalog.TypeInstantiation,
}

var idAttribute = regexp.MustCompile(`(?i)\sid\s*=\s*["']\s*[\w.-]+/\w+/\d`)

// Recognise reports whether the start of a file is that of record XML.
func Recognise(head []byte) bool {
	start, _ := io.ReadAll(newText(bytes.NewReader(head))) // what cannot be decoded is told by its bytes
	if len(start) == 0 {
		start = head
	}
	if !bytes.HasPrefix(bytes.TrimSpace(start), []byte("<")) {
		return false
	}
	root, _ := xmlfile.RootName(string(start))
	// Other formats have a <container> or a <work> too.
	return strings.EqualFold(root, rootName) || ownerOf[strings.ToLower(root)] != "" || typeNamed(root) != "" && idAttribute.Match(start)
}

// typeNamed gives the type of record that an element of some name holds, or "".
func typeNamed(name string) catalog.Type {
	i := slices.IndexFunc(catalog.Types, func(t catalog.Type) bool { return strings.EqualFold(string(t), name) })
	if i < 0 {
		return ""
	}
	return catalog.Types[i]
}

// Same reports whether two records would be written alike, but for their stamps and access counts.
func Same(a, b catalog.Record) bool {
	bare := func(record catalog.Record) string {
		record = catalog.Clone(record)
		head := record.Head()
		head.Revision, head.Created, head.Updated = 0, catalog.AccessInfo{}, catalog.AccessInfo{}
		if object, is := record.(*catalog.MediaObject); is {
			object.Use = catalog.Use{}
		}
		return recordElement(record).markup()
	}
	return catalog.Same(a, b) || bare(a) == bare(b)
}
