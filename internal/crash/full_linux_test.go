package crash

import (
	"bytes"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"reprise/internal/api"
	"reprise/internal/fixture"
)

// smallDisk mounts a tmpfs. That takes a mount namespace, so the test starts itself again in
// one, and gets "" once it has passed there.
func smallDisk(t *testing.T) string {
	if os.Getenv(builtAs) != "" {
		disk := t.TempDir()
		if err := unix.Mount("tmpfs", disk, "tmpfs", 0, "size=24m"); err != nil {
			t.Skip("no tmpfs can be mounted:", err)
		}
		t.Cleanup(func() { assert.NoError(t, unix.Unmount(disk, unix.MNT_DETACH)) })
		return disk
	}
	again := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run", "^"+t.Name()+"$")
	again.Env = append(os.Environ(), builtAs+"="+reprisectl)
	again.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags: syscall.CLONE_NEWUSER, Unshareflags: syscall.CLONE_NEWNS,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}}, GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}
	output, err := again.CombinedOutput()
	if err != nil && !errors.As(err, new(*exec.ExitError)) || bytes.Contains(output, []byte("--- SKIP")) {
		t.Skipf("this system gives no small disk, which leaves the test of a file size limit: %v %s", err, output)
	}
	require.NoError(t, err, "%s", output)
	require.Contains(t, string(output), "--- PASS")
	return ""
}

// fill leaves so many bytes free.
func fill(t *testing.T, disk string, leave int) {
	path := filepath.Join(disk, "ballast")
	require.NoError(t, os.RemoveAll(path))
	var space unix.Statfs_t
	require.NoError(t, unix.Statfs(disk, &space))
	require.NoError(t, os.WriteFile(path, make([]byte, max(0, int(space.Bavail)*int(space.Bsize)-leave)), 0o600))
}

func requireFull(t *testing.T, err error) {
	t.Helper()
	var problem *api.Problem
	require.ErrorAs(t, err, &problem)
	require.Equal(t, http.StatusInsufficientStorage, problem.Status, problem.Detail)
	require.Contains(t, problem.Detail, "full")
}

// work imports one album, and makes as many changes of every other kind.
func (s *server) work(writers []writer) {
	s.check(writers)
	for range 4 {
		for _, w := range writers {
			require.NoError(s.t, w.write(s.t.Context(), s.Client), "%T", w)
		}
	}
}

// exhaust has each writer write until it is refused, since small changes fit in room that the database holds already.
func (s *server) exhaust(writers []writer, refused func(error)) {
	for _, w := range writers {
		var err error
		for tries := 0; err == nil && tries < 2000; tries++ {
			err = w.write(s.t.Context(), s.Client)
		}
		refused(err)
	}
}

func TestAFullDiskLosesNothingAndStopsOnlyWriting(t *testing.T) {
	disk := smallDisk(t)
	if disk == "" {
		return
	}
	s, writers := newServer(t, filepath.Join(disk, "library")), allWriters()
	s.start()
	s.work(writers)
	// The disk fills at another point of an upload, an import or a commit each time.
	for _, leave := range []int{0, 4 << 10, 20 << 10, 44 << 10, 76 << 10, 108 << 10, 200 << 10} {
		fill(t, disk, leave)
		s.exhaust(writers, func(err error) { requireFull(t, err) })
		s.check(writers)
	}

	fill(t, disk, 1<<20)
	_, err := s.Upload(t.Context(), bytes.NewReader(noise(-1, 8<<20)))
	requireFull(t, err)
	opus := fixture.Read(t, fixture.Sound(t, filepath.Join(t.TempDir(), "noise.opus"), "anoisesrc=d=20"))
	_, err = s.Upload(t.Context(), bytes.NewReader(opus)) // it fits, and its playable copy does not
	requireFull(t, err)

	fill(t, disk, 0)
	s.kill()
	s.start()
	s.check(writers)
	require.NoError(t, os.Remove(filepath.Join(disk, "ballast")))
	s.signal(syscall.SIGTERM) // which gives up SQLite's side files
	waveforms, err := filepath.Glob(filepath.Join(s.folder, "derived", "*", "*.peaks*"))
	require.NoError(t, err)
	require.NotEmpty(t, waveforms)
	for _, path := range waveforms { // they must then be made with no room to keep them
		require.NoError(t, os.Remove(path))
	}
	fill(t, disk, 0)
	s.start()
	s.check(writers)
	backup := filepath.Join(t.TempDir(), "backup")
	output, err := exec.CommandContext(t.Context(), reprisectl, "backup", "--library", s.folder, backup).CombinedOutput()
	require.NoError(t, err, "%s", output)

	// A restore that does not fit leaves nothing.
	fill(t, disk, 8<<10)
	output, err = exec.CommandContext(t.Context(), reprisectl, "restore", backup, "--library", filepath.Join(disk, "copy")).CombinedOutput()
	require.Error(t, err)
	assert.Contains(t, string(output), "no space left")
	assert.NoDirExists(t, filepath.Join(disk, "copy"))

	require.NoError(t, os.Remove(filepath.Join(disk, "ballast")))
	s.work(writers)
	_, err = s.Upload(t.Context(), bytes.NewReader(opus))
	require.NoError(t, err)
	s.checkLog(s.check(writers))
}

// A limit is a quota that any system can set. SQLite cannot tell it from a failing disk.
func TestAFileSizeLimitLosesNothingAndStopsOnlyWriting(t *testing.T) {
	s, writers := newServer(t, t.TempDir()), allWriters()
	s.start()
	s.work(writers)
	var before unix.Rlimit
	require.NoError(t, unix.Getrlimit(unix.RLIMIT_FSIZE, &before))
	require.NoError(t, unix.Prlimit(s.process.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: 10_000, Max: before.Max}, nil))
	s.exhaust(writers[:1], func(err error) { requireFull(t, err) })
	s.exhaust(writers[1:], func(err error) { require.ErrorContains(t, err, "quota") })
	s.check(writers)
	require.NoError(t, unix.Prlimit(s.process.Process.Pid, unix.RLIMIT_FSIZE, &before, nil))
	s.work(writers)
	s.checkLog(s.check(writers))
}
