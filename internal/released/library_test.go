package released_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/netip"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/collection"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/library/store/storetest"
)

func quietly(_, _ int64) {}

func restored(t *testing.T) string {
	folder := filepath.Join(t.TempDir(), "library")
	report, err := library.RestoreBackup(t.Context(), copyOf(t, "backup"), folder, library.RestoreOptions{Progress: quietly})
	require.NoError(t, err)
	assert.Equal(t, 3, report.Copied)
	return folder
}

func TestTheLibraryAndItsBackupHoldAllThatTheyDid(t *testing.T) {
	reindexed := copyOf(t, "library")
	storetest.Exec(t, reindexed, `DELETE FROM settings WHERE name = 'index'`)
	for name, folder := range map[string]string{"library": copyOf(t, "library"), "backup": restored(t), "with a new index": reindexed} {
		t.Run(name, func(t *testing.T) {
			lib := open(t, folder)
			assertRecords(t, own(lib))
			assertLog(t, own(lib))
			assert.Equal(t, "student", master[*catalog.MediaObject](t, own(lib), sound).Use.Last.User)

			student := served(t, lib)
			assertAccess(t, student, own(lib))
			assertMedia(t, student)
			assertCourse(t, student)
			tree, _, err := student.Bookmarks(t.Context(), "student", "")
			require.NoError(t, err)
			assert.Equal(t, keptBookmarks, listed(tree))
			marks, err := student.Annotations(t.Context(), "student", []catalog.Digest{scan})
			require.NoError(t, err)
			assert.Equal(t, []annotation.Mark{slur, chord}, marks)

			report, err := library.Verify(t.Context(), folder, "", quietly)
			require.NoError(t, err)
			assert.Equal(t, "14 records, 3 files, 0 faults", report.Summary())
		})
	}
}

func assertLog(t *testing.T, c *client.Client) {
	for subject, want := range map[string][]string{
		"user student": {"librarian changed", "librarian created"}, "IU/Contributor/3": {"librarian deleted", "librarian created"}, sound: {"librarian ingested"},
	} {
		events, err := c.Events(t.Context(), api.EventQuery{Subject: subject})
		require.NoError(t, err)
		var got []string
		for _, event := range events {
			got = append(got, fmt.Sprint(event.User, " ", event.Action))
			assert.Equal(t, "2026-12-20", event.Time.Format("2006-01-02"))
		}
		assert.Equal(t, want, got, subject)
	}
}

// assertAccess signs the student in.
func assertAccess(t *testing.T, student, owner *client.Client) {
	_, err := student.Search(t.Context(), api.Query{})
	assert.Error(t, err, "the catalogue is closed to a stranger")
	_, err = student.SignIn(t.Context(), "student", "a wrong password")
	assert.Error(t, err)
	_, err = student.SignIn(t.Context(), "student", "kept since a release")
	require.NoError(t, err)
	assert.Empty(t, titles(t, student, api.Query{Keyword: "withdrawn"}))
	_, err = student.MayCopy(t.Context(), recording)
	assert.ErrorContains(t, err, "2999-12-31")

	for question, want := range map[api.Question]bool{
		{Service: "catalogue", Address: netip.MustParseAddr("192.0.2.7")}:    true,
		{Service: "catalogue", Address: netip.MustParseAddr("198.51.100.7")}: false,
		{Service: "catalogue", User: "student", Day: "2999-05-31"}:           true,
		{Service: "catalogue", User: "student", Day: "2999-06-01"}:           false,
		{Service: "administration", User: "librarian"}:                       true,
		{Service: "cataloguing", User: "teacher"}:                            false,
		{Service: recording, User: "student"}:                                true,
		{Service: "Kept/Container/3", User: "student"}:                       false,
	} {
		decision, err := owner.Explain(t.Context(), question)
		require.NoError(t, err)
		assert.Equal(t, want, decision.Allowed, "%+v: %s", question, decision.Reason)
	}
}

