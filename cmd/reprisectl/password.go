package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// askPassword reads one from the terminal without showing it, or else the first line of standard input.
// There is no flag for one, since other users can see a command's arguments.
func askPassword(command *cobra.Command, prompt string, twice bool) (string, error) {
	terminal, isFile := command.InOrStdin().(*os.File)
	if !isFile || !term.IsTerminal(int(terminal.Fd())) {
		line, err := bufio.NewReader(command.InOrStdin()).ReadString('\n')
		if line = strings.TrimRight(line, "\r\n"); line != "" {
			return line, nil
		} else if err != nil && !errors.Is(err, io.EOF) {
			return "", err
		}
		return "", errors.New("standard input has no password")
	}
	ask := func(prompt string) (string, error) {
		command.PrintErr(prompt, ": ")
		defer command.PrintErrln()
		typed, err := term.ReadPassword(int(terminal.Fd()))
		if err == nil && len(typed) == 0 {
			err = errors.New("no password was typed")
		}
		return string(typed), err
	}
	password, err := ask(prompt)
	if err != nil || !twice {
		return password, err
	}
	again, err := ask("Once more")
	if err == nil && again != password {
		err = errors.New("the two differ")
	}
	return password, err
}
