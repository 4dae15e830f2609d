package main

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/keyring"
)

// tokenVariable holds a token for scripts, and for computers that have no keyring.
const tokenVariable = "REPRISE_TOKEN"

// remote is the server that a command works on in place of a folder.
type remote struct {
	address, authority string
	plainHTTP          bool
}

type remoteKey struct{}

// needFolder are the commands that work on a library's files, and not through its API.
var needFolder = []string{"serve", "verify", "backup", "restore", "move"}

// offer gives --server to every command that has --library, and puts it in their context.
func (r *remote) offer(root *cobra.Command) {
	eachCommand(root, func(command *cobra.Command) {
		if command.Flags().Lookup("library") != nil && (command.Parent() != root || !slices.Contains(needFolder, command.Name())) {
			r.addTo(command)
			command.MarkFlagsMutuallyExclusive("library", "server")
		}
	})
	root.PersistentPreRun = func(command *cobra.Command, _ []string) {
		if command.Flags().Changed("server") {
			command.SetContext(context.WithValue(command.Context(), remoteKey{}, *r))
		}
	}
}

func (r *remote) addTo(command *cobra.Command) {
	command.Flags().StringVar(&r.address, "server", "", "a server to work on, as the user who has signed in")
	command.Flags().StringVar(&r.authority, "ca", "", "the certificate of the school's own authority, if the server's comes from one")
	command.Flags().BoolVar(&r.plainHTTP, "plain-http", false, "send passwords to a server that has no TLS")
}

func (r remote) connect() (*client.Client, error) {
	lib, err := client.Remote(r.address, client.TrustAuthority(r.authority))
	if err != nil {
		return nil, err
	}
	if lib.Exposed() && !r.plainHTTP {
		return nil, fmt.Errorf("%w; use https, or give --plain-http", client.ErrExposed)
	}
	lib.AllowExposed()
	return lib, nil
}

// use runs work as the user who has signed in, if one has.
func (r remote) use(work func(*client.Client) error) error {
	lib, err := r.connect()
	if err != nil {
		return err
	}
	token := api.Token(os.Getenv(tokenVariable))
	if token == "" {
		session, _ := keyring.Load(lib.Server()) // an IP list may allow it without one
		token = session.Token
	}
	lib.SetToken(token)
	if err = work(lib); client.HasStatus(err, http.StatusUnauthorized) {
		return fmt.Errorf("%w, with `reprisectl sign-in --server %s USER`", err, lib.Server())
	}
	return err
}

func signInCommand(r *remote) *cobra.Command {
	var printToken bool
	command := &cobra.Command{
		Use: "sign-in --server URL USER", Short: "Sign in, so that --server can stand for --library", Args: cobra.ExactArgs(1),
		Long: "Signs in with a password from the terminal or standard input, and keeps the token in the system's keyring.",
		RunE: func(command *cobra.Command, args []string) error {
			lib, err := r.connect()
			if err != nil {
				return err
			}
			password, err := askPassword(command, "Password for "+args[0], false)
			if err != nil {
				return err
			}
			session, err := lib.SignIn(command.Context(), args[0], password)
			if err != nil {
				return err
			} else if printToken {
				return printLine(command, "%s", session.Token)
			} else if err := keyring.Save(lib.Server(), session); err != nil {
				return errors.Join(fmt.Errorf("%w; sign in with --print-token instead, and put the token in %s", err, tokenVariable), lib.SignOut(command.Context()))
			}
			command.PrintErrf("signed in as %s until %s\n", session.User, session.Expires.Local().Format(time.DateOnly))
			return nil
		},
	}
	r.addTo(command)
	command.Flags().BoolVar(&printToken, "print-token", false, "print the token, for "+tokenVariable+", and do not put it in the keyring")
	_ = command.MarkFlagRequired("server") // it has just been added
	return command
}

func signOutCommand(r *remote) *cobra.Command {
	command := &cobra.Command{
		Use: "sign-out --server URL", Short: "Sign out of a server, and revoke your token", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			return r.use(func(lib *client.Client) error {
				err := lib.SignOut(command.Context())
				if client.HasStatus(err, http.StatusUnauthorized) { // it was of no use already
					err = nil
				}
				if os.Getenv(tokenVariable) == "" {
					err = errors.Join(err, keyring.Forget(lib.Server()))
				}
				return err
			})
		},
	}
	r.addTo(command)
	_ = command.MarkFlagRequired("server") // it has just been added
	return command
}
