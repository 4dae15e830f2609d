package crash

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/library"
)

// builtAs names the program for a test that has started itself again.
const builtAs = "REPRISE_CRASH_PROGRAM"

var reprisectl = os.Getenv(builtAs)

func TestMain(m *testing.M) {
	if reprisectl == "" {
		folder, err := os.MkdirTemp("", "reprise-crash-")
		if err != nil {
			panic(err)
		}
		defer func() { _ = os.RemoveAll(folder) }()
		reprisectl = filepath.Join(folder, "reprisectl")
		if output, err := exec.Command("go", "build", "-o", reprisectl, "reprise/cmd/reprisectl").CombinedOutput(); err != nil {
			panic(fmt.Sprintf("%v: %s", err, output))
		}
	}
	m.Run()
}

const (
	cataloguer = "cataloguer"
	password   = "a cataloguer's password"
)

// server is reprisectl serve on one library, through all its lives.
type server struct {
	t      *testing.T
	folder string
	// under is a program and arguments that run the server.
	under []string
	token api.Token

	*client.Client
	url     string
	process *exec.Cmd
	log     bytes.Buffer
	logged  chan struct{}
}

func newServer(t *testing.T, folder string) *server {
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, library.Users.Put(t.Context(), lib, &access.User{ID: cataloguer, Allowed: []access.ServiceID{access.Catalogue, access.Cataloguing, access.Media}}))
	require.NoError(t, lib.SetPassword(t.Context(), cataloguer, password))
	require.NoError(t, lib.Close())
	s := &server{t: t, folder: folder}
	t.Cleanup(func() {
		if s.kill(); t.Failed() {
			t.Logf("the server's last words:\n%s", s.log.Bytes()[max(0, s.log.Len()-3000):])
		}
	})
	return s
}

// start signs in only the first time, since a sign-in too is acknowledged.
func (s *server) start() {
	args := slices.Concat(s.under, []string{reprisectl, "serve", "--library", s.folder, "--listen", "127.0.0.1:0", "--log-level", "error"})
	s.process, s.logged = exec.Command(args[0], args[1:]...), make(chan struct{})
	s.process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
	stderr, err := s.process.StderrPipe()
	require.NoError(s.t, err)
	require.NoError(s.t, s.process.Start())
	s.log.Reset()
	lines, address := bufio.NewReader(stderr), regexp.MustCompile(`http://127\.0\.0\.1:\d+`)
	for s.url = ""; s.url == "" && err == nil; {
		var line string
		line, err = lines.ReadString('\n')
		s.url = address.FindString(line)
		s.log.WriteString(line)
	}
	go func() {
		_, _ = io.Copy(&s.log, lines)
		close(s.logged)
	}()
	require.NoError(s.t, err, "the server did not start")
	s.Client, err = client.Remote(s.url)
	require.NoError(s.t, err)
	if s.token == "" {
		session, err := s.SignIn(s.t.Context(), cataloguer, password)
		require.NoError(s.t, err)
		s.token = session.Token
	}
	s.SetToken(s.token)
}

func (s *server) kill() { s.signal(syscall.SIGKILL) }

// signal is sent to the server's own process group, and must end it.
func (s *server) signal(signal syscall.Signal) {
	if s.process != nil {
		require.NoError(s.t, syscall.Kill(-s.process.Process.Pid, signal))
		<-s.logged
		_, s.process = s.process.Wait(), nil // its error is the signal
	}
}
