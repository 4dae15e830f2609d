package main

import (
	"crypto/x509"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reprise/internal/access"
	"reprise/internal/ldapauth"
	"reprise/internal/library"
	"reprise/internal/serving"
)

// serveFlags are a serving.Config as the command line gives it.
type serveFlags struct {
	serving.Config
	proxies                  []string
	uploadMB                 int64
	logLevel, logFormat      string
	ldap                     ldapauth.Config
	ldapCA, ldapPasswordFile string
}

func serveCommand() *cobra.Command {
	var folder libraryFolder
	var given serveFlags
	command := &cobra.Command{
		Use: "serve", Short: "Serve a library until interrupted", Args: cobra.NoArgs,
		Long: "Serves a library until interrupted, and logs to standard error. Other computers need TLS, and a user to sign in as.",
		Example: "  reprisectl user add librarian --admin --library music\n  reprisectl user password librarian --library music\n" +
			"  reprisectl serve --library music --listen :8470 --tls-cert certificate.pem --tls-key key.pem",
		RunE: func(command *cobra.Command, _ []string) error {
			config, err := given.config(command)
			if err != nil {
				return err
			}
			port, err := serving.Listen(config)
			if err != nil {
				return err
			}
			lib, err := folder.open(command)
			if err != nil {
				return errors.Join(err, port.Close())
			}
			slog.SetDefault(config.Log) // for the library's own complaints
			command.PrintErrln("serving at", port.URL())
			if _, accounts, err := lib.Account(command.Context()); err == nil && !accounts {
				config.Log.Warn("the library has no users, so it is read-only, and only for this computer; add them with `reprisectl user add`")
			}
			return errors.Join(port.Serve(command.Context(), lib), lib.Close())
		},
	}
	folder.addTo(command)
	given.addTo(command.Flags())
	return command
}

func (f *serveFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.Address, "listen", "127.0.0.1:8470", "where to listen; port 0 takes any free one")
	flags.StringVar(&f.Certificate, "tls-cert", "", "a PEM file with the certificate and its chain")
	flags.StringVar(&f.Key, "tls-key", "", "a PEM file with its key")
	flags.BoolVar(&f.PlainHTTP, "plain-http", false, "serve without TLS on an address other than loopback")
	flags.StringSliceVar(&f.proxies, "trusted-proxy", nil, "the addresses or ranges of proxies whose X-Forwarded-For counts")
	flags.StringSliceVar(&f.Hosts, "host", nil, "the only names that the server answers to")
	flags.DurationVar(&f.SignIn.Life, "token-life", library.DefaultTokenLife, "how long a sign-in lasts, as 8h")
	flags.Int64Var(&f.uploadMB, "max-upload", 8192, "the largest media file, in MB")
	flags.DurationVar(&f.Stall, "stall", time.Minute, "how long a request may send or take nothing")
	flags.DurationVar(&f.Grace, "grace", 20*time.Second, "how long requests may go on once the server is told to stop")
	flags.StringVar(&f.logLevel, "log-level", "info", "debug, info, warn or error")
	flags.StringVar(&f.logFormat, "log-format", "json", "json or text")
	flags.StringVar(&f.ldap.URL, "ldap-url", "", "the directory, as ldaps://HOST, or ldap://HOST for StartTLS")
	flags.StringVar(&f.ldap.UserDN, "ldap-user-dn", "", "a user's DN, as uid={user},ou=people,dc=example,dc=edu")
	flags.StringVar(&f.ldap.Base, "ldap-base", "", "where to search for a user, in place of --ldap-user-dn")
	flags.StringVar(&f.ldap.Filter, "ldap-filter", "(uid={user})", "what to search for")
	flags.StringVar(&f.ldap.SearchDN, "ldap-search-dn", "", "the account that searches")
	flags.StringVar(&f.ldapPasswordFile, "ldap-password-file", "", "a file with that account's password")
	flags.StringVar(&f.ldapCA, "ldap-ca", "", "a PEM file with the authority of the directory's certificate")
}

func (f *serveFlags) config(command *cobra.Command) (config serving.Config, err error) {
	config = f.Config
	if config.MaxUpload = f.uploadMB << 20; config.MaxUpload <= 0 || min(f.Stall, f.SignIn.Life) <= 0 {
		return config, errors.New("--max-upload, --stall and --token-life must be above 0")
	}
	for _, text := range f.proxies {
		proxy, err := access.ParseRange(text)
		if err != nil {
			return config, fmt.Errorf("--trusted-proxy: %w", err)
		}
		config.Proxies = append(config.Proxies, proxy)
	}
	level, err := oneOf("--log-level", f.logLevel, map[string]slog.Level{"debug": slog.LevelDebug, "info": slog.LevelInfo, "warn": slog.LevelWarn, "error": slog.LevelError})
	if err != nil {
		return config, err
	}
	to, options := command.ErrOrStderr(), &slog.HandlerOptions{Level: level}
	handler, err := oneOf("--log-format", f.logFormat, map[string]slog.Handler{"json": slog.NewJSONHandler(to, options), "text": slog.NewTextHandler(to, options)})
	if err != nil {
		return config, err
	}
	if config.Log = slog.New(handler); f.ldap != (ldapauth.Config{Filter: f.ldap.Filter}) {
		config.SignIn.Directory, err = f.directory()
	}
	return config, err
}

func (f *serveFlags) directory() (*ldapauth.Directory, error) {
	config := f.ldap
	if f.ldapPasswordFile != "" {
		password, err := os.ReadFile(f.ldapPasswordFile)
		if err != nil {
			return nil, err
		}
		config.SearchPassword = strings.TrimRight(string(password), "\r\n")
	}
	if f.ldapCA != "" {
		certificates, err := os.ReadFile(f.ldapCA)
		if err != nil {
			return nil, err
		}
		if config.Authorities = x509.NewCertPool(); !config.Authorities.AppendCertsFromPEM(certificates) {
			return nil, fmt.Errorf("%s has no PEM certificate", f.ldapCA)
		}
	}
	return ldapauth.New(config)
}
