//go:build linux

package e2e

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
	"reprise/internal/version"
)

const (
	project = "../.."
	// launcher is the desktop entry, within a prefix.
	launcher = "share/applications/org.reprise.Reprise.desktop"
)

// installedTypes has a file of each type that is registered, and the title of the window that it opens.
var installedTypes = map[string]struct{ content, title string }{
	"v2x": {`<V2X version="2.0">` + containerCommand("Viewer", "Sample/Container/6", 0) + `</V2X>`, "Prelude in C major (score) – Viewer"},
	"v2t": {string(assets.SampleTimeline()), "Für Elise: a rondo – Timeliner"},
	"tim": {strings.Replace(string(assets.SampleTimeline()), "Für Elise: a rondo", "Rondo", 1), "Rondo – Timeliner"},
	"v2b": {`<BookmarkTree><Folder name="Week 1"/></BookmarkTree>`, bookmarksWindow},
	"v2p": {`<Playlist version="2" label="Quiz"><ContainerStructure label="Quiz"/></Playlist>`, "Quiz – Playlist"},
	"v2a": {`{"format":"reprise-annotations","version":1,"container":"Sample/Container/9"}`, "Für Elise (score) – Viewer"},
}

func succeed(t *testing.T, d *desktop.Desktop, program string, args ...string) string {
	t.Helper()
	process := d.Run(program, args...)
	require.Zero(t, process.ExitCode(), process.Output())
	return process.Output()
}

// captured gives what a pattern's group matches each time in a file.
func captured(t *testing.T, path, pattern string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllSubmatch(fixture.Read(t, path), -1) {
		found = append(found, string(match[1]))
	}
	return found
}

func TestOnceInstalledTheDesktopOpensFilesAndLinksInReprise(t *testing.T) {
	d, tree := startDark(t), filepath.Join(t.TempDir(), "tree")
	output, err := exec.Command(project+"/scripts/stage", filepath.Dir(reprise), tree).CombinedOutput()
	require.NoError(t, err, "%s", output)
	prefix := filepath.Join(d.Home, `my "$5" \ programs`)
	d.Setenv("PREFIX", prefix)
	d.Setenv("XDG_DATA_HOME", prefix+"/share") // as with ~/.local, the library is inside the prefix
	succeed(t, d, tree+"/install")
	require.NoError(t, os.RemoveAll(tree+"/bin"))

	assert.Empty(t, succeed(t, d, "desktop-file-validate", filepath.Join(prefix, launcher)))
	for _, name := range []string{"reprise", "reprisectl"} {
		assert.Contains(t, succeed(t, d, prefix+"/bin/"+name, "--version"), name+" version "+version.Number)
		assert.Contains(t, string(fixture.Read(t, prefix+"/share/man/man1/"+name+".1")), `\-\-library`)
		assert.Contains(t, succeed(t, d, "bash", "-c", `. "$PREFIX/share/bash-completion/completions/$0" && complete -p "$0"`, name), "__start_"+name)
	}
	manual := string(fixture.Read(t, prefix+"/share/man/man1/reprisectl.1"))
	assert.Contains(t, manual, ".SS reprisectl user password\n")
	assert.Contains(t, manual, `\-\-semitones`)

	program := d.Run(prefix + "/bin/reprise")
	d.Window("Library – Search")
	class := captured(t, filepath.Join(prefix, launcher), `StartupWMClass=(.+)`)[0]
	assert.NotEmpty(t, succeed(t, d, "xdotool", "search", "--onlyvisible", "--class", "^"+class+"$"))
	succeed(t, d, "gio", "open", "reprise://access/type=player&container_id=Sample/Container/4")
	d.Window(flowingWindow)
	for extension, file := range installedTypes {
		succeed(t, d, "gio", "open", fixture.Write(t, filepath.Join(d.Home, "Für you."+extension), []byte(file.content)))
		d.Window(file.title)
	}
	program.Stop()

	succeed(t, d, tree+"/install", "--uninstall")
	assert.DirExists(t, prefix+"/share/reprise/library")
	require.NoError(t, os.RemoveAll(prefix+"/share/reprise"))
	require.NoError(t, fs.WalkDir(os.DirFS(prefix), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			assert.False(t, bytes.Contains(fixture.Read(t, filepath.Join(prefix, path)), []byte("eprise")), "%s is left", path)
		}
		return err
	}))
}

func TestThePackagesAgreeOnTheFileTypesAndTheVersion(t *testing.T) {
	const types, windows = project + "/packaging/linux/org.reprise.Reprise.xml", project + "/packaging/windows/"
	extensions := slices.Collect(maps.Keys(installedTypes))
	assert.ElementsMatch(t, extensions, captured(t, types, `pattern="\*\.(\w+)"`))
	assert.ElementsMatch(t, extensions, captured(t, windows+"register.cmd", `call :type (\w+)`))
	assert.ElementsMatch(t, extensions, strings.Fields(captured(t, windows+"unregister.cmd", `in \((.+?)\)`)[0]))
	assert.Equal(t, []string{version.Number}, captured(t, project+"/FyneApp.toml", `Version = "(.+)"`))
}