func assertCourse(t *testing.T, student *client.Client) {
	list, err := student.Collections(t.Context())
	require.NoError(t, err)
	assert.Equal(t, collection.Repository{Name: "Music Library", URI: school + "/library", Revision: 1}, list.Repository)
	require.Len(t, list.Collections, 1)
	course, err := student.Collection(t.Context(), list.Collections[0].ID)
	require.NoError(t, err)
	assert.Equal(t, collection.Description{Titles: []string{"Form and Analysis"}, Scope: []string{"Small forms."}, Languages: []string{"Undetermined"}}, course.Description)
	assert.Equal(t, []string{"The Teacher"}, course.TaughtBy)
	var items []string
	var handed []collection.Document
	for _, item := range course.Items {
		if items = append(items, strings.Join([]string{item.Heading, string(item.Kind), item.Label, item.Note}, "|")); item.Kind.HasFile() {
			file, err := student.CollectionFile(t.Context(), course.ID, item.ID)
			require.NoError(t, err)
			document, err := file.Read()
			require.NoError(t, err)
			handed = append(handed, document)
		}
	}
	require.Equal(t, []string{
		"Week 1|recording|Four Tones|Listen twice.", "Week 1|score|The page|", "Week 2|timeline|Étude: form|", "Week 2|bookmarks|bookmarks|", "Week 2|playlist|Quiz 1|",
	}, items)
	assertWholeTimeline(t, handed[0].Timeline)
	assert.Equal(t, keptBookmarks, listed(handed[1].Bookmarks))
	assertPlaylist(t, handed[2].Playlist)
}

func imported(t *testing.T, c *client.Client, paths ...string) importer.Report {
	report, err := importer.Run(t.Context(), c, paths, func(importer.Progress) {})
	require.NoError(t, err)
	require.Empty(t, report.Skipped)
	return report
}

func TestTheLibraryKnowsWhatItImportedAndTakesMore(t *testing.T) {
	folder := copyOf(t, "library")
	c := own(open(t, folder))
	assert.Equal(t, api.Tally{Unchanged: 2}, imported(t, c, file(t, "imported.mrk")).Catalogues[0].Tally)
	assert.Equal(t, api.Tally{Unchanged: 14}, imported(t, c, file(t, "records.xml")).Catalogues[0].Tally)

	// Another recording of the symphony finds its composer and work, and takes the next ID.
	first, _, _ := strings.Cut(string(fixture.Read(t, file(t, "imported.mrk"))), "\n\n")
	another := fixture.Write(t, filepath.Join(t.TempDir(), "more.mrk"), []byte(strings.NewReplacer("1001", "1002", "From the New World", "Ninth").Replace(first)))
	assert.EqualValues(t, "Kept/Container/4", imported(t, c, another).Catalogues[0].Containers[0].ID)
	assert.Equal(t, []string{"Symphonies, no. 9, op. 95, E minor"}, titles(t, c, api.Query{Type: catalog.TypeWork, Creator: "dvorak"}))
	assert.Equal(t, []string{"From the New World", "Ninth"}, titles(t, c, api.Query{Type: catalog.TypeContainer, Creator: "dvorzhak", Sort: api.ByTitle}))

	// A further page joins the score that the first one made.
	scans := filepath.Join(t.TempDir(), "Four Bars")
	fixture.Write(t, filepath.Join(scans, "page.png"), fixture.Read(t, filepath.Join(folder, "media", string(scan[:2]), string(scan))))
	fixture.Page(t, filepath.Join(scans, "page2.png"), 9)
	assert.Equal(t, []api.Imported{{ID: score, Title: "Four Bars", Document: catalog.Score, Outcome: api.Updated}}, imported(t, c, scans).Containers)
	assertBindings(t, c)
}

func TestTheBackupCanBeBroughtUpToDate(t *testing.T) {
	report, err := library.Backup(t.Context(), copyOf(t, "library"), copyOf(t, "backup"), library.BackupOptions{Recheck: true, Progress: quietly})
	require.NoError(t, err)
	assert.Equal(t, "14 records, 3 files, 0 faults", report.Summary())
	assert.Zero(t, report.Copied)
}

func TestTheExportImportsIntoAnEmptyLibrary(t *testing.T) {
	c := own(open(t, t.TempDir()))
	result := imported(t, c, file(t, "records.xml")).Catalogues[0]
	require.NoError(t, result.Failure)
	assert.Equal(t, api.Tally{Added: 14}, result.Tally)
	assert.Empty(t, slices.Concat(result.Faults, result.Warnings))
	assertRecords(t, c)
	assert.Equal(t, api.Tally{Unchanged: 2}, imported(t, c, file(t, "imported.mrk")).Catalogues[0].Tally)
}

func TestASignInOutlastsTheRelease(t *testing.T) {
	var session api.Session
	secret := fixture.Read(t, filepath.Join(copyOf(t, "desktop"), "keyring-secret.json"))
	require.NoError(t, json.Unmarshal(secret, &session))
	student := served(t, open(t, copyOf(t, "library"))).As(session)
	info, err := student.Info(t.Context())
	require.NoError(t, err)
	assert.EqualValues(t, "student", info.User)
}

func content(t *testing.T, path string) io.Reader { return bytes.NewReader(fixture.Read(t, path)) }
