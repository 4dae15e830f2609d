package cluster

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"testing"

	"reprise/internal/fixture"
)

// program is a built reprisectl.
type program string

func build(t testing.TB) program {
	path := filepath.Join(t.TempDir(), "reprisectl")
	fixture.Run(t, "go", "build", "-o", path, "reprise/cmd/reprisectl")
	return program(path)
}

func (p program) serve(t testing.TB, folder, address string, flags ...string) *exec.Cmd {
	return fixture.Daemon(t, address, string(p), append([]string{"serve", "--library", folder, "--listen", address}, flags...)...)
}

// nginx runs with some text as its http block.
func nginx(t testing.TB, address, block string) {
	folder := t.TempDir()
	// As root it would run its workers as nobody, who cannot read a test's folders. For anyone else the line does nothing.
	config := fmt.Sprintf("daemon off; user root; worker_processes auto; pid %s/pid; events { worker_connections 2048; } http { access_log off; sendfile on; ", folder)
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		config += fmt.Sprintf("%s_temp_path %s/%[1]s; ", kind, folder)
	}
	fixture.Daemon(t, address, "nginx", "-e", "stderr", "-p", folder, "-c", fixture.Write(t, filepath.Join(folder, "nginx.conf"), []byte(config+"\n"+block+"\n}")))
}
