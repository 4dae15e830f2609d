//go:build linux

package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

var reprise, reprisectl, emptyWindow string

// scratch is a folder that lasts for all the tests.
var scratch string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "reprise-programs")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(folder) }()
	build := exec.Command("go", "build", "-o", folder+"/", "reprise/cmd/...", "reprise/internal/e2e/emptywindow")
	if output, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v: %s", err, output))
	}
	reprise, reprisectl, emptyWindow = filepath.Join(folder, "reprise"), filepath.Join(folder, "reprisectl"), filepath.Join(folder, "emptywindow")
	scratch = folder
	m.Run()
}

// commandFile writes a V2X file of some commands.
func commandFile(t testing.TB, commands ...string) string {
	return fixture.Write(t, filepath.Join(t.TempDir(), "lesson.v2x"), []byte(`<V2X version="2.0">`+strings.Join(commands, "")+`</V2X>`))
}

func containerCommand(window, id string, offset int) string {
	return fmt.Sprintf(`<%[1]s><ContainerRef offset="%[3]d">%[2]s</ContainerRef></%[1]s>`, window, id, offset)
}

// importOne imports a path into the desktop's own library, and gives the container's ID.
func importOne(t testing.TB, d *desktop.Desktop, path string) string {
	t.Helper()
	process := d.Run(reprisectl, "import", path)
	require.Zero(t, process.ExitCode(), process.Output())
	return regexp.MustCompile(`\w+/Container/\d+`).FindString(process.Output())
}

// serve serves the desktop's own library, unless flags name another, and gives the server and its address.
func serve(d *desktop.Desktop, flags ...string) (server *desktop.Process, address string) {
	server = d.Run(reprisectl, append([]string{"serve", "--listen", "127.0.0.1:0"}, flags...)...)
	d.Await("the server", func() bool {
		address = regexp.MustCompile(`http://\S+\n`).FindString(server.Output())
		return address != ""
	})
	return server, strings.TrimSpace(address)
}
