package marc_test

import (
	"bytes"
	"errors"
	"html"
	"io"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/marc"
	"reprise/internal/marc/marctest"
)

const title = "Études pour Gérard & Zoë"

func titled(text string, coding byte) *marc.Record {
	return &marc.Record{Leader: "00000njm " + string(coding) + "2200000 a 4500", Fields: []marc.Field{
		{Tag: "001", Value: "7"},
		{Tag: "245", Ind1: '1', Ind2: ' ', Subfields: []marc.Subfield{{Code: 'a', Value: text}, {Code: 'c', Value: "$5 {net}"}}},
	}}
}

func iso(text string, coding byte) string { return string(marctest.ISO2709(titled(text, coding))) }

func inXML(text string) string { return marctest.XML(titled(text, 'a')) }

func mrk(text string) string { return titled(text, 'a').MRK() + "\n\n" }

func encoded(t *testing.T, as encoding.Encoding, text string) string {
	data, err := as.NewEncoder().String(text)
	require.NoError(t, err)
	return data
}

// readAll gives the records, and each one's title or error.
func readAll(t testing.TB, content io.Reader) (records []*marc.Record, said []string) {
	reader, err := marc.NewReader(content)
	require.NoError(t, err)
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return records, said
		} else if _, bad := errors.AsType[*marc.BadRecordError](err); bad {
			said = append(said, err.Error())
			continue
		}
		require.NoError(t, err)
		records, said = append(records, record), append(said, record.First("245").Get('a'))
	}
}

func TestAFileIsReadHoweverItWasSaved(t *testing.T) {
	const marc8Title, slim = "\xE2Etudes pour G\xE2erard & Zo\xE8e", `xmlns:m="http://www.loc.gov/MARC21/slim"`
	utf16, one := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), iso(title, 'a')
	collection := "<collection>" + inXML(title) + inXML(title) + "</collection>"
	for name, file := range map[string]string{
		"UTF-8":                  one + one,
		"MARC-8":                 strings.Repeat(iso(marc8Title, ' '), 2),
		"decomposed":             strings.Repeat(iso("E\u0301tudes pour G&#x00E9;rard & Zoë", 'a'), 2),
		"wrong leader/09":        iso(title, ' ') + iso(marc8Title, 'a'),
		"Latin-1":                strings.Repeat(iso(encoded(t, charmap.Windows1252, title), 'a'), 2),
		"lines between":          "\uFEFF" + one + "\r\n" + one + "\n\x1A",
		"wrong record lengths":   "00010" + one[5:] + "?????" + one[5:],
		"no terminators":         strings.Repeat(strings.TrimSuffix(one, "\x1D"), 2),
		"lengths in characters":  strings.Repeat(strings.Replace(iso("title", 'a'), "title", title, 1), 2),
		"XML":                    `<?xml version="1.0" encoding="UTF-8"?>` + collection,
		"XML prefix":             "<m:all " + slim + ">" + regexp.MustCompile(`<(/?)`).ReplaceAllString(collection, "<${1}m:") + "</m:all>",
		"XML in OAI":             "<OAI-PMH>" + strings.Repeat("<record><header/></record><record><metadata>"+inXML(title)+"</metadata></record>", 2) + "</OAI-PMH>",
		"XML packed in SRU":      "<records>" + strings.Repeat("<record><recordData>"+html.EscapeString(inXML(title))+"</recordData></record>", 2) + "</records>",
		"XML files joined":       strings.Repeat(`<?xml version="1.0"?>`+inXML(title), 2),
		"XML in UTF-16":          encoded(t, utf16, `<?xml version="1.0" encoding="UTF-8"?>`+collection),
		"XML in Latin-2":         encoded(t, charmap.ISO8859_2, `<?xml version="1.0" encoding="ISO-8859-2"?>`+collection),
		"XML undeclared":         encoded(t, charmap.Windows1252, collection),
		"XML wrongly declared":   `<?xml version="1.0" encoding="ISO-8859-2"?>` + collection,
		"XML with a bare &":      strings.NewReplacer("&amp;", "&", "pour ", "pour\x1F").Replace(collection),
		"XML with folded lines":  strings.ReplaceAll(collection, "pour ", "pour\n     "),
		"mrk":                    mrk(title) + mrk(title),
		"mrk from Windows":       "\uFEFF" + strings.ReplaceAll(mrk(title)+mrk(title), "\n", "\r\n"),
		"mrk in UTF-16":          encoded(t, utf16, mrk(title)+mrk(title)),
		"mrk in UTF-16, no mark": encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), mrk(title)+mrk(title)),
		"mrk in ANSI":            encoded(t, charmap.Windows1252, mrk(title)+mrk(title)),
		"mrk mnemonics":          strings.ReplaceAll(mrk("@")+mrk("@"), "@", "{acute}Etudes pour G{eacute}rard & Zo{E8}e"),
		"mrk from a web page":    strings.ReplaceAll(mrk(title)+mrk(title), " ", "\u00A0"),
		"XML from a web page":    strings.ReplaceAll(collection, "pour ", "pour&nbsp;"),
		"mrk mixed":              strings.ReplaceAll(mrk(title)+mrk(title), "ë", "{uml}e"),
		"mrk without gaps":       "My export\n" + strings.NewReplacer("\n\n", "\r", "pour ", "pour\n  ").Replace(mrk(title)+mrk(title)),
	} {
		t.Run(name, func(t *testing.T) {
			assert.True(t, marc.Recognise([]byte(file)))
			records, _ := readAll(t, iotest.OneByteReader(strings.NewReader(file)))
			require.Len(t, records, 2)
			for i, record := range records {
				assert.Equal(t, titled(title, 'a').Fields, record.Fields)
				assert.Equal(t, i+1, record.Number)
			}
		})
	}
}

