package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/roster"
	"reprise/internal/sheet"
	"reprise/internal/words"
)

func enrolCommand() *cobra.Command {
	var enrolment api.Enrolment
	var options roster.Options
	var passwords string
	var asJSON, dryRun bool
	command := onLibrary("enrol GROUP ROSTER", "Put the students of a CSV roster in a group", cobra.ExactArgs(2), func(command *cobra.Command, lib *client.Client, args []string) error {
		group, err := access.Name[access.GroupID](args[0])
		if err != nil {
			return err
		}
		class, err := readRoster(command, args[1], options)
		if err != nil {
			return err
		} else if dryRun {
			return printStudents(command, class.Students, asJSON)
		}
		if enrolment.Replace && len(class.Faults) > 0 {
			return errors.New("nobody was enrolled, since --replace would remove the students whose rows cannot be read")
		}
		enrolment.Students, enrolment.Passwords = class.Students, passwords != ""
		done, err := enrolWithPasswords(passwords, class.Students, func() (api.Enrolled, error) { return lib.Enrol(command.Context(), group, enrolment) })
		if err != nil {
			return err
		}
		for _, user := range done.Expired {
			command.PrintErrf("warning: the account %s has expired; renew it with `user set %[1]s --expires DAY`\n", user)
		}
		if passwords != "" {
			command.PrintErrf("%s has %s to hand out\n", passwords, words.Count(len(done.Passwords), "password"))
		}
		if done.Passwords = nil; asJSON {
			return printJSON(command, done)
		}
		return printLine(command, "%s: %s, %d joined, %d already in it, %d removed", group, words.Count(len(done.Added), "new user"), len(done.Joined), len(done.Stayed), len(done.Removed))
	})
	command.Long = "Puts the students of a CSV roster in a group, and adds the group and the users that are missing.\n" +
		"A new group may search the catalogue. To let it listen, put music in a course, or use `allow media`.\n" +
		"Unless the server checks passwords by LDAP, new users need --passwords to sign in."
	command.Example = "  reprisectl enrol m401 roster.csv --expires 2027-05-31 --passwords passwords.csv"
	command.Aliases = []string{"enroll"}
	flags := command.Flags()
	flags.StringVar(&enrolment.Name, "name", "", "the group's name in full")
	flags.StringVar((*string)(&enrolment.Expires), "expires", "", "the group's last day, as 2027-05-31")
	flags.BoolVar(&enrolment.Replace, "replace", false, "take those who are not in the roster out of the group")
	flags.StringVar(&passwords, "passwords", "", "give each new user a password, and write them to this new CSV file")
	flags.StringVar(&options.Column, "column", "", "the heading of the user names (default: the likeliest)")
	flags.StringVar(&options.Domain, "domain", "", "leave this domain off the user names that are e-mail addresses")
	flags.BoolVar(&dryRun, "dry-run", false, "only list the students that were read")
	flags.BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func readRoster(command *cobra.Command, path string, options roster.Options) (*roster.Roster, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	class, err := roster.Read(file, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if class.Column != "" {
		command.PrintErrf("user names are from the column %q\n", class.Column)
	}
	for _, row := range append(class.Left, class.Faults...) {
		command.PrintErrf("skipped: %s: %s\n", path, row)
	}
	if class.Caveat != "" {
		printWarnings(command, path, []string{class.Caveat})
	}
	return class, nil
}

func printStudents(command *cobra.Command, students []api.Student, asJSON bool) error {
	if asJSON {
		return printJSON(command, students)
	}
	rows := [][]string{{"USER", "FIRST NAME", "LAST NAME"}}
	for _, s := range students {
		rows = append(rows, []string{string(s.ID), s.FirstName, s.LastName})
	}
	return printTable(command, rows)
}

// enrolWithPasswords makes the file first, since the passwords cannot be asked for again.
func enrolWithPasswords(path string, students []api.Student, enrol func() (api.Enrolled, error)) (api.Enrolled, error) {
	if path == "" {
		return enrol()
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return api.Enrolled{}, fmt.Errorf("nobody was enrolled, since the passwords need a new file: %w", err)
	}
	done, err := enrol()
	if err != nil {
		return done, errors.Join(err, file.Close(), os.Remove(path))
	}
	rows := [][]string{{"Username", "First name", "Last name", "Password"}}
	for _, s := range students {
		if password := done.Passwords[s.ID]; password != "" {
			rows = append(rows, []string{sheet.Guard(string(s.ID)), sheet.Guard(s.FirstName), sheet.Guard(s.LastName), password})
		}
	}
	if err := errors.Join(sheet.Write(file, rows), file.Sync(), file.Close()); err != nil {
		return done, fmt.Errorf("the class was enrolled, but its passwords were not written; set them with `user password`: %w", err)
	}
	return done, nil
}
