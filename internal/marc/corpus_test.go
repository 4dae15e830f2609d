package marc_test

import (
	"bytes"
	"encoding/xml"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"reprise/internal/fixture"
	"reprise/internal/marc"
)

// alike leaves out the differences that are meant: composed accents, one mark for a double diacritic, and folded lines.
func alike(text string) string {
	text = strings.NewReplacer("\uFE20", "\u0361", "\uFE21", "", "\uFE22", "\u0360", "\uFE23", "").Replace(text)
	return norm.NFC.String(strings.Join(strings.Fields(text), " "))
}

func ownText(records []*marc.Record) (lines []string) {
	for _, record := range records {
		for _, field := range record.Fields {
			if field.Tag.Control() {
				lines = append(lines, alike(string(field.Tag)+" "+field.Value))
			}
		}
		for _, field := range record.Fields {
			for _, sub := range field.Subfields {
				if strings.HasSuffix(sub.Value, " \u0307") { // yaz empties a subfield that ends in a mark without a letter
					sub.Value = ""
				}
				lines = append(lines, alike(string(field.Tag)+" $"+string(sub.Code)+" "+sub.Value))
			}
		}
	}
	return lines
}

// yazText reads yaz's MARCXML without any of this package's code.
func yazText(t *testing.T, args ...string) (lines []string) {
	type element struct {
		Tag       string `xml:"tag,attr"`
		Value     string `xml:",chardata"`
		Subfields []struct {
			Code  string `xml:"code,attr"`
			Value string `xml:",chardata"`
		} `xml:"subfield"`
	}
	var collection struct {
		Records []struct {
			Control []element `xml:"controlfield"`
			Data    []element `xml:"datafield"`
		} `xml:"record"`
	}
	out, err := exec.CommandContext(t.Context(), "yaz-marcdump", append([]string{"-o", "marcxml"}, args...)...).Output()
	require.NoError(t, err)
	require.NoError(t, xml.Unmarshal(out, &collection))
	for _, record := range collection.Records {
		for _, field := range record.Control {
			lines = append(lines, alike(field.Tag+" "+field.Value))
		}
		for _, field := range record.Data {
			for _, sub := range field.Subfields {
				lines = append(lines, alike(field.Tag+" $"+sub.Code+" "+sub.Value))
			}
		}
	}
	return lines
}

func needYaz(t *testing.T) {
	if _, err := exec.LookPath("yaz-marcdump"); err != nil {
		t.Skip("yaz-marcdump is not installed")
	}
}

func TestTheTextAgreesWithYaz(t *testing.T) {
	needYaz(t)
	folder := fixture.Shared(t, "corpus/catalog/marc")
	var paths []string
	for _, pattern := range []string{"*.mrc", "*.xml", "derived/*.mrc"} {
		found, err := filepath.Glob(filepath.Join(folder, pattern))
		require.NoError(t, err)
		require.NotEmpty(t, found)
		paths = append(paths, found...)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			args := []string{"-f", "marc8", "-t", "utf8", path}
			if strings.HasSuffix(path, ".xml") {
				args = []string{"-i", "marcxml", path}
			} else if strings.Contains(filepath.Base(path), "utf8") {
				args = []string{path}
			}
			records, said := readAll(t, bytes.NewReader(fixture.Read(t, path)))
			assert.Len(t, records, len(said))
			assert.Equal(t, yazText(t, args...), ownText(records))
		})
	}
}

func TestEveryScriptAgreesWithYaz(t *testing.T) {
	needYaz(t)
	const text = "Чайковский Ђорђе; Θεοδωράκης; שלום; فيروز پ; 武満徹 ひらがな カタカナ 아리랑; Đặng Thái Sơn; H₂O x² ♮"
	source := fixture.Write(t, filepath.Join(t.TempDir(), "in.mrc"), []byte(iso(norm.NFD.String(text), 'a')))
	converted := fixture.Run(t, "yaz-marcdump", "-o", "marc", "-l", "9=32", "-f", "utf8", "-t", "marc8lossless", source)
	require.Contains(t, string(converted), "\x1B$1")
	_, said := readAll(t, bytes.NewReader(converted))
	assert.Equal(t, []string{text}, said)
}

// yaz cannot read .mrk, so each such file is compared with the same records in another format.
func TestMRKFilesAgreeWithTheirSources(t *testing.T) {
	read := func(name string) []*marc.Record {
		records, _ := readAll(t, bytes.NewReader(fixture.Read(t, fixture.Shared(t, "corpus/catalog/marc/"+name))))
		return records
	}
	assert.Equal(t, ownText(read("marc4j-brkrtest.mrc")), ownText(read("marc4j-brkrtest.mrk")))
	recordings := slices.DeleteFunc(read("lc-oclc.xml"), func(r *marc.Record) bool { return r.Leader[6] != 'j' })
	assert.Equal(t, ownText(recordings), ownText(read("derived/lc-oclc-recordings.mrk")))
}
