package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reprise/internal/access"
	"reprise/internal/client"
)

var users = register[access.User, *access.User]{
	Register: client.Users, noun: "user", about: "Add, change and list the users who may sign in",
	fresh: func(name string) (*access.User, error) {
		id, err := access.Name[access.UserID](name)
		return &access.User{ID: id}, err
	},
	flags:   userFlags,
	columns: []string{"USER", "NAME", "GROUPS", "ALLOWED", "DENIED"},
	row: func(u *access.User) []string {
		return []string{u.Key(), strings.TrimSpace(u.FirstName + " " + u.LastName), joined(u.Groups), joined(u.Allowed), joined(u.Denied)}
	},
}

func userFlags(flags *pflag.FlagSet) func(*access.User) error {
	first, last := textFlag(flags, "first", "the first name"), textFlag(flags, "last", "the last name")
	join, leave := flags.StringSlice("group", nil, "groups to join"), flags.StringSlice("leave", nil, "groups to leave")
	staff := flags.Bool("staff", false, "allow the catalogue, all media and cataloguing")
	admin := flags.Bool("admin", false, "allow what --staff does, administration and monitoring")
	return func(u *access.User) error {
		first(&u.FirstName)
		last(&u.LastName)
		for _, name := range *join {
			u.Groups = append(u.Groups, access.GroupID(name))
		}
		for _, name := range *leave {
			id, _ := access.Name[access.GroupID](name) // nobody is in the group with no name
			if !slices.Contains(u.Groups, id) {
				return fmt.Errorf("%s is not in the group %s", u.ID, name)
			}
			u.Groups = without(u.Groups, id)
		}
		if flags.Changed("staff") && !*staff || flags.Changed("admin") && !*admin {
			return errors.New("a service is taken away with `reprisectl unset`")
		}
		if *staff || *admin {
			u.Allowed = append(u.Allowed, access.Catalogue, access.Media, access.Cataloguing)
		}
		if *admin {
			u.Allowed = append(u.Allowed, access.Administration, access.Monitoring)
		}
		return nil
	}
}

func without[ID comparable](ids []ID, id ID) []ID {
	return slices.DeleteFunc(ids, func(other ID) bool { return other == id })
}

func userCommand() *cobra.Command {
	var remove bool
	password := onLibrary("password NAME", "Set a user's password, from the terminal or standard input", cobra.ExactArgs(1), func(command *cobra.Command, lib *client.Client, args []string) error {
		user, err := users.find(command.Context(), lib, args[0])
		if err != nil {
			return err
		}
		var text string
		if !remove {
			if text, err = askPassword(command, "New password for "+user.Key(), true); err != nil {
				return err
			}
		}
		return lib.SetPassword(command.Context(), user.ID, text)
	})
	password.Flags().BoolVar(&remove, "remove", false, "leave the user's password to LDAP")
	command := users.command()
	command.AddCommand(password, onLibrary("sign-out NAME", "Sign a user out on every computer", cobra.ExactArgs(1), func(command *cobra.Command, lib *client.Client, args []string) error {
		user, err := users.fresh(args[0])
		if err != nil {
			return err
		}
		return lib.Revoke(command.Context(), user.ID)
	}))
	return command
}

var groups = register[access.Group, *access.Group]{
	Register: client.Groups, noun: "group", about: "Add, change and list groups, such as classes",
	fresh: func(name string) (*access.Group, error) {
		id, err := access.Name[access.GroupID](name)
		return &access.Group{ID: id}, err
	},
	flags: func(flags *pflag.FlagSet) func(*access.Group) error {
		name := textFlag(flags, "name", "its name in full")
		return func(g *access.Group) error {
			name(&g.Name)
			return nil
		}
	},
	columns: []string{"GROUP", "NAME"},
	row:     func(g *access.Group) []string { return []string{g.Key(), g.Name} },
}

var ipLists = register[access.IPList, *access.IPList]{
	Register: client.IPLists, noun: "IP list", about: "Add, change and list sets of addresses, such as a reading room's",
	fresh: func(name string) (*access.IPList, error) {
		id, err := access.Name[access.IPListID](name)
		return &access.IPList{ID: id}, err
	},
	flags: func(flags *pflag.FlagSet) func(*access.IPList) error {
		name := textFlag(flags, "name", "its name in full")
		addresses := flags.StringSlice("addresses", nil, "all of its addresses, prefixes and ranges, as 10.1.2.3,2001:db8::/48,10.2.0.5-10.2.0.90")
		return func(l *access.IPList) error {
			if name(&l.Name); flags.Changed("addresses") {
				l.Addresses = make([]access.Range, len(*addresses))
			}
			for i, text := range *addresses {
				if err := l.Addresses[i].UnmarshalText([]byte(text)); err != nil {
					return err
				}
			}
			return nil
		}
	},
	columns: []string{"IP LIST", "NAME", "ADDRESSES"},
	row: func(l *access.IPList) []string {
		addresses := make([]string, len(l.Addresses))
		for i, r := range l.Addresses {
			addresses[i] = r.String()
		}
		return []string{l.Key(), l.Name, joined(addresses)}
	},
}

var services = register[access.Service, *access.Service]{
	Register: client.Services, noun: "service", about: "List the services with who may use them, or give one a last day",
	fresh: func(name string) (*access.Service, error) {
		id, err := access.ParseService(name)
		return &access.Service{ID: id}, err
	},
	flags: func(flags *pflag.FlagSet) func(*access.Service) error {
		name, location := textFlag(flags, "name", "its name in full"), textFlag(flags, "location", "a URI that tells of it")
		return func(s *access.Service) error {
			name(&s.Name)
			location(&s.Location)
			return nil
		}
	},
	columns: []string{"SERVICE", "NAME", "ALLOWED", "DENIED", "IP LISTS"},
	row: func(s *access.Service) []string {
		return []string{s.Key(), s.Name, joined(s.Allowed), joined(s.Denied), joined(s.IPLists)}
	},
}
