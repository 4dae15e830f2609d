package library

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const embargoXML = `<RightsActions><RightsAction kind="Restriction" type="display" endDate="2999-01-01"/></RightsActions>`

func discXML(number int, more string) string {
	return fmt.Sprintf(`<Container id="T/Container/%d"><DisplayTitle>Songs</DisplayTitle><Documents><Document type="Sound"/></Documents>%s</Container>`, number, more)
}

func TestOnlyAFreshExportLiftsARestriction(t *testing.T) {
	x := newExchanging(t)
	x.take(inCatalogue(discXML(1, embargoXML)))
	_, problems, err := x.try(inCatalogue(discXML(1, "<Publisher>Harmonia</Publisher>")))
	require.NoError(t, err)
	assert.Contains(t, strings.Join(problems, "\n"), "“Under embargo through 1 January 2999” stays")
	assert.Regexp(t, `(?s)Harmonia.*2999-01-01`, x.export())

	x.take(regexp.MustCompile(`<RightsAction .*`).ReplaceAllString(x.export(), ""))
	assert.NotContains(t, x.export(), "2999")
}

func TestAMergeFromElsewhereKeepsARestrictionMadeHere(t *testing.T) {
	x := newExchanging(t)
	x.take(inCatalogue(discXML(2, embargoXML)))
	x.take(inCatalogue(discXML(1, "<FormerIds><FormerId>T/Container/2</FormerId></FormerIds>")))
	assert.NotContains(t, x.export(), `id="T/Container/2"`)
	assert.Contains(t, x.export(), `endDate="2999-01-01"`)
}

func TestARestrictionWithNoEndIsRefused(t *testing.T) {
	_, problems, err := newExchanging(t).try(inCatalogue(discXML(1, strings.Replace(embargoXML, ` endDate="2999-01-01"`, "", 1))))
	require.Error(t, err)
	assert.Contains(t, problems[0], "is required for a restriction")
}
