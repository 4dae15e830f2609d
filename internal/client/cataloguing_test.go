package client_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/v2x"
)

func cataloguing(t *testing.T, folder string) (*client.Client, *library.Library) {
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	return client.InProcess(server.Own(lib)), lib
}

func master[R catalog.Record](t *testing.T, c *client.Client, id catalog.ID) R {
	read, err := c.Master(t.Context(), id)
	require.NoError(t, err)
	return read.Record().(R)
}

func hits(t *testing.T, c *client.Client, keyword string) int {
	results, err := c.Search(t.Context(), api.Query{Type: catalog.TypeContainer, Keyword: keyword})
	require.NoError(t, err)
	return results.Total
}

func TestNewRecordsAreSavedTogetherOrRefusedByField(t *testing.T) {
	c, _ := cataloguing(t, t.TempDir())
	person := &catalog.Contributor{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeContributor, 1)}, UniformName: catalog.SourcedText{Text: "Smyth, Ethel"}}
	work := &catalog.Work{UniformTitle: catalog.Title{Text: "Mass"}, DateOfComposition: "1891-14",
		Contributions: []catalog.Contribution{{Contributor: person.ID, Role: "whistler"}, {Contributor: "X/Contributor/9", Role: catalog.Composer}}}
	catalog.Complete(person)
	catalog.Complete(work)
	_, err := c.Save(t.Context(), person, work)
	var fields []catalog.Path
	for _, problem := range client.Invalid(err).Of(catalog.Fault) {
		fields = append(fields, problem.Field)
	}
	assert.Equal(t, []catalog.Path{"contributions/0/role", "contributions/1/contributor", "date_of_composition"}, fields)

	require.NoError(t, c.AddTerm(t.Context(), catalog.Roles, " whistler"))
	work.Contributions, work.DateOfComposition = work.Contributions[:1], "c. 1891"
	saved, err := c.Save(t.Context(), person, work)
	require.NoError(t, err)
	assert.NotEmpty(t, saved.Problems.Of(catalog.Gap))
	stored := master[*catalog.Work](t, c, saved.Records.Works[0].ID)
	assert.Equal(t, saved.Records.Contributors[0].ID, stored.Contributions[0].Contributor)
	assert.EqualValues(t, "ca. 1891", stored.DateOfComposition)
	assert.NotEmpty(t, stored.Created.User)

	assert.ErrorContains(t, c.RemoveTerm(t.Context(), catalog.Roles, "whistler"), "in use by the work “Mass”")
	assert.True(t, client.HasStatus(c.Delete(t.Context(), saved.Records.Contributors[0]), http.StatusConflict))
	require.NoError(t, c.Delete(t.Context(), stored))
	require.NoError(t, c.RemoveTerm(t.Context(), catalog.Roles, "whistler"))
	assert.ErrorContains(t, c.AddTerm(t.Context(), catalog.DocumentTypes, "Smell"), "not a vocabulary that can be extended")
}

func TestASaveOverSomeoneElsesIsRefused(t *testing.T) {
	c, _ := cataloguing(t, t.TempDir())
	work := master[*catalog.Work](t, c, "Sample/Work/1")
	_, err := c.Save(t.Context(), work)
	require.NoError(t, err)
	_, err = c.Save(t.Context(), work)
	assert.True(t, client.Stale(err))
	assert.True(t, client.Stale(c.Delete(t.Context(), work)))
}

func TestWhatOthersRelyOnCannotBeTakenAway(t *testing.T) {
	c, _ := cataloguing(t, t.TempDir())
	work := master[*catalog.Work](t, c, "Sample/Work/1")
	work.Structure.Sections = work.Structure.Sections[1:]
	object := master[*catalog.MediaObject](t, c, "Sample/MediaObject/1")
	object.Files[0].Extent = 1000
	container := master[*catalog.Container](t, c, "Sample/Container/2")
	container.Instantiations = append(container.Instantiations, "Sample/Instantiation/1")
	for want, record := range map[string]catalog.Record{"is bound to it": work, "they end at 1000": object, "is already in": container} {
		_, err := c.Save(t.Context(), record)
		assert.ErrorContains(t, err, want)
	}
}

