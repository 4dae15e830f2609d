package main

import (
	"database/sql"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

// asProgram, when set, makes the test binary be reprisectl.
const asProgram = "REPRISECTL_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

func TestAKilledImportLeavesNoHalfRecord(t *testing.T) {
	const albums, tracks = 30, 4
	music := t.TempDir()
	tone := fixture.Read(t, fixture.Tone(t, filepath.Join(t.TempDir(), "tone.wav"), 440, 0.1))
	for i := range albums * tracks {
		tone[len(tone)-1] = byte(i)
		fixture.Write(t, filepath.Join(music, fmt.Sprint("album ", i/tracks), fmt.Sprint(i, ".wav")), tone)
	}
	holds := func(library, pattern string) int {
		found, _ := filepath.Glob(filepath.Join(library, pattern))
		return len(found)
	}
	for stage, reached := range map[string]func(library string) bool{
		"copying":         func(library string) bool { return holds(library, "incoming/*") > tracks },
		"shelving":        func(library string) bool { return holds(library, "media/*/*") > 0 },
		"writing records": func(library string) bool { return holds(library, "media/*/*") == albums*tracks && writing(t, library) },
	} {
		t.Run(stage, func(t *testing.T) {
			var library string
			// On a busy machine the import can finish before the kill lands.
			for attempt := 1; ; attempt++ {
				library = t.TempDir()
				killImport(t, library, music, reached)
				left := countRecords(t, library)
				if left == 0 {
					break
				}
				require.Equal(t, albums+albums*tracks, left, "all of the records or none")
				require.Less(t, attempt, 10, "no kill landed in time")
			}
			assert.Equal(t, result{}, reprisectl(t, "search", "--library", library))

			again := reprisectl(t, "import", "--library", library, music)
			require.Zero(t, again.code, again.stderr)
			assert.Equal(t, albums, strings.Count(again.stderr, "added: "))
			assert.Equal(t, albums+albums*tracks, countRecords(t, library))
			assert.Equal(t, albums*tracks, holds(library, "media/*/*"))
		})
	}
}

func killImport(t *testing.T, library, music string, reached func(library string) bool) {
	process := exec.CommandContext(t.Context(), os.Args[0], "import", "--library", library, music)
	process.Env = append(os.Environ(), asProgram+"=1")
	require.NoError(t, process.Start())
	ended := make(chan bool, 1)
	go func() { ended <- process.Wait() == nil }()
	for len(ended) == 0 && !reached(library) {
		time.Sleep(time.Millisecond)
	}
	time.Sleep(5 * time.Millisecond) // into the stage, and not only at its start
	_ = process.Process.Kill()       // it may have ended
	<-ended
}

// writing reports whether another program is within a transaction.
func writing(t *testing.T, library string) bool {
	db := openDatabase(t, library)
	defer func() { _ = db.Close() }()
	_, err := db.Exec("BEGIN IMMEDIATE; ROLLBACK")
	return err != nil
}

func countRecords(t *testing.T, library string) (count int) {
	db := openDatabase(t, library)
	defer func() { _ = db.Close() }()
	require.NoError(t, db.QueryRow("SELECT count(*) FROM records").Scan(&count))
	return count
}

func openDatabase(t *testing.T, library string) *sql.DB {
	db, err := sql.Open("sqlite", filepath.Join(library, "library.db"))
	require.NoError(t, err)
	return db
}
