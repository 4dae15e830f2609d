package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"reprise/internal/access"
	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/files"
	"reprise/internal/server"
	"reprise/internal/server/servertest"
)

// opened is a library as its owner has it.
func opened(t *testing.T, folder string) (*library.Library, *client.Client) {
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return lib, client.InProcess(server.Own(lib))
}

func TestARestoredLibraryHasAllButItsSignIns(t *testing.T) {
	school := servertest.New(t)
	school.AddUser("ann", access.Catalogue)
	ann := school.As("")
	session, err := ann.SignIn(t.Context(), "ann", servertest.Password)
	require.NoError(t, err)
	tree, err := api.DecodeBookmarks([]byte(`{"children":[{"id":"a","name":"Week 1"}]}`))
	require.NoError(t, err)
	_, err = ann.SaveBookmarks(t.Context(), "ann", tree, `"0"`)
	require.NoError(t, err)
	scan := fixture.Sample(t).MediaObjects[0].Files[0].SHA256
	marks := []annotation.Mark{{
		Key: annotation.Key{ID: "m", Sheet: annotation.Sheet{Scan: scan}}, Kind: annotation.Line, Colour: "#1a4fd6", Size: 0.002, Points: []annotation.Point{{0, 0}, {1, 1}},
	}}
	require.NoError(t, ann.ChangeAnnotations(t.Context(), "ann", annotation.Change{Put: marks}))
	_, err = library.Verify(t.Context(), school.Folder, "", func(_, _ int64) {})
	require.NoError(t, err)
	events, err := school.Events(t.Context(), api.EventQuery{})
	require.NoError(t, err)

	backup, restored := filepath.Join(t.TempDir(), "new", "backup"), filepath.Join(t.TempDir(), "restored")
	succeed(t, "backup", "--library", school.Folder, backup)
	require.NoError(t, filepath.WalkDir(backup, func(path string, entry fs.DirEntry, _ error) error {
		info, err := entry.Info()
		assert.Zero(t, info.Mode().Perm()&0o077, path)
		return err
	}))
	succeed(t, "restore", backup, "--library", restored)

	lib, owner := opened(t, restored)
	logged, err := lib.Events(t.Context(), api.EventQuery{})
	require.NoError(t, err)
	assert.Equal(t, api.FromBackup, logged[0].Action)
	assert.Equal(t, events, logged[1:])
	for _, command := range [][]string{{"export"}, {"search", "--keyword", "elise", "--json"}, {"verify", "--json"}} {
		assert.Equal(t, succeed(t, append(command, "--library", school.Folder)...), succeed(t, append(command, "--library", restored)...), command)
	}
	bookmarks, _, err := owner.Bookmarks(t.Context(), "ann", "")
	require.NoError(t, err)
	assert.Equal(t, api.EncodeBookmarks(tree), api.EncodeBookmarks(bookmarks))
	found, err := owner.Annotations(t.Context(), "ann", []catalog.Digest{scan})
	require.NoError(t, err)
	assert.Equal(t, marks, found)
	_, err = lib.Bearer(t.Context(), session.Token)
	require.ErrorIs(t, err, library.ErrSignedOut)
	_, err = client.InProcess(server.Shared(lib, library.SignInPolicy{})).SignIn(t.Context(), "ann", servertest.Password)
	require.NoError(t, err)
	_, err = school.Bearer(t.Context(), session.Token)
	require.NoError(t, err, "a backup signs nobody out")

	refuse(t, "has a library already", "restore", backup, "--library", restored)
	refuse(t, "has a backup already", "restore", backup, "--library", backup)
}

func TestALaterBackupCopiesOnlyWhatIsNewAndSpoilsNothing(t *testing.T) {
	folder, backup := t.TempDir(), t.TempDir()
	first := addTone(t, folder, 440)
	assert.Equal(t, "2 records, 1 file, 0 faults; 1 copied\n", succeed(t, "backup", "--library", folder, backup))

	second, third := addTone(t, folder, 550), addTone(t, folder, 660)
	ctx, interrupt := context.WithCancel(t.Context())
	_, err := library.Backup(ctx, folder, backup, library.BackupOptions{Progress: func(done, total int64) {
		if done > total/2 {
			interrupt()
		}
	}})
	require.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, "2 records, 1 file, 0 faults; 1 copied\n", succeed(t, "restore", backup, "--library", t.TempDir()))

	spoil(t, folder, first)
	assert.Equal(t, "6 records, 3 files, 0 faults; 1 copied\n", succeed(t, "backup", "--library", folder, backup, "--recheck"))
	snapshots, err := filepath.Glob(filepath.Join(backup, "records-*"))
	require.NoError(t, err)
	assert.Len(t, snapshots, 1)

	spoil(t, backup, second)
	assert.Contains(t, succeed(t, "backup", "--library", folder, backup, "--recheck"), "; 1 copied")
	assert.Equal(t, "6 records, 3 files, 0 faults; 3 copied\n", succeed(t, "restore", backup, "--library", t.TempDir()))

	execute(t, folder, `UPDATE records SET document = '{' WHERE id LIKE '%/Container/3'`)
	refuse(t, "database is damaged", "backup", "--library", folder, backup)
	restored := t.TempDir()
	succeed(t, "restore", backup, "--library", restored)
	assert.FileExists(t, filepath.Join(restored, files.Path(third)))
	succeed(t, "backup", "--library", restored, backup)
}

