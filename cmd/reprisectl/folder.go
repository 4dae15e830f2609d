package main

import (
	"cmp"
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
)

// libraryFolder is the value of --library.
type libraryFolder string

func (f *libraryFolder) addTo(command *cobra.Command) {
	command.Flags().StringVar((*string)(f), "library", "", "the library's folder (default: your own library)")
	_ = command.MarkFlagDirname("library") // fails only for a flag that does not exist
}

func (f libraryFolder) path() string { return cmp.Or(string(f), library.PersonalFolder()) }

// open says when it makes a library, since after a slip in the name all else would look as if the records had gone.
func (f libraryFolder) open(command *cobra.Command) (*library.Library, error) {
	_, absent := os.Stat(string(f))
	lib, err := library.OpenChosen(command.Context(), string(f))
	if err == nil && f != "" && errors.Is(absent, os.ErrNotExist) {
		command.PrintErrf("note: there was no library in %s, so a new one has been made\n", f)
	}
	return lib, err
}

// use runs work on the library through its API, as the desktop program does.
func (f libraryFolder) use(command *cobra.Command, work func(*client.Client) error) error {
	if r, given := command.Context().Value(remoteKey{}).(remote); given && f == "" {
		return r.use(work)
	}
	lib, err := f.open(command)
	if err != nil {
		return err
	}
	return errors.Join(work(client.InProcess(server.Own(lib))), lib.Close())
}

// onLibrary makes a command that works on the library that --library or --server names.
func onLibrary(use, short string, args cobra.PositionalArgs, work func(*cobra.Command, *client.Client, []string) error) *cobra.Command {
	var folder libraryFolder
	command := &cobra.Command{Use: use, Short: short, Args: args, RunE: func(command *cobra.Command, args []string) error {
		return folder.use(command, func(lib *client.Client) error { return work(command, lib, args) })
	}}
	folder.addTo(command)
	return command
}

// answering makes a command that asks the library, and prints the answer as text or with --json.
func answering[T any](command *cobra.Command, ask func(context.Context, *client.Client, []string) (T, error), text func(*cobra.Command, T) error) *cobra.Command {
	var folder libraryFolder
	folder.addTo(command)
	asJSON := command.Flags().Bool("json", false, "print JSON")
	command.RunE = func(command *cobra.Command, args []string) error {
		return folder.use(command, func(lib *client.Client) error {
			answer, err := ask(command.Context(), lib, args)
			if err != nil {
				return err
			} else if *asJSON {
				return printJSON(command, answer)
			}
			return text(command, answer)
		})
	}
	return command
}

func silently[T any](*cobra.Command, T) error { return nil }
