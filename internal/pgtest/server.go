package pgtest

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

// owner is the one role that needs no password. The socket's folder keeps other users out.
const owner = "reprise"

// keeper runs pg_ctl for each line that it reads. Its input ends however the
// test program does, even by a kill, and it then stops the server and clears up.
const keeper = `
trap '' PIPE
ctl() { "$BIN/pg_ctl" -D data -l log -w "$@" >>said 2>&1 </dev/null; }
# A linguistic collation, where there is one, shows up an order that depends on it.
make() { "$BIN/initdb" -D data -U ` + owner + ` -A trust -E UTF8 --locale=C --no-sync "$@" >said 2>&1 </dev/null; }
make --locale-provider=icu --icu-locale=en-US || make
printf 'local all ` + owner + ` trust\nlocal all all scram-sha-256\n' >data/pg_hba.conf
printf "listen_addresses = ''\nport = 5432\nunix_socket_directories = '%s'\nfsync = %s\n" "$PWD" "$FSYNC" >>data/postgresql.conf
while read -r command; do
	if ctl $command; then echo done; else cat said log | tr '\n' ' '; echo; fi
done
ctl stop -m immediate
rm -rf "$PWD"
`

// Server is a running PostgreSQL, on a Unix socket of its own.
type Server struct {
	folder    string
	keeper    *exec.Cmd
	commands  io.WriteCloser
	answers   *bufio.Reader
	databases atomic.Int64
}

// programs gives the folder of PostgreSQL's programs, which Debian keeps off the PATH, or "".
func programs() string {
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb")
	if path, err := exec.LookPath("initdb"); err == nil {
		found = append(found, path)
	}
	if len(found) == 0 {
		return ""
	}
	return filepath.Dir(found[len(found)-1])
}

func needPrograms(t testing.TB) {
	t.Helper()
	const missing = "PostgreSQL is not installed; `scripts/packages test` installs it"
	if programs() == "" {
		require.True(t, os.Getenv("CI") == "", missing)
		t.Skip(missing)
	}
}

// Private starts a server for one test, which may stop it.
func Private(t testing.TB) *Server {
	t.Helper()
	needPrograms(t)
	s, err := start()
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, s.close()) })
	return s
}

func start() (s *Server, err error) {
	s = &Server{keeper: exec.Command("sh", "-c", keeper)}
	// TMPDIR may be too long for a socket, or closed to the server's user.
	if s.folder, err = os.MkdirTemp("/tmp", "reprise-postgres-"); err != nil {
		return nil, err
	}
	fsync := "off"
	if benchmarking() {
		fsync = "on"
	}
	s.keeper.Dir, s.keeper.Env = s.folder, []string{"PATH=" + os.Getenv("PATH"), "LC_ALL=C", "BIN=" + programs(), "FSYNC=" + fsync}
	commands, noInput := s.keeper.StdinPipe()
	answers, noOutput := s.keeper.StdoutPipe()
	if err = errors.Join(noInput, noOutput, detach(s.keeper)); err == nil {
		err = s.keeper.Start()
	}
	if err != nil {
		return nil, errors.Join(err, os.Remove(s.folder))
	}
	s.commands, s.answers = commands, bufio.NewReader(answers)
	if err := s.control("start"); err != nil {
		return nil, errors.Join(err, s.close())
	}
	return s, nil
}

func benchmarking() bool {
	pattern := flag.Lookup("test.bench")
	return pattern != nil && pattern.Value.String() != ""
}

func (s *Server) control(command string) error {
	if _, err := fmt.Fprintln(s.commands, command); err != nil {
		return err
	}
	answer, err := s.answers.ReadString('\n')
	if err == nil && strings.TrimSpace(answer) != "done" {
		err = fmt.Errorf("pg_ctl %s: %s", command, answer)
	}
	return err
}

func (s *Server) close() error { return errors.Join(s.commands.Close(), s.keeper.Wait()) }

// Crash stops the server with no warning to its clients, and no checkpoint.
func (s *Server) Crash(t testing.TB) { require.NoError(t, s.control("stop -m immediate")) }

// Start starts it again after Crash.
func (s *Server) Start(t testing.TB) { require.NoError(t, s.control("start")) }

// URL names a database on the server, as a role.
func (s *Server) URL(role, database string) string {
	return fmt.Sprintf("postgres://%s@/%s?port=5432&host=%s", role, database, url.QueryEscape(s.folder))
}
