package recordxml_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/recordxml"
)

// file is all that a file holds.
type file struct {
	records  []catalog.Record
	terms    catalog.Terms
	foreign  []catalog.Foreign
	problems []string
}

func read(text string) (f file, err error) {
	for reader := recordxml.NewReader(strings.NewReader(text)); ; {
		entry, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return f, nil
		} else if err != nil {
			return f, err
		}
		if entry.Record != nil {
			f.records = append(f.records, entry.Record)
		}
		if f.foreign = append(f.foreign, entry.Foreign...); len(entry.Terms) > 0 {
			f.terms = entry.Terms
		}
		for _, problem := range entry.Problems {
			f.problems = append(f.problems, problem.String())
		}
	}
}

func mustRead(t require.TestingT, text string) file {
	f, err := read(text)
	require.NoError(t, err)
	return f
}

func (f file) written(t require.TestingT) string {
	var out bytes.Buffer
	writer := recordxml.NewWriter(&out, f.foreign)
	for _, record := range f.records {
		require.NoError(t, writer.Write(record))
	}
	require.NoError(t, writer.Close(f.terms))
	return out.String()
}

func everyField(t *testing.T) string { return string(fixture.Read(t, "testdata/every-field.xml")) }

func validate(t *testing.T, text string) {
	if _, err := exec.LookPath("xmllint"); err != nil {
		t.Skip("xmllint is not installed")
	}
	path := fixture.Write(t, filepath.Join(t.TempDir(), "records.xml"), []byte(text))
	out, err := exec.CommandContext(t.Context(), "xmllint", "--noout", "--nonet", "--schema", "records.xsd", path).CombinedOutput()
	assert.NoError(t, err, string(out))
}

// noteFilled notes each member of each struct within a value, and whether any of them has it set.
func noteFilled(value reflect.Value, filled map[string]bool) {
	switch value.Kind() {
	case reflect.Pointer, reflect.Interface:
		noteFilled(value.Elem(), filled)
	case reflect.Slice:
		for i := range value.Len() {
			noteFilled(value.Index(i), filled)
		}
	case reflect.Struct:
		for i := range value.NumField() {
			if member := value.Type().Field(i); member.IsExported() {
				name := value.Type().Name() + "." + member.Name
				filled[name] = filled[name] || !value.Field(i).IsZero()
				noteFilled(value.Field(i), filled)
			}
		}
	default:
	}
}

func TestEveryMemberOfEveryRecordIsReadAndWritten(t *testing.T) {
	f, filled := mustRead(t, everyField(t)), map[string]bool{}
	assert.Empty(t, f.problems)
	noteFilled(reflect.ValueOf(f.records), filled)
	for name, is := range filled {
		assert.True(t, is || name == "Header.Foreign", "%s is not in the format, or not in every-field.xml", name)
	}
	assert.Equal(t, everyField(t), f.written(t))
	assert.NotRegexp(t, `</?[a-z]|<\w*_| [A-Z]\w*="| \w*_\w*="`, everyField(t), "the specification's style")
}

func TestExportsAreValid(t *testing.T) {
	validate(t, everyField(t))
	sample := file{records: fixture.Sample(t).All()}
	for _, record := range sample.records {
		catalog.Complete(record)
	}
	validate(t, sample.written(t))
	validate(t, file{}.written(t))
}

func TestTheSpecificationsStructuresComeOutAsTheyWentIn(t *testing.T) {
	for name, owner := range map[string]string{"container-structure": "Container", "work-structure": "Work", "structure-bindings": "Instantiation"} {
		sample := string(fixture.Read(t, fixture.Shared(t, "samples/"+name+".xml")))
		f := mustRead(t, fmt.Sprintf(`<%s id="IU/%[1]s/1">%s</%[1]s>`, owner, sample))
		assert.Empty(t, f.problems)
		assert.Contains(t, strings.ReplaceAll(f.written(t), "\n    ", "\n"), sample)

		_, err := read(sample)
		assert.ErrorContains(t, err, "put it in the <"+owner+">")
	}
}

func TestAnyTextSurvives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("<>&\"' ]\n\r\t\x01é♭𝄞\u0085\u2028a;#"))).Draw(t, "text")
		work := &catalog.Work{
			Header:       catalog.Header{ID: "T/Work/1", Notes: []catalog.Note{{Text: "a" + text, Type: catalog.GeneralNote}}},
			UniformTitle: catalog.Title{Text: text, Source: text},
			Structure:    &catalog.WorkStructure{Label: text},
		}
		catalog.Tidy(work, nil)
		assert.Equal(t, []catalog.Record{work}, mustRead(t, file{records: []catalog.Record{work}}.written(t)).records)
	})
}

