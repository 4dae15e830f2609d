package catalog

import "slices"

func (c *checker) rights(container *Container) {
	if container.PublicDomain == KnownPublicDomain && container.HeldBy != "" {
		c.add(Warning, place{"copyright_held_by", "Copyright held by"}, "nobody holds the copyright of what is in the public domain")
	}
	for i, action := range container.Actions {
		at := place{"rights_actions", actionsLabel}.item(i)
		switch end := at.child(Field{Name: "end_date", Label: "Last day"}, false); {
		case action.Kind == Restriction && action.End == "":
			c.add(Fault, end, "is required for a restriction")
		case action.Begin.Valid() && action.End.Valid() && action.End < action.Begin:
			c.add(Fault, end, "is before the first day")
		}
	}
	for _, right := range []struct {
		at    place
		basis Basis
		count int
	}{
		{place{"licences", "Licences"}, ByLicence, len(container.Licences)},
		{place{"statutes", "Statutes"}, ByStatute, len(container.Statutes)},
		{place{"other_rights", "Other rights"}, ByOtherRight, len(container.OtherRights)},
	} {
		if right.count > 0 && !slices.ContainsFunc(container.Actions, func(a RightsAction) bool { return a.Basis == right.basis || a.Basis == "" }) {
			c.add(Warning, right.at, "permits and restricts nothing until a rights action has the basis “%s”", right.basis)
		}
	}
}