func TestABackupGoesOnPastAFileThatTheLibraryHasLost(t *testing.T) {
	folder, backup, restored := t.TempDir(), t.TempDir(), t.TempDir()
	lost, kept := addTone(t, folder, 440), addTone(t, folder, 550)
	spoil(t, folder, lost)
	assert.Contains(t, refuse(t, "the backup was made, but", "backup", "--library", folder, backup), "damaged: "+files.Path(lost))
	assert.NoFileExists(t, filepath.Join(backup, files.Path(lost)))
	assert.Contains(t, refuse(t, "was restored, but", "restore", backup, "--library", restored), "lost it before the backup")
	assert.FileExists(t, filepath.Join(restored, files.Path(kept)))
}

func TestABackupKeepsToItsOwnFolder(t *testing.T) {
	folder, other, backup := t.TempDir(), t.TempDir(), t.TempDir()
	addTone(t, folder, 440)
	addTone(t, other, 550)
	refuse(t, "there is no library", "backup", "--library", filepath.Join(folder, "mistyped"), backup)
	refuse(t, "holds other files", "backup", "--library", folder, other)
	refuse(t, "holds other files", "backup", "--library", folder, folder)
	refuse(t, "no finished backup", "restore", backup, "--library", t.TempDir())
	_, err := library.Backup(t.Context(), folder, backup, library.BackupOptions{Progress: func(_, _ int64) {
		refuse(t, "under way", "backup", "--library", folder, backup)
	}})
	require.NoError(t, err)
	refuse(t, "another library", "backup", "--library", other, backup)
}

func TestADamagedBackupLeavesNoLibrary(t *testing.T) {
	folder, backup, restored := t.TempDir(), t.TempDir(), filepath.Join(t.TempDir(), "restored")
	addTone(t, folder, 440)
	digest := addTone(t, folder, 550)
	succeed(t, "backup", "--library", folder, backup)
	spoil(t, backup, digest)
	assert.Contains(t, refuse(t, "nothing was restored", "restore", backup, "--library", restored), "/Container/2")
	assert.NoDirExists(t, restored)
	refuse(t, "was restored, but has 1 fault", "restore", backup, "--library", restored, "--despite-faults")

	// A library that has lost only its database keeps its own files.
	require.NoError(t, os.Remove(filepath.Join(folder, "library.db")))
	assert.Contains(t, succeed(t, "restore", backup, "--library", folder), "0 faults; 0 copied")

	var manifest struct{ Snapshot string }
	require.NoError(t, json.Unmarshal(fixture.Read(t, filepath.Join(backup, "backup.json")), &manifest))
	flip(t, filepath.Join(backup, manifest.Snapshot))
	fixture.Write(t, filepath.Join(backup, "backup.json"), append([]byte("\ufeff"), fixture.Read(t, filepath.Join(backup, "backup.json"))...))
	empty := t.TempDir()
	refuse(t, manifest.Snapshot+", is damaged", "restore", backup, "--library", empty)
	left, err := os.ReadDir(empty)
	require.NoError(t, err)
	assert.Empty(t, left)
}

func TestABackupUnderWritesHasAllThatCameBeforeIt(t *testing.T) {
	folder, backup := t.TempDir(), t.TempDir()
	_, owner := opened(t, folder)
	tone := fixture.Read(t, fixture.Tone(t, filepath.Join(t.TempDir(), "tone.wav"), 440, 0.1))
	ctx, stop := context.WithCancel(t.Context())
	imported := make(chan catalog.ID, 10_000)
	var writing errgroup.Group
	writing.Go(func() error {
		defer close(imported)
		for i := 0; i < cap(imported) && ctx.Err() == nil; i++ {
			upload, err := owner.Upload(t.Context(), strings.NewReader(fmt.Sprintf("%s%06d", tone[:len(tone)-6], i)))
			if err != nil {
				return err
			}
			result, err := owner.Import(t.Context(), api.ImportRequest{Files: []api.ImportFile{{Path: fmt.Sprintf("/%d/1.wav", i), SHA256: upload.SHA256}}})
			if err != nil {
				return err
			}
			imported <- result.Containers[0].ID
		}
		return nil
	})
	var before []catalog.ID
	var restored []string
	for range 3 {
		for before = append(before, <-imported); len(imported) > 0; {
			before = append(before, <-imported)
		}
		succeed(t, "backup", "--library", folder, backup)
		restored = append(restored, filepath.Join(t.TempDir(), "copy"))
		require.NoError(t, os.CopyFS(restored[len(restored)-1], os.DirFS(backup)))
	}
	stop()
	require.NoError(t, writing.Wait())
	for _, copied := range restored {
		folder = t.TempDir()
		succeed(t, "restore", copied, "--library", folder)
		assert.Empty(t, verified(t, folder).Faults)
	}
	_, owner = opened(t, folder)
	missing, err := owner.Missing(t.Context(), before)
	require.NoError(t, err)
	assert.Empty(t, missing)
}
