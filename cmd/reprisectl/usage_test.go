package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAMistakeIsAnsweredWithTheUsage(t *testing.T) {
	for line, want := range map[string]string{
		"attach IU/Container/6": "an argument is missing\nUsage: reprisectl attach ID PATH...",
		"search bach":           "\"bach\" is an argument too many\nUsage: reprisectl search [--keyword TEXT]",
		"clip a b c":            `"c" is an argument too many`,
		"serve --lisen :1":      "unknown flag: --lisen\nUsage: reprisectl serve",
		"course lsit":           "`reprisectl course` has no command \"lsit\"; it has list, show,",
		"collection item ad":    "`reprisectl collection item` has no command \"ad\"",
		"user ad":               `has no command "ad"`,
	} {
		got := reprisectl(t, strings.Fields(line)...)
		assert.Equal(t, 1, got.code, line)
		assert.Contains(t, got.stderr, want)
	}
}

func TestEveryCommandHasHelpAndIsInTheManual(t *testing.T) {
	manual, err := os.ReadFile("../../docs/command-line.md")
	require.NoError(t, err)
	root := &cobra.Command{Use: "reprisectl"}
	addCommands(root)
	for _, top := range root.Commands() {
		assert.Regexp(t, "(`|reprisectl )"+top.Name()+"\\b", string(manual))
		eachCommand(top, func(command *cobra.Command) {
			help := reprisectl(t, append(strings.Fields(command.CommandPath())[1:], "--help")...)
			assert.Contains(t, help.stdout, "-h, --help")
			assert.NotRegexp(t, `(?m)^ +--\S+ (string|int|float|duration)`, help.stdout, "a value is not named by its Go type")
		})
	}
	assert.Regexp(t, `--expires DAY +the group's last day`, reprisectl(t, "enrol", "--help").stdout)
}

func TestAMistypedLibraryIsNotMadeSilently(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "musci")
	assert.Contains(t, reprisectl(t, "search", "--library", folder).stderr, "there was no library in "+folder)
	assert.Empty(t, reprisectl(t, "search", "--library", folder).stderr)
}

func TestAnInterruptEndsTheWaitForAPassword(t *testing.T) {
	silent, keyboard := io.Pipe()
	defer func() { _ = keyboard.Close() }()
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	command := &cobra.Command{}
	command.SetIn(silent)
	command.SetContext(ctx)
	_, err := askPassword(command, "Password", false)
	assert.ErrorIs(t, err, context.Canceled)
}
