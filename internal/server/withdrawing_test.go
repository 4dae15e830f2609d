package server

import (
	"encoding/json"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
)

func revise[R catalog.Record](t *testing.T, lib *library.Library, id catalog.ID, change func(R)) {
	record, err := lib.Record(t.Context(), id)
	require.NoError(t, err)
	change(record.(R))
	var records catalog.Records
	records.Add(record)
	_, err = lib.Edit(t.Context(), &records)
	require.NoError(t, err)
}

func setStatus(t *testing.T, lib *library.Library, id catalog.ID, status catalog.Status) {
	revise(t, lib, id, func(r catalog.Record) { r.Head().Status = status })
}

func TestWithdrawingOneMediaObjectMovesNoOffset(t *testing.T) {
	lib, media := sampleLibrary(t), []catalog.ID{"Sample/MediaObject/1", "Sample/MediaObject/4", "Sample/MediaObject/7", "Sample/MediaObject/3"}
	revise(t, lib, "Sample/Container/1", func(c *catalog.Container) { c.MediaObjects = media })
	for _, id := range []catalog.ID{"Sample/Container/4", "Sample/Container/7"} {
		setStatus(t, lib, id, catalog.NotAvailable)
	}
	whole, err := lib.Related(t.Context(), "Sample/Container/1")
	require.NoError(t, err)
	served := func() (listed, readable []catalog.ID) {
		var container catalog.Container
		require.NoError(t, json.NewDecoder(ask(shared(lib), "GET", "/records/Sample/Container/1", nil).Body).Decode(&container))
		for _, id := range media {
			if ask(shared(lib), "GET", "/files/"+string(catalog.Find(whole.MediaObjects, id).Files[0].SHA256), nil).Code == http.StatusOK {
				readable = append(readable, id)
			}
		}
		return container.MediaObjects, readable
	}
	for _, step := range []struct {
		status catalog.Status
		want   []catalog.ID
	}{{catalog.Available, media}, {catalog.NotAvailable, []catalog.ID{media[0], media[3]}}, {catalog.Available, media}} {
		setStatus(t, lib, media[1], step.status)
		listed, readable := served()
		assert.Equal(t, step.want, listed, "the sound before it, and the score")
		assert.Equal(t, step.want, readable)
	}
}

func TestAReadersCopyOfAWorkIsStaleOnceItsComposerIsWithdrawn(t *testing.T) {
	const path = "/records/Sample/Work/1"
	lib := sampleLibrary(t)
	first := ask(shared(lib), "GET", path, nil)
	var work catalog.Work
	require.NoError(t, json.NewDecoder(first.Body).Decode(&work))
	known := http.Header{"If-None-Match": {first.Header().Get("ETag")}}
	require.Equal(t, http.StatusNotModified, ask(shared(lib), "GET", path, known).Code)

	setStatus(t, lib, work.Contributions[0].Contributor, catalog.NotAvailable)
	second := ask(shared(lib), "GET", path, known)
	assert.Equal(t, http.StatusOK, second.Code)
	assert.NotContains(t, second.Body.String(), `"`+work.Contributions[0].Contributor+`"`)
}

func TestOnlyThoseWhoMayCatalogueFindWhatIsUnpublished(t *testing.T) {
	const id, password = "Sample/Container/9", "a long enough password"
	lib := sampleLibrary(t)
	setStatus(t, lib, id, catalog.NotAvailable)
	for user, service := range map[access.UserID]access.ServiceID{"student": access.Media, "cataloguer": access.Cataloguing} {
		require.NoError(t, library.Users.Put(t.Context(), lib, &access.User{ID: user, Allowed: []access.ServiceID{access.Catalogue, service}}))
		require.NoError(t, lib.SetPassword(t.Context(), user, password))
		session, err := lib.SignIn(t.Context(), api.Credentials{User: string(user), Password: password}, library.SignInPolicy{})
		require.NoError(t, err)
		signedIn := http.Header{"Authorization": {"Bearer " + string(session.Token)}}

		var found api.Results
		require.NoError(t, json.NewDecoder(ask(shared(lib), "GET", "/search?type=Container&title=elise+score", signedIn).Body).Decode(&found))
		if status := ask(shared(lib), "GET", "/records/"+id, signedIn).Code; service == access.Cataloguing {
			assert.Equal(t, http.StatusOK, status)
			require.Equal(t, 1, found.Total)
			assert.True(t, found.Results[0].Unpublished)
		} else {
			assert.Equal(t, http.StatusNotFound, status)
			assert.Zero(t, found.Total)
		}
	}
}
