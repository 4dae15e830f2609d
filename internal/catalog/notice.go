package catalog

import (
	"cmp"
	"slices"
	"strings"
)

// CopyrightStatus is the DAMS dictionary's status of a container.
type CopyrightStatus string

// The statuses.
const (
	UnderFirstParty  CopyrightStatus = "Under copyright (1st party)"
	UnderThirdParty  CopyrightStatus = "Under copyright (3rd party)"
	InPublicDomain   CopyrightStatus = "Public domain"
	CopyrightUnknown CopyrightStatus = "Copyright unknown"
)

// CopyrightStatus follows from the other fields, so that it cannot disagree with them.
func (c *Container) CopyrightStatus() CopyrightStatus {
	switch {
	case c.PublicDomain == KnownPublicDomain:
		return InPublicDomain
	case c.HeldBy == FirstParty:
		return UnderFirstParty
	case c.HeldBy == ThirdParty || c.PublicDomain == KnownNotPublicDomain || len(c.Copyrights) > 0:
		return UnderThirdParty
	}
	return CopyrightUnknown
}

// CopyrightLine says whose the container is, such as "© 1998 Harmonia". It is empty if that is not known.
func (c *Container) CopyrightLine() string {
	switch status := c.CopyrightStatus(); {
	case status == CopyrightUnknown:
		return ""
	case status == InPublicDomain:
		return string(status)
	case len(c.Copyrights) == 0:
		return "Under copyright"
	}
	return join(c.Copyrights, "; ", func(claim Copyright) string {
		return strings.Join(strings.Fields("© "+claim.Date.Words()+" "+strings.TrimPrefix(claim.Owner, "©")), " ")
	})
}

// Notice is the rights on a day, in one line for a reader. It is empty if none are recorded.
func (c *Container) Notice(today ExactDay) string {
	var parts []string
	for _, action := range c.Actions {
		if action.Kind == Restriction && action.InForce(today) && (action.Type == Display || action.Type == Replicate) {
			parts = append(parts, action.Words())
		}
	}
	parts = append(parts, c.CopyrightLine(), c.PurposeNote, c.RightsNote)
	for _, licence := range c.Licences {
		parts = append(parts, cmp.Or(licence.Note, licence.URI))
	}
	for _, statute := range c.Statutes {
		parts = append(parts, statute.Citation)
	}
	for _, other := range c.OtherRights {
		parts = append(parts, cmp.Or(other.Note, other.Basis))
	}
	return join(distinct(slices.DeleteFunc(parts, func(part string) bool { return part == "" })), " · ", CleanLine)
}

// Words gives the action for a reader, such as "Under embargo through 31 May 2027".
func (a RightsAction) Words() string {
	said := map[ActionType]string{Display: "Listening and viewing", Replicate: "Copying", Migrate: "Changing its format", Modify: "Altering it"}[a.Type]
	switch {
	case a.Kind == Permission:
		said += " permitted"
	case a.Type == Display:
		said = "Under embargo"
	default:
		said += " restricted"
	}
	if a.Begin != "" {
		said += " from " + a.Begin.Words()
	}
	if a.End != "" {
		said += " through " + a.End.Words()
	}
	return said
}

// Statement is one thing that a container's rights say.
type Statement struct{ Label, Text, URI string }

// Statements is the rights in full, for a reader. The first is the copyright's.
func (c *Container) Statements(today ExactDay) []Statement {
	line := func(parts ...string) string {
		return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" || part == Unspecified }), " · ")
	}
	all := []Statement{{Label: "Copyright", Text: line(string(c.CopyrightStatus()), c.Jurisdiction)}}
	add := func(label, text, uri string) {
		if text+uri != "" {
			all = append(all, Statement{label, text, uri})
		}
	}
	for _, claim := range c.Copyrights {
		add("Rights holder", line(claim.Owner, claim.Domain, claim.Date.Words()), "")
	}
	add("Purpose", c.PurposeNote, "")
	add("Copyright note", c.RightsNote, "")
	for _, licence := range c.Licences {
		add("Licence", licence.Note, licence.URI)
	}
	for _, statute := range c.Statutes {
		add("Statute", line(statute.Citation, statute.Jurisdiction, statute.Note), "")
	}
	for _, other := range c.OtherRights {
		if other.DecidedBy != "" {
			other.DecidedBy = "decided by " + other.DecidedBy
		}
		add("Other rights", line(other.Basis, other.Note, other.DecidedBy), other.URI)
	}
	for _, action := range c.Actions {
		var state string
		if action.Over(today) {
			state = "ended"
		} else if !action.InForce(today) {
			state = "not yet in force"
		}
		add(string(action.Kind), line(action.Words(), strings.ToLower(string(action.Basis)), state), "")
	}
	return all
}
