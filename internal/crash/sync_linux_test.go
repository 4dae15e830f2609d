package crash

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

var (
	syncCall   = regexp.MustCompile(`f(?:data)?sync\(\d+<([^>]+)>`)
	writeCall  = regexp.MustCompile(`write(?:64)?\(\d+<([^>]+)>, (.{0,12})`)
	renameCall = regexp.MustCompile(`rename\w*\([^"]*"([^"]+)", [^"]*"([^"]+)"`)
	mkdirCall  = regexp.MustCompile(`mkdir\w*\([^"]*"([^"]+)"`)
)

// A kill leaves the system's cache as it is, and a power cut does not. So this follows the server's
// calls, and notes what a power cut could lose at each commit and at each answer.
func TestAllIsOnTheDiskBeforeItIsNamedOrAcknowledged(t *testing.T) {
	trace := filepath.Join(t.TempDir(), "trace")
	if output, err := exec.CommandContext(t.Context(), "strace", "-o", trace, "true").CombinedOutput(); err != nil {
		t.Skipf("this test needs strace: %v %s", err, output)
	}
	folder, err := filepath.EvalSymlinks(t.TempDir())
	require.NoError(t, err)
	s := newServer(t, folder)
	s.under = []string{"strace", "-f", "-y", "-z", "-o", trace, "-e", `trace=/^(write|pwrite64|f(data)?sync|rename.*|mkdir.*)$`}
	s.start()
	writers := allWriters()
	_, writers[4].(*bookmarker).revision, err = s.Bookmarks(t.Context(), cataloguer, "")
	require.NoError(t, err)
	for range 4 {
		for _, w := range writers {
			require.NoError(t, w.write(t.Context(), s.Client))
		}
	}
	s.signal(syscall.SIGTERM)

	log := filepath.Join(folder, "library.db-wal")
	unsynced, renames, answers := map[string]bool{}, 0, 0
	for line := range strings.Lines(string(fixture.Read(t, trace))) {
		if call := syncCall.FindStringSubmatch(line); call != nil {
			delete(unsynced, call[1])
		} else if call := mkdirCall.FindStringSubmatch(line); call != nil {
			unsynced[filepath.Dir(call[1])] = true
		} else if call := renameCall.FindStringSubmatch(line); call != nil {
			require.NotContains(t, unsynced, call[1], line)
			unsynced[filepath.Dir(call[2])] = true
			renames++
		} else if call := writeCall.FindStringSubmatch(line); call != nil {
			switch file := call[1]; {
			case strings.HasPrefix(call[2], `"HTTP/1.1 2`):
				require.Empty(t, unsynced, line)
				answers++
			case file == log:
				delete(unsynced, log)
				require.Empty(t, unsynced, line)
				unsynced[log] = true
			case strings.HasPrefix(file, folder) && !strings.HasSuffix(file, "-shm"):
				unsynced[file] = true
			}
		}
	}
	assert.GreaterOrEqual(t, renames, 6, "three files were uploaded and kept")
	assert.GreaterOrEqual(t, answers, 4*len(writers))
}
