// Command reprisectl serves a Reprise library and works on it in batches.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/internal/version"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // so that a second interrupt ends the program at once
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use: "reprisectl", Short: "Serve a Reprise library, and work on it in batches",
		Version: version.String(), SilenceUsage: true, SilenceErrors: true,
	}
	root.AddCommand(importCommand(), attachCommand(), exportCommand(), searchCommand(), serveCommand(), moveCommand(), clipCommand(), alignCommand(), measuresCommand(), inspectCommand(), convertCommand())
	root.AddCommand(rightsCommand(), publishCommand(), withdrawCommand())
	root.AddCommand(collectionCommands()...)
	root.AddCommand(administrationCommands()...)
	root.AddCommand(verifyCommand(), backupCommand(), restoreCommand())
	addRemote(root)
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	if err := root.ExecuteContext(ctx); err != nil {
		if errors.Is(err, context.Canceled) {
			err = errors.New("interrupted; nothing was changed")
		}
		root.PrintErrln("reprisectl:", err)
		return 1
	}
	return 0
}

// libraryFolder is the value of --library.
type libraryFolder string

func (f *libraryFolder) addTo(command *cobra.Command) {
	command.Flags().StringVar((*string)(f), "library", "", "the library's folder (default: your own library)")
	_ = command.MarkFlagDirname("library") // fails only for a flag that does not exist
}

// use runs work on the library through its API, as the desktop program does.
func (f libraryFolder) use(ctx context.Context, work func(*client.Client) error) error {
	if r, given := ctx.Value(remoteKey{}).(remote); given && f == "" {
		return r.use(work)
	}
	lib, err := library.OpenChosen(ctx, string(f))
	if err != nil {
		return err
	}
	return errors.Join(work(client.InProcess(server.Own(lib))), lib.Close())
}

func printJSON[Value any](command *cobra.Command, value Value) error {
	encoder := json.NewEncoder(command.OutOrStdout())
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func printLine(command *cobra.Command, format string, args ...any) error {
	_, err := fmt.Fprintf(command.OutOrStdout(), format+"\n", args...)
	return err
}

func printWarnings(command *cobra.Command, path string, warnings []string) {
	for _, warning := range warnings {
		command.PrintErrf("warning: %s: %s\n", path, warning)
	}
}
