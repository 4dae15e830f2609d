package main

import (
	"bufio"
	"context"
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
		return untilInterrupted(command.Context(), func() (string, error) { return firstLine(command.InOrStdin()) })
	}
	echoing, err := term.GetState(int(terminal.Fd()))
	if err != nil {
		return "", err
	}
	defer func() { _ = term.Restore(int(terminal.Fd()), echoing) }() // which an interrupted read has not done
	ask := func(prompt string) (string, error) {
		command.PrintErr(prompt, ": ")
		defer command.PrintErrln()
		return untilInterrupted(command.Context(), func() (string, error) {
			typed, err := term.ReadPassword(int(terminal.Fd()))
			if err == nil && len(typed) == 0 {
				err = errors.New("no password was typed")
			}
			return string(typed), err
		})
	}
	password, err := ask(prompt)
	if err != nil || !twice {
		return password, err
	}
	again, err := ask("Once more")
	if err == nil && again != password {
		err = errors.New("the two passwords differ, so nothing was changed")
	}
	return password, err
}

func firstLine(input io.Reader) (string, error) {
	line, err := bufio.NewReader(input).ReadString('\n')
	if line = strings.TrimRight(line, "\r\n"); line != "" {
		return line, nil
	} else if err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	return "", errors.New("standard input has no password")
}

// untilInterrupted leaves a read behind when ctx ends, since nothing can cancel one of standard input.
func untilInterrupted(ctx context.Context, read func() (string, error)) (string, error) {
	var text string
	ended := make(chan error, 1)
	go func() {
		var err error
		text, err = read()
		ended <- err
	}()
	select {
	case err := <-ended:
		return text, err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}
