package library_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

func TestMARCLeavesRightsAndSubjectsAndOnlySubjectsAreSearched(t *testing.T) {
	l := newMARCLibrary(t)
	l.load(symphonies)
	container := l.everything().Containers[0]
	container.Actions = []catalog.RightsAction{{Kind: catalog.Restriction, Type: catalog.Display, End: "2999-01-01"}}
	container.Licences, container.Subjects = []catalog.Licence{{Note: "Bequest"}}, []catalog.Subject{{Text: "Biedermeier", Type: "Style or period"}}
	l.edit(container)
	assert.Equal(t, api.Updated, l.load(strings.ReplaceAll(symphonies, "Old note", "New note")).Containers[0].Outcome)
	assert.Equal(t, container.Rights, l.everything().Containers[0].Rights)
	assert.Contains(t, find(t, l.Library, api.Query{Keyword: "biedermeier"}), container.ID)
	assert.Empty(t, find(t, l.Library, api.Query{Keyword: "bequest"}))
}
