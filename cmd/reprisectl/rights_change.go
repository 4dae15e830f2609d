package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
)

// rightsChange is the flags of the rights command.
type rightsChange struct {
	command                        *cobra.Command
	status                         string
	holders                        []string
	permit, restrict, revoke, lift []string
	embargo, from, until, basis    string
}

type copyrightState struct {
	domain catalog.PublicDomain
	party  catalog.Party
}

var copyrightStates = map[string]copyrightState{
	"first-party": {catalog.KnownNotPublicDomain, catalog.FirstParty}, "third-party": {catalog.KnownNotPublicDomain, catalog.ThirdParty},
	"public-domain": {domain: catalog.KnownPublicDomain}, "unknown": {domain: catalog.UnknownDomain},
}

// rightsTexts are the flags that each set one text.
var rightsTexts = []struct {
	flag, usage string
	field       func(*catalog.Container) *string
}{
	{"jurisdiction", "the copyright's country, as an ISO 3166 `CODE`", func(c *catalog.Container) *string { return &c.Jurisdiction }},
	{"purpose", "`TEXT` on why it is made available, shown in the notice", func(c *catalog.Container) *string { return &c.PurposeNote }},
	{"note", "`TEXT` on the copyright, shown in the notice", func(c *catalog.Container) *string { return &c.RightsNote }},
	{"licence", "a licence's `TERMS`", func(c *catalog.Container) *string { return &firstRight(&c.Licences).Note }},
	{"licence-uri", "the licence's `ADDRESS`", func(c *catalog.Container) *string { return &firstRight(&c.Licences).URI }},
	{"statute", "a statute's `CITATION`", func(c *catalog.Container) *string { return &firstRight(&c.Statutes).Citation }},
	{"statute-jurisdiction", "where the statute applies, as a `CODE` such as US-IN", func(c *catalog.Container) *string { return &firstRight(&c.Statutes).Jurisdiction }},
	{"statute-note", "`TEXT` on what the statute requires", func(c *catalog.Container) *string { return &firstRight(&c.Statutes).Note }},
	{"other", "the `BASIS` of another right, such as \"fair use\"", func(c *catalog.Container) *string { return &firstRight(&c.OtherRights).Basis }},
	{"other-note", "`TEXT` on that right", func(c *catalog.Container) *string { return &firstRight(&c.OtherRights).Note }},
	{"other-uri", "the `ADDRESS` of its policy", func(c *catalog.Container) *string { return &firstRight(&c.OtherRights).URI }},
	{"decided-by", "`WHO` decided on it", func(c *catalog.Container) *string { return &firstRight(&c.OtherRights).DecidedBy }},
}

// firstRight makes one if there is none. Saving drops it again if it stays blank.
func firstRight[Right catalog.Licence | catalog.Statute | catalog.OtherRight](rights *[]Right) *Right {
	if len(*rights) == 0 {
		*rights = make([]Right, 1)
	}
	return &(*rights)[0]
}

func (r *rightsChange) addTo(command *cobra.Command) {
	r.command = command
	flags := command.Flags()
	flags.StringVar(&r.embargo, "embargo", "", "let nobody hear or see it through this `DAY`")
	flags.StringSliceVar(&r.permit, "permit", nil, "permit an `ACTION`: replicate (save or embed a copy), display, migrate or modify")
	flags.StringSliceVar(&r.restrict, "restrict", nil, "restrict an `ACTION`; needs --until")
	flags.StringVar(&r.from, "from", "", "the first `DAY` of the new permission, restriction or embargo")
	flags.StringVar(&r.until, "until", "", "the last `DAY` of the new permission or restriction")
	flags.StringVar(&r.basis, "basis", "", "the `RIGHT` that it comes from: copyright, licence, statute or other")
	flags.StringSliceVar(&r.revoke, "revoke", nil, "remove the permissions of an `ACTION`")
	flags.StringSliceVar(&r.lift, "lift", nil, "remove the restrictions of an `ACTION`; display ends an embargo")
	flags.StringVar(&r.status, "copyright", "", "the copyright's `STATUS`: first-party, third-party, public-domain or unknown")
	flags.StringArrayVar(&r.holders, "holder", nil, "the `NAME` of each holder of the copyright, in place of those recorded")
	for _, text := range rightsTexts {
		flags.String(text.flag, "", text.usage)
	}
}

func (r *rightsChange) given(flag string) bool { return r.command.Flags().Changed(flag) }

var bases = map[string]catalog.Basis{
	"": "", "copyright": catalog.ByCopyright, "licence": catalog.ByLicence, "license": catalog.ByLicence, "statute": catalog.ByStatute, "other": catalog.ByOtherRight,
}

