package main

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"strconv"

	"github.com/spf13/cobra"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/client"
)

// rule is the name of a command that says who may use services.
type rule string

const (
	allows rule = "allow"
	denies rule = "deny"
	unsets rule = "unset"
)

const serviceNames = `A SERVICE is one of:
  catalogue       searching, and reading published records
  media           hearing and seeing every recording and score
  an ID           the same for one of them, such as IU/Container/6
  cataloguing     importing, editing and exporting
  administration  users, groups, IP lists, services and the log
  monitoring      the server's metrics`

// applyRule puts an ID in the list that a rule says, and in no other.
func applyRule[ID comparable](r rule, id ID, allowed, denied *[]ID) {
	*allowed, *denied = without(*allowed, id), without(*denied, id)
	if list := map[rule]*[]ID{allows: allowed, denies: denied}[r]; list != nil {
		*list = append(*list, id)
	}
}

func ruleCommand(r rule) *cobra.Command {
	var user, group, list string
	whom := "(--user | --group | --ip-list) NAME"
	if r == denies {
		whom = "(--user | --group) NAME"
	}
	short := map[rule]string{allows: "Allow services to a user, group or IP list", denies: "Deny services to a user or group", unsets: "Take back an allow or a deny"}[r]
	command := onLibrary(string(r)+" SERVICE... "+whom, short, cobra.MinimumNArgs(1), func(command *cobra.Command, lib *client.Client, names []string) (err error) {
		ids := make([]access.ServiceID, len(names))
		for i, name := range names {
			if ids[i], err = access.ParseService(name); err != nil {
				return err
			}
		}
		if command.Flags().Changed("user") {
			return ruleForUser(command.Context(), lib, r, user, ids)
		} else if r == denies && command.Flags().Changed("ip-list") {
			return errors.New("an IP list can only be allowed; take that back with `unset`")
		}
		return ruleForMany(command.Context(), lib, r, group, list, ids)
	})
	command.Long = short + ".\n\n" + serviceNames
	command.Flags().StringVar(&user, "user", "", "a user")
	command.Flags().StringVar(&group, "group", "", "a group")
	command.Flags().StringVar(&list, "ip-list", "", "an IP list")
	command.MarkFlagsOneRequired("user", "group", "ip-list")
	command.MarkFlagsMutuallyExclusive("user", "group", "ip-list")
	return command
}

func ruleForUser(ctx context.Context, lib *client.Client, r rule, name string, ids []access.ServiceID) error {
	user, err := users.find(ctx, lib, name)
	if err != nil {
		return err
	}
	for _, id := range ids {
		applyRule(r, id, &user.Allowed, &user.Denied)
	}
	return users.Put(ctx, lib, user)
}

func ruleForMany(ctx context.Context, lib *client.Client, r rule, groupName, listName string, ids []access.ServiceID) error {
	var change func(*access.Service)
	if listName != "" {
		list, err := ipLists.find(ctx, lib, listName)
		if err != nil {
			return err
		}
		change = func(s *access.Service) { applyRule(r, list.ID, &s.IPLists, new([]access.IPListID)) }
	} else {
		group, err := groups.find(ctx, lib, groupName)
		if err != nil {
			return err
		}
		change = func(s *access.Service) { applyRule(r, group.ID, &s.Allowed, &s.Denied) }
	}
	for _, id := range ids {
		service, err := services.Get(ctx, lib, string(id))
		if client.HasStatus(err, http.StatusNotFound) {
			service, err = &access.Service{ID: id}, nil
		}
		if err == nil {
			change(service)
			err = services.Put(ctx, lib, service)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func explainCommand() *cobra.Command {
	var user, address, day string
	var replicate, asJSON bool
	command := onLibrary("explain SERVICE", "Say whether someone may use a service, and which rule decides", cobra.ExactArgs(1), func(command *cobra.Command, lib *client.Client, args []string) error {
		question, err := api.ParseQuestion(url.Values{"service": args, "user": {user}, "address": {address}, "day": {day}, "replicate": {strconv.FormatBool(replicate)}})
		if err != nil {
			return err
		}
		decision, err := lib.Explain(command.Context(), question)
		if err != nil {
			return err
		} else if asJSON {
			return printJSON(command, decision)
		}
		return printLine(command, "%s: %s", map[bool]string{true: "allowed", false: "denied"}[decision.Allowed], decision.Reason)
	})
	command.Long = command.Short + ".\n\n" + serviceNames
	command.Flags().StringVar(&user, "user", "", "the user (default: someone who has not signed in)")
	command.Flags().StringVar(&address, "address", "", "the IP address that they come from")
	command.Flags().StringVar(&day, "on", "", "the day, as 2027-05-31 (default: today)")
	command.Flags().BoolVar(&replicate, "replicate", false, "ask about copying a container's media, and not hearing or seeing it")
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}