func TestADeletedContainerTakesItsOwnRecordsAndLeavesTheIndex(t *testing.T) {
	c, _ := cataloguing(t, t.TempDir())
	require.NoError(t, c.Delete(t.Context(), master[*catalog.Container](t, c, "Sample/Container/1")))
	missing, err := c.Missing(t.Context(), []catalog.ID{"Sample/Instantiation/1", "Sample/MediaObject/1", "Sample/Work/1"})
	require.NoError(t, err)
	assert.Equal(t, []catalog.ID{"Sample/Instantiation/1", "Sample/MediaObject/1"}, missing)
	assert.Equal(t, 2, hits(t, c, "petzold"))
	works, err := c.Search(t.Context(), api.Query{IDs: []catalog.ID{"Sample/Work/1"}})
	require.NoError(t, err)
	assert.Equal(t, 1, works.Results[0].Recordings)
}

func TestOldIDsAndSectionsResolveAfterAMerge(t *testing.T) {
	c, _ := cataloguing(t, t.TempDir())
	old := master[*catalog.Work](t, c, "Sample/Work/3")
	episode := old.Structure.Sections[1].ID
	command := v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(old.ID), StartNode: v2x.NodeID(episode), EndNode: v2x.NodeID(episode)}}
	open := func() *follow.Opus {
		related, err := c.Related(t.Context(), old.ID)
		require.NoError(t, err)
		opus, err := follow.NewOpus(command, related)
		require.NoError(t, err)
		return opus
	}
	before := open()

	kept := &catalog.Work{UniformTitle: catalog.Title{Text: "Albumblatt"},
		Structure: &catalog.WorkStructure{ID: 500, Sections: []catalog.Section{{ID: 501, Label: "Poco moto"}}}}
	catalog.Complete(kept)
	saved, err := c.Save(t.Context(), kept)
	require.NoError(t, err)
	keep := saved.Records.Works[0].ID
	require.NoError(t, c.Merge(t.Context(), keep, old.ID))

	after := open()
	assert.Equal(t, keep, after.Work.ID)
	assert.NotZero(t, after.Begin)
	assert.Equal(t, [2]follow.Offset{before.Begin, before.End}, [2]follow.Offset{after.Begin, after.End})
	assert.Equal(t, 3, hits(t, c, "albumblatt"))
	results, err := c.Search(t.Context(), api.Query{IDs: []catalog.ID{old.ID}})
	require.NoError(t, err)
	assert.Equal(t, keep, results.Results[0].ID)
	assert.ErrorContains(t, c.Merge(t.Context(), keep, old.ID), "with itself")
	assert.ErrorContains(t, c.Merge(t.Context(), "Sample/Container/1", "Sample/Container/2"), "each has sound")
}

func TestASittingCountsAsOneAccessAndMakesNoRevision(t *testing.T) {
	folder := t.TempDir()
	c, lib := cataloguing(t, folder)
	opened, err := c.OpenContainer(t.Context(), "Sample/Container/9", catalog.Score)
	require.NoError(t, err)
	for _, file := range opened.Related.MediaObjects[0].Files {
		lib.NoteRead(t.Context(), file.SHA256)
		lib.NoteRead(t.Context(), file.SHA256)
		lib.NoteRead(access.WithVisitor(t.Context(), access.Visitor{User: "student"}), file.SHA256)
	}
	require.NoError(t, lib.Close())
	c, _ = cataloguing(t, folder)
	object := master[*catalog.MediaObject](t, c, opened.Run[0].Media)
	assert.Equal(t, 2, object.Use.Accesses)
	assert.False(t, object.Use.Last.Time.IsZero())
	assert.Equal(t, 1, object.Revision)
}