func (r *rightsChange) check() error {
	for _, action := range slices.Concat(r.permit, r.restrict, r.revoke, r.lift) {
		if known := catalog.ActionTypes.Standard(); !slices.Contains(known, action) {
			return fmt.Errorf("%q is not an action; they are %s", action, strings.Join(known, ", "))
		}
	}
	for flag, day := range map[string]*string{"embargo": &r.embargo, "from": &r.from, "until": &r.until} {
		if *day = catalog.OneDay.Spell(*day); r.given(flag) && !catalog.ExactDay(*day).Valid() {
			return fmt.Errorf("--%s: %q is not an exact day, like 2027-05-31", flag, *day)
		}
	}
	_, knownStatus := copyrightStates[r.status]
	_, knownBasis := bases[r.basis]
	switch adds := len(r.permit)+len(r.restrict) > 0; {
	case r.given("copyright") && !knownStatus:
		return fmt.Errorf("--copyright: %q is not first-party, third-party, public-domain or unknown", r.status)
	case !knownBasis:
		return fmt.Errorf("--basis: %q is not copyright, licence, statute or other", r.basis)
	case len(r.restrict) > 0 && r.until == "":
		return errors.New("a restriction needs its last day: add --until")
	case !adds && r.until != "":
		return errors.New("--until goes with --permit or --restrict")
	case !adds && r.embargo == "" && r.from+r.basis != "":
		return errors.New("--from and --basis go with --permit, --restrict or --embargo")
	}
	if slices.ContainsFunc(r.actions(), func(a catalog.RightsAction) bool { return a.Over(catalog.Today()) }) {
		r.command.PrintErrln("warning: that last day has passed, so this is only recorded")
	}
	return nil
}

func (r *rightsChange) actions() (actions []catalog.RightsAction) {
	add := func(kind catalog.ActionKind, until string, types ...string) {
		for _, one := range types {
			actions = append(actions, catalog.RightsAction{
				Kind: kind, Type: catalog.ActionType(one), Basis: bases[r.basis], Begin: catalog.ExactDay(r.from), End: catalog.ExactDay(until),
			})
		}
	}
	add(catalog.Permission, r.until, r.permit...)
	add(catalog.Restriction, r.until, r.restrict...)
	if r.embargo != "" {
		add(catalog.Restriction, r.embargo, string(catalog.Display))
	}
	return actions
}

func (r *rightsChange) apply(c *catalog.Container) {
	if state, given := copyrightStates[r.status]; given {
		if c.PublicDomain, c.HeldBy = state.domain, state.party; state.domain == catalog.UnknownDomain {
			c.Copyrights = nil // any holder would put it under copyright again
		}
	}
	if r.given("holder") {
		r.setHolders(c)
	}
	for _, text := range rightsTexts {
		if flag := r.command.Flags().Lookup(text.flag); flag.Changed {
			*text.field(c) = flag.Value.String()
		}
	}
	// A right goes whole with the text that names it.
	if r.given("statute") && c.Statutes[0].Citation == "" {
		c.Statutes = c.Statutes[1:]
	}
	if r.given("other") && c.OtherRights[0].Basis == "" {
		c.OtherRights = c.OtherRights[1:]
	}
	if r.given("licence") && c.Licences[0].Note == "" && !r.given("licence-uri") {
		c.Licences = c.Licences[1:]
	}
	c.Actions = slices.DeleteFunc(c.Actions, func(a catalog.RightsAction) bool {
		return slices.Contains(map[catalog.ActionKind][]string{catalog.Permission: r.revoke, catalog.Restriction: r.lift}[a.Kind], string(a.Type))
	})
	for _, action := range r.actions() {
		if !slices.Contains(c.Actions, action) {
			c.Actions = append(c.Actions, action)
		}
	}
}

// setHolders keeps the date and domain of a holder who stays.
func (r *rightsChange) setHolders(c *catalog.Container) {
	var claims []catalog.Copyright
	for _, name := range r.holders {
		if i := slices.IndexFunc(c.Copyrights, func(claim catalog.Copyright) bool { return claim.Owner == name }); i >= 0 {
			claims = append(claims, c.Copyrights[i])
		} else if strings.TrimSpace(name) != "" {
			claims = append(claims, catalog.Copyright{Owner: name, Date: c.DateOfCopyright})
		}
	}
	if c.Copyrights = claims; len(claims) > 0 {
		c.PublicDomain = cmp.Or(copyrightStates[r.status].domain, catalog.KnownNotPublicDomain)
	}
}
