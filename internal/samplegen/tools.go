package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
)

var tools = []struct{ program, debianPackage string }{
	{"lilypond", "lilypond"},
	{"pdftoppm", "poppler-utils"},
	{"fluidsynth", "fluidsynth"},
	{"ffmpeg", "ffmpeg"},
	{"oggenc", "vorbis-tools"},
}

// checkTools names everything that is missing at once, before any slow work.
func checkTools() error {
	var missing []error
	for _, tool := range tools {
		if _, err := exec.LookPath(tool.program); err != nil {
			missing = append(missing, fmt.Errorf("%s is not on the PATH: install the Debian package %s", tool.program, tool.debianPackage))
		}
	}
	for _, font := range []soundFont{fluidR3, museScoreGeneral} {
		if _, err := os.Stat(font.path); err != nil {
			missing = append(missing, fmt.Errorf("%w: install the Debian package %s", err, font.debianPackage))
		}
	}
	return errors.Join(missing...)
}

// runTool gives all that a program printed.
func runTool(name string, args ...string) (string, error) {
	output, err := exec.Command(name, args...).CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", name, err, output)
	}
	return string(output), nil
}
