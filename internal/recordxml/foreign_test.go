package recordxml_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

func TestUnknownMarkupSurvivesInEveryElement(t *testing.T) {
	count := 0
	marked := regexp.MustCompile(`<([A-Z]\w*)([^<>]*?)(/?)>`).ReplaceAllStringFunc(everyField(t), func(tag string) string {
		count++
		name, open := strings.Trim(strings.Fields(tag)[0], "<>"), strings.TrimRight(tag, "/>")
		open += fmt.Sprintf(` x:a="%d"><x:E n="%[1]d">mixed <b>te&amp;xt</b> </x:E>`, count)
		if strings.HasSuffix(tag, "/>") {
			return open + "</" + name + ">"
		}
		return open
	})
	f := mustRead(t, strings.Replace(marked, "<CatalogueRecords", `<CatalogueRecords xmlns:x="urn:x"`, 1))
	require.Empty(t, f.problems)
	written := f.written(t)
	for n := 1; n <= count; n++ {
		owner := regexp.MustCompile(fmt.Sprintf(`<(\w+) [^<>]*x:a="%d"`, n))
		require.Regexp(t, owner, written)
		assert.Equal(t, owner.FindStringSubmatch(marked)[1], owner.FindStringSubmatch(written)[1])
		assert.Equal(t, 1, strings.Count(written, fmt.Sprintf(`<x:E n="%d" xmlns:x="urn:x">mixed <b>te&amp;xt</b> </x:E>`, n)), n)
	}
	assert.Equal(t, written, mustRead(t, written).written(t))
	for i, record := range mustRead(t, everyField(t)).records {
		f.records[i].Head().Foreign = nil
		assert.Equal(t, record, f.records[i])
	}
}

func TestUnknownMarkupFollowsItsItemThroughEdits(t *testing.T) {
	f := mustRead(t, `<Contributor id="T/Contributor/1" shelf="3"><PlaceOfOrigin sure="no"/><VariantNames>
		<VariantName lang="de">A</VariantName><VariantName lang="cs">B</VariantName><VariantName lang="fr">C</VariantName></VariantNames></Contributor>`)
	assert.Len(t, f.problems, 3, "a warning for each name")
	person := f.records[0].(*catalog.Contributor)
	for names, want := range map[string]string{"C B A": "fr:C cs:B de:A", "A Bb C": "de:A cs:Bb fr:C", "B C": "cs:B fr:C", "N A B C": ":N de:A cs:B fr:C"} {
		person.VariantNames = strings.Fields(names)
		var got []string
		for _, match := range regexp.MustCompile(`<VariantName(?: lang="(\w+)")?>(\w+)`).FindAllStringSubmatch(f.written(t), -1) {
			got = append(got, match[1]+":"+match[2])
		}
		assert.Equal(t, want, strings.Join(got, " "))
	}
	assert.Contains(t, f.written(t), `<PlaceOfOrigin sure="no"/>`)

	person.Foreign = slices.Concat(person.Foreign, []catalog.Foreign{{Markup: `<x id="T/Contributor/2"/>`}, {Markup: "<x></Contributor>"}})
	assert.EqualValues(t, "T/Contributor/1", mustRead(t, f.written(t)).records[0].Head().ID, "stored markup cannot break the file")
}