func TestReadingGoesOnAfterABadRecord(t *testing.T) {
	good, bad := iso("Good", 'a'), iso("Bad", 'a')
	for cause, middle := range map[string]string{
		"it is cut short: it has 1 of its 2 fields": bad[:len(bad)-9],
		"it is cut short in its directory":          bad[:30],
		"its directory is damaged":                  bad[:30] + bad[31:],
		`it does not begin with a leader, but with`: "12345678 is no record\x1D",
	} {
		_, said := readAll(t, strings.NewReader(good+middle+good+middle))
		require.Len(t, said, 4, cause)
		assert.Equal(t, []string{"Good", "Good"}, []string{said[0], said[2]})
		assert.Contains(t, said[1], "record 2: "+cause)
		assert.Contains(t, said[3], "record 4: "+cause)
		_, said = readAll(t, strings.NewReader(middle+good))
		assert.Equal(t, "Good", said[1], cause)
	}
	good, bad = inXML("Good"), inXML("Bad")
	for cause, middle := range map[string]string{
		"its XML is damaged at line 9":     strings.Replace(bad, "Bad", "a < b", 1),
		"it has no end tag":                strings.Replace(bad, "</record>", "", 1),
		"it has no leader":                 strings.ReplaceAll(bad, "leader", "x"),
		`the field at line 9 has "24" for`: strings.Replace(bad, "245", "24", 1),
		"it is larger than the limit":      strings.Replace(bad, "Bad", strings.Repeat("a<b/>", 1<<20), 1),
	} {
		_, said := readAll(t, strings.NewReader(good+middle+good+bad[:70]))
		require.Len(t, said, 4, cause)
		assert.Contains(t, said[1], "record 2: "+cause)
		assert.Equal(t, []string{"Good", "record 4: the file ends in the middle of it"}, said[2:])
	}
	good, bad = mrk("Good"), mrk("Bad")
	for cause, middle := range map[string]string{
		"line 7 does not begin with a tag": strings.Replace(bad, "=245", "=24", 1),
		"it has no leader":                 bad[strings.Index(bad, "\n")+1:],
	} {
		records, said := readAll(t, strings.NewReader(good+middle+good))
		require.Len(t, said, 3, cause)
		assert.Contains(t, said[1], "record 2: "+cause)
		assert.Equal(t, marc.Place{Number: 3, Line: 1 + strings.Count(good+middle, "\n")}, records[1].Place)
	}
}

func TestAGuessIsAWarning(t *testing.T) {
	records, _ := readAll(t, strings.NewReader(iso("F\xFCr Elise", ' ')+iso("\xE2a\xE2e\xE2i\xFF", ' ')+iso("Für Elise", ' ')))
	assert.Equal(t, []string{"it is neither UTF-8 nor MARC-8, and was read as windows-1252"}, records[0].Warnings)
	assert.Equal(t, []string{"field 245 has a character that is not in MARC-8, which became \uFFFD"}, records[1].Warnings)
	assert.Empty(t, records[2].Warnings)
}

func TestOtherFilesAreNotMARC(t *testing.T) {
	for _, file := range []string{"", "12345", "%PDF-1.4", "<records><record><title/></record></records>", "a,b\n=1,2", "PK\x03\x04\x00" + iso("Zipped", 'a')} {
		assert.False(t, marc.Recognise([]byte(file)), file)
		_, err := marc.NewReader(strings.NewReader(file))
		assert.ErrorIs(t, err, marc.ErrNotMARC)
	}
}

func TestAFailureToReadIsNotTheEndOfTheFile(t *testing.T) {
	for _, one := range []string{iso(title, 'a'), inXML(title), mrk(title)} {
		reader, err := marc.NewReader(io.MultiReader(strings.NewReader(strings.Repeat(one, 2000)), iotest.ErrReader(io.ErrClosedPipe)))
		for err == nil {
			_, err = reader.Read()
		}
		assert.ErrorIs(t, err, io.ErrClosedPipe)
	}
}

// FuzzRead checks that any file comes to an end, and that what is read survives being kept as .mrk text.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{iso(title, 'a'), iso("\x1B$1!0!\x1B(B\xE2e", ' '), inXML(title), mrk(title)} {
		f.Add([]byte(seed + seed))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		if _, err := marc.NewReader(bytes.NewReader(file)); err != nil {
			return
		}
		records, _ := readAll(t, bytes.NewReader(file))
		for _, record := range records {
			require.Len(t, record.Leader, 24)
			require.True(t, utf8.ValidString(record.MRK()), record.MRK())
			_, err := marc.ParseMRK(record.MRK())
			require.NoError(t, err)
		}
	})
}
