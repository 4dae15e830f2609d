package main

import (
	"crypto/md5"
	"crypto/sha256"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/store/storetest"
	"reprise/internal/server/servertest"
)

func succeeds(t *testing.T, folder string, args ...string) string {
	t.Helper()
	got := reprisectl(t, append(args, "--library", folder)...)
	require.Zero(t, got.code, got.stderr)
	return strings.TrimSpace(got.stdout)
}

func TestRightsAreSetShownAndCleared(t *testing.T) {
	folder, id := servertest.New(t).Folder, "Sample/Container/1"
	assert.Equal(t, id+"\tMinuet in G major (brisk, synthesized)\n"+
		"  Copyright: Under copyright (1st party) · US\n  Rights holder: The school\n  Licence: Deed of gift https://example.org/deed\n"+
		"  Statute: FERPA · US\n  Permission: Copying permitted · licence\n  Restriction: Under embargo through 31 May 2999 · licence",
		succeeds(t, folder, "rights", id, "--copyright", "first-party", "--holder", "The school", "--jurisdiction", "us", "--licence", "Deed of gift",
			"--licence-uri", "https://example.org/deed", "--statute", "FERPA", "--statute-jurisdiction", "US", "--permit", "replicate", "--embargo", "2999-05-31", "--basis", "licence"))
	assert.Contains(t, succeeds(t, folder, "rights", id, "--json"), `"notice": "Under embargo through 31 May 2999 · © The school · Deed of gift · FERPA"`)

	before := succeeds(t, folder, "export")
	for cause, args := range map[string][]string{
		"add --until": {"--restrict", "replicate"}, "not an exact day": {"--embargo", "2999"}, "not an action": {"--permit", "copy"},
		"before the first day": {"--embargo", "2999-01-01", "--from", "2999-01-02"}, "not a container": {"Sample/Work/1", "--lift", "display"},
		"--until goes with": {"--until", "2999-01-01"},
	} {
		got := reprisectl(t, append([]string{"rights", "--library", folder, id}, args...)...)
		assert.NotZero(t, got.code, cause)
		assert.Contains(t, got.stderr, cause)
	}
	assert.Equal(t, before, succeeds(t, folder, "export"))
	assert.Equal(t, id+"\tMinuet in G major (brisk, synthesized)\n  Copyright: Copyright unknown", succeeds(t, folder, "rights", id,
		"--copyright", "unknown", "--jurisdiction", "", "--licence", "", "--statute", "", "--lift", "display", "--revoke", "replicate"))
}

// fetches gives the status with which a server answers a user who asks for a file.
func fetches(t *testing.T, school *servertest.School, user access.UserID) func(catalog.Digest) int {
	session, err := school.As("").SignIn(t.Context(), string(user), servertest.Password)
	require.NoError(t, err)
	return func(digest catalog.Digest) int {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, school.URL+"/api/v1/files/"+string(digest), nil)
		require.NoError(t, err)
		request.Header.Set("Authorization", "Bearer "+string(session.Token))
		response, err := http.DefaultClient.Do(request)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		return response.StatusCode
	}
}

func TestAServerGoesByTheRights(t *testing.T) {
	school := servertest.New(t)
	school.AddUser("student", access.Catalogue, access.Media)
	school.AddUser("staff", access.Catalogue, access.Media, access.Cataloguing)
	id := succeeds(t, school.Folder, "import", fixture.Tone(t, filepath.Join(t.TempDir(), "song.m4a"), 440, 1))
	master, err := school.Master(t.Context(), catalog.ID(id))
	require.NoError(t, err)
	file, student, staff := master.Records.MediaObjects[0].Files[0], fetches(t, school, "student"), fetches(t, school, "staff")
	for i, step := range []struct {
		command []string
		// want is for the student's copy and source, and for the staff's source.
		want [3]int
	}{
		{[]string{"rights"}, [3]int{200, 403, 200}},
		{[]string{"rights", "--permit", "replicate", "--from", "2999-01-01"}, [3]int{200, 403, 200}},
		{[]string{"rights", "--permit", "replicate,display"}, [3]int{200, 200, 200}},
		{[]string{"rights", "--embargo", "2001-01-01"}, [3]int{200, 200, 200}},
		{[]string{"rights", "--embargo", "2999-01-01"}, [3]int{403, 403, 403}},
		{[]string{"rights", "--lift", "display", "--restrict", "replicate", "--until", "2999-01-01"}, [3]int{200, 403, 200}},
		{[]string{"withdraw"}, [3]int{404, 404, 200}},
		{[]string{"publish"}, [3]int{200, 403, 200}},
	} {
		succeeds(t, school.Folder, append(step.command, id)...)
		school.AddUser(access.UserID(fmt.Sprint("other", i))) // after which the server goes by all earlier changes
		assert.Equal(t, step.want, [3]int{student(file.SHA256), student(file.Original.SHA256), staff(file.Original.SHA256)}, step.command)
	}

	succeeds(t, school.Folder, "rights", id, "--lift", "replicate", "--holder", "Harmonia")
	notice, err := school.As("student").MayCopy(t.Context(), catalog.ID(id))
	require.NoError(t, err)
	assert.Equal(t, "© Harmonia", notice)
	require.NoError(t, school.Save(t.Context(), &catalog.Records{Containers: []*catalog.Container{{
		DisplayTitle: catalog.Title{Text: "Anthology"}, Documents: []catalog.DocumentInfo{{Type: catalog.Sound}}, MediaObjects: master.Records.Containers[0].MediaObjects,
		Rights: catalog.Rights{Actions: []catalog.RightsAction{{Kind: catalog.Restriction, Type: catalog.Replicate, End: "2999-01-01"}}},
	}}}))
	_, err = school.As("student").MayCopy(t.Context(), catalog.ID(id))
	assert.EqualError(t, err, "copying it is restricted through 2999-01-01", "another container restricts the same file")
}