func TestFilesAreReadHoweverTheyWereSaved(t *testing.T) {
	// The accents come late, and again after the first piece that is decoded.
	padding := strings.Repeat("<!-- nothing -->\n", 5000)
	record := func(n int, name string) string {
		return padding + fmt.Sprintf("<Contributor id=\"T/Contributor/%d\">\n<UniformName>%s</UniformName>\n</Contributor>\n", n, name)
	}
	body := func(name string) string {
		return "<CatalogueRecords>\n" + record(1, name) + record(2, name) + "</CatalogueRecords>\n"
	}
	in := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		require.NoError(t, err)
		return encoded
	}
	declared := func(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` + "\n" }
	const czech, french = "Dvořák", "Saint-Saëns’ cœur"
	for way, test := range map[string]struct{ text, name string }{
		"BOM":              {"\uFEFF" + declared("UTF-8") + body(czech), czech},
		"UTF-16 LE":        {in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), declared("UTF-8")+body(czech)), czech},
		"UTF-16 BE no BOM": {in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), declared("UTF-16")+body(czech)), czech},
		"declared":         {in(charmap.ISO8859_2, declared("ISO-8859-2")+body(czech)), czech},
		"stale":            {declared("ISO-8859-2") + body(czech), czech},
		"undeclared":       {in(charmap.Windows1252, body(french)), french},
		"CR LF":            {strings.ReplaceAll(body(czech), "\n", "\r\n"), czech},
		"CR":               {"\r" + strings.ReplaceAll(declared("UTF-8")+body(czech), "\n", "\r"), czech},
		"entities":         {body("Saint-Sa&euml;ns&#x2019; <![CDATA[cœur]]>"), french},
		"spaces and case":  {strings.NewReplacer(`id="`, `ID=" `, `">`, ` ">`, "UniformName", "uniformname").Replace(body("\n " + czech + "\t")), czech},
		"wrapped":          {strings.NewReplacer("<CatalogueRecords>", "<CatalogueRecords><Contributors>", "</Cat", "</Contributors></Cat").Replace(body(czech)), czech},
	} {
		f := mustRead(t, test.text)
		assert.True(t, recordxml.Recognise([]byte(test.text[:4096])), way)
		assert.Empty(t, f.problems, way)
		require.Len(t, f.records, 2, way)
		assert.Equal(t, []string{test.name, test.name}, []string{f.records[0].Heading(), f.records[1].Heading()}, way)
		assert.EqualValues(t, "T/Contributor/2", f.records[1].Head().ID, way)
	}
	assert.Contains(t, mustRead(t, in(charmap.Windows1252, declared("UTF-8")+body(french))).problems[0], "read as Windows-1252")
}

func TestOtherFilesAreNotRecognised(t *testing.T) {
	for _, head := range []string{"", "\xFF\xFE\x90\x00", "RIFF", "<collection><record>", `<container version="1.0">`, `<work id="w1">`, "Notes on <CatalogueRecords>"} {
		assert.False(t, recordxml.Recognise([]byte(head)), head)
	}
	assert.True(t, recordxml.Recognise([]byte(`<Work id="IU/Work/1">`)))
}

func TestBrokenFilesGetALineAndACause(t *testing.T) {
	for text, want := range map[string]string{
		"<CatalogueRecords>\r<Work>\r</Title>":                             "line 3: <Work> from line 2 is closed by </Title>",
		"<CatalogueRecords>\n<Work id='T/Work/1'/>\n":                      "line 3: the file is cut short",
		"<CatalogueRecords>\n<Work>Simon & Co</Work>":                      "line 2: invalid character entity & (no semicolon); write a plain & as &amp;",
		"<CatalogueRecords>\n<Work id='a' id='b'/>":                        "line 2: <Work> has id twice",
		"<CatalogueRecords>\n\nhello\n\n</CatalogueRecords>":               `line 3: the text "hello" stands outside any record`,
		"<CatalogueRecords/>\n<CatalogueRecords/>":                         "line 2: <CatalogueRecords> stands after the end",
		"<CatalogueRecords>" + strings.Repeat("<a>", 5000):                 "nested deeper than the limit of 200",
		"<?xml version='1.0' encoding='x-odd'?><CatalogueRecords a='\xE9'": `the encoding "x-odd" is not known`,
	} {
		_, err := read(text)
		assert.ErrorContains(t, err, want)
	}
}

func TestFaultyValuesAreNamedAtTheirLines(t *testing.T) {
	whole := everyField(t)
	for _, test := range [][3]string{
		{`<Extent>60<`, `<Extent>1:00<`, `Extent (seconds or pages) is "1:00", and must be a whole number`},
		{`<Incomplete>true`, `<Incomplete>partly`, "must be true or false"},
		{`<Edition>`, `<Publisher>Again</Publisher><Edition>`, "may have only one <Publisher>"},
		{`end="90000" `, ``, "<ContentInterval> needs the attribute end"},
		{`x="0.1"`, `x="NaN"`, "must be a fraction of the page"},
		{`time="2004-01-02T03:04:05.678Z"`, `time="02/01/2004"`, "must be a time such as"},
		{`<Work id="Test/Work/2"`, `<Work id="Test/Container/2"`, "must be an ID like IU/Work/6"},
		{`<VariantNames>`, `<VariantNames>Anton`, `holds the text "Anton"`},
		{`<Contribution role="composer">` + "\n" + `        <ContributorRef>Test/Contributor/1`, `<Contribution role="composer"><ContributorRef>`, "needs a <ContributorRef>"},
		{`name="genres"`, `name="work-types"`, "not a vocabulary that can be extended"},
	} {
		before, _, found := strings.Cut(whole, test[0])
		require.True(t, found, test[0])
		problems := mustRead(t, strings.Replace(whole, test[0], test[1], 1)).problems
		require.Len(t, problems, 1, test[0])
		assert.Contains(t, problems[0], fmt.Sprintf("line %d: ", strings.Count(before, "\n")+1))
		assert.Contains(t, problems[0], test[2])
	}
}
