package identify_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/catalog"
)

func TestARestrictionFollowsItsMedia(t *testing.T) {
	embargo := []catalog.RightsAction{{Kind: catalog.Restriction, Type: catalog.Display, End: "2999-01-01"}}
	for name, elsewhere := range map[string][]string{"merged away": nil, "only shared": {"(Other)1"}} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			record, folder := d.catalogued(catalog.Sound, "Sonatas"), d.disc("CD", []string{"Grave"})
			rip := d.imported(folder)
			d.edit(rip, func(c *catalog.Container) { c.Actions, c.OtherSystemIDs = embargo, elsewhere })
			d.imported(d.disc("CD", []string{"Grave", "Adagio"}))
			assert.Len(t, d.container(rip).MediaObjects, 2)
			assert.Equal(t, embargo, d.container(rip).Actions, "after importing more")
			d.attachKnown(record.ID, rip)
			assert.Equal(t, embargo, catalog.Find(d.related(record.ID).Containers, record.ID).Actions)
		})
	}
}