func TestCoversAndOriginalsHaveBothChecksumsAlsoInAnOlderLibrary(t *testing.T) {
	album, first := t.TempDir(), t.TempDir()
	song, cover := fixture.Tone(t, filepath.Join(album, "song.m4a"), 440, 1), fixture.Page(t, filepath.Join(album, "cover.png"), 9)
	id := succeeds(t, first, "import", album)
	assertSums := func(folder string) {
		for use, path := range map[string]string{"source": song, "thumbnail": cover} {
			content := fixture.Read(t, path)
			assert.Contains(t, succeeds(t, folder, "export"), fmt.Sprintf(`sha256="%x" md5="%x" use="%s"`, sha256.Sum256(content), md5.Sum(content), use))
		}
	}
	// As an earlier release left it.
	older := t.TempDir()
	lib, err := library.Open(t.Context(), older)
	require.NoError(t, err)
	source, err := library.Open(t.Context(), first)
	require.NoError(t, err)
	master, err := source.Master(t.Context(), catalog.ID(id))
	require.NoError(t, err)
	require.NoError(t, source.Close())
	master.Records.Containers[0].Cover.MD5, master.Records.MediaObjects[0].Files[0].Original.MD5 = "", ""
	require.NoError(t, lib.Save(t.Context(), &master.Records))
	require.NoError(t, lib.Close())
	storetest.Exec(t, older, `DELETE FROM settings WHERE name = 'covers and originals have MD5'`)
	require.NoError(t, os.CopyFS(filepath.Join(older, "media"), os.DirFS(filepath.Join(first, "media"))))

	assertSums(first)
	lib, err = library.Open(t.Context(), older)
	require.NoError(t, err)
	require.Eventually(t, func() bool {
		now, err := lib.Master(t.Context(), catalog.ID(id))
		return err == nil && now.Records.Containers[0].Cover.MD5 != "" && now.Records.MediaObjects[0].Files[0].Original.MD5 != ""
	}, time.Minute, 10*time.Millisecond)
	require.NoError(t, lib.Close())
	assertSums(older)
}

func TestCaptureDetailsComeFromTheFiles(t *testing.T) {
	at := func(name string) string { return filepath.Join(t.TempDir(), name) }
	scan := at("scan.tif")
	fixture.Run(t, "ffmpeg", "-v", "error", "-i", fixture.Page(t, at("page.png"), 7), scan)
	// An Exif block of two fields, one in its entry and one after them.
	exif := "Exif\x00\x00II*\x00\x08\x00\x00\x00\x02\x00" + "\x0f\x01\x02\x00\x03\x00\x00\x00HP\x00\x00" + "\x10\x01\x02\x00\x08\x00\x00\x00\x26\x00\x00\x00" + "\x00\x00\x00\x00ScanJet\x00"
	plain := fixture.Run(t, "ffmpeg", "-v", "error", "-i", scan, "-f", "mjpeg", "-")
	photo := fixture.Write(t, at("photo.jpg"), fmt.Appendf(nil, "\xff\xd8\xff\xe1\x00%c%s%s", len(exif)+2, exif, plain[2:]))
	for path, want := range map[string]string{
		scan: `<CaptureSoftware>Lavc`, photo: `(?s)<CaptureManufacturer>HP<.*<CaptureModel>ScanJet<`,
		fixture.PDF(t, at("print.pdf"), func(pdf *fpdf.Fpdf, _ int) { pdf.SetProducer("Graveur é", true) }, 0): `<CaptureSoftware>Graveur é<`,
		fixture.Tone(t, at("a.flac"), 440, 1): `<CaptureSoftware>(Lavf|ffmpeg)`, fixture.Tone(t, at("a.mp3"), 440, 1): `<CaptureSoftware>Lavf`,
		fixture.Tone(t, at("a.wav"), 440, 1): `<CaptureSoftware>Lavf`,
	} {
		folder := t.TempDir()
		succeeds(t, folder, "import", path)
		assert.Regexp(t, want, succeeds(t, folder, "export"), path)
	}
}
