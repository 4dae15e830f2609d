package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

func init() {
	cobra.EnableCommandSorting = false
	cobra.AddTemplateFunc("flagLines", flagLines)
}

// explainUsage has every command name its flags' values, and answer a mistake with how it is used.
func explainUsage(root *cobra.Command) {
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), ".LocalFlags.FlagUsages", "flagLines .LocalFlags", 1))
	root.SetFlagErrorFunc(misused)
	for _, top := range root.Commands() {
		eachCommand(top, func(command *cobra.Command) {
			command.Flags().SortFlags = false
			if command.HasSubCommands() { // else cobra answers a mistyped one with help and success
				command.Args, command.RunE = noSuchCommand, func(command *cobra.Command, _ []string) error { return command.Help() }
			} else if check := command.Args; check != nil {
				command.Args = func(command *cobra.Command, args []string) error {
					if check(command, args) == nil {
						return nil
					}
					return misused(command, wrongCount(command, check, args))
				}
			}
		})
	}
}

func misused(command *cobra.Command, err error) error {
	return fmt.Errorf("%w\nUsage: %s\nSee `%s --help`", err, command.UseLine(), command.CommandPath())
}

func wrongCount(command *cobra.Command, check cobra.PositionalArgs, args []string) error {
	for count := range args {
		if check(command, args[:count]) == nil {
			return fmt.Errorf("%q is an argument too many", args[count])
		}
	}
	return errors.New("an argument is missing")
}

func noSuchCommand(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, child := range command.Commands() {
		names = append(names, child.Name())
	}
	return fmt.Errorf("`%s` has no command %q; it has %s", command.CommandPath(), args[0], strings.Join(names, ", "))
}

// valueNames lists the flags that take each kind of value. One that is not here, and whose usage has no `NAME`, takes TEXT.
var valueNames = map[string][]string{
	"ADDRESS":   {"listen", "address"},
	"ADDRESSES": {"addresses", "trusted-proxy"},
	"DAY":       {"expires", "since", "on"},
	"DIR":       {"library", "mend-from"},
	"DN":        {"ldap-user-dn", "ldap-base", "ldap-search-dn"},
	"FILE":      {"ca", "times", "passwords", "tls-cert", "tls-key", "ldap-password-file", "ldap-ca"},
	"MS":        {"from", "to"},
	"N":         {"limit", "offset", "place", "semitones", "max-upload"},
	"NAME":      {"user", "group", "leave", "instructor", "ip-list", "host", "bucket", "region", "encoding"},
	"TIME":      {"token-life", "stall", "grace"},
	"URL":       {"server", "database", "endpoint", "ldap-url", "uri", "location"},
	"WORD":      {"kind", "list", "sort", "action", "log-level", "log-format"},
	"X":         {"speed"},
}

// flagLines lists a command's own flags, and then those that choose the library. pflag's list would name Go's types.
func flagLines(flags *pflag.FlagSet) string {
	var own, shared [][]string
	flags.VisitAll(func(flag *pflag.Flag) {
		value, usage := pflag.UnquoteUsage(flag)
		if value != "" && usage == flag.Usage {
			value = "TEXT"
			for name, takers := range valueNames {
				if slices.Contains(takers, flag.Name) {
					value = name
				}
			}
		}
		if !slices.Contains([]string{"", "0", "false", "[]"}, flag.DefValue) && value != "" {
			usage += " (default: " + flag.DefValue + ")"
		}
		switch line := []string{"  " + strings.TrimSpace("--"+flag.Name+" "+value), usage}; flag.Name {
		case "help":
			shared = append(shared, []string{"  -h, --help", "print this help"})
		case "library", "server", "ca":
			shared = append(shared, line)
		case "plain-http":
			if flags.Lookup("server") != nil {
				shared = append(shared, line)
				break
			}
			fallthrough
		default:
			own = append(own, line)
		}
	})
	return tabulated(append(own, shared...))
}
