package drafts

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const editorFolder = "REPRISE_TEST_EDITOR_FOLDER"

// TestMain makes the test program an editor for the other tests to kill.
func TestMain(m *testing.M) {
	folder := os.Getenv(editorFolder)
	if folder == "" {
		os.Exit(m.Run())
	}
	draft := Open(folder).New()
	for edit := range 10_000 {
		draft.Keep(titled(strconv.Itoa(edit)), "rondo.v2t")
		fmt.Println(edit)
		time.Sleep(10 * time.Millisecond)
	}
}

func TestAKillDuringSteadyEditingLosesUnderTwoSeconds(t *testing.T) {
	store := Open(t.TempDir())
	editor := exec.CommandContext(t.Context(), os.Args[0])
	editor.Env = append(os.Environ(), editorFolder+"="+store.folder)
	output, err := editor.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, editor.Start())
	var made []time.Time
	for edits := bufio.NewScanner(output); len(made) < 300; made = append(made, time.Now()) {
		require.True(t, edits.Scan())
		require.Empty(t, store.Abandoned(), "the editor still runs")
	}
	require.NoError(t, editor.Process.Kill())
	killed := time.Now()
	require.Error(t, editor.Wait())

	found := store.Abandoned()
	require.Len(t, found, 1)
	assert.Equal(t, "rondo.v2t", found[0].Origin)
	got, draft, err := found[0].Recover()
	require.NoError(t, err)
	edit, err := strconv.Atoi(got.Title)
	require.NoError(t, err)
	assert.True(t, titled(got.Title).Equal(got))
	assert.Less(t, killed.Sub(made[min(edit, len(made)-1)]), 2*time.Second)
	draft.Close()
	assertEmpty(t, store)
}
