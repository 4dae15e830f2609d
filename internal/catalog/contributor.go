package catalog

import "cmp"

// ContributorKind tells a person from a group.
type ContributorKind string

// The kinds of contributor.
const (
	Person ContributorKind = "Person"
	Group  ContributorKind = "Group"
)

// Contributor is a person or group behind a work, instantiation or container.
type Contributor struct {
	Header
	Kind           ContributorKind `json:"type"`
	UniformName    SourcedText     `json:"uniform_name"`
	VariantNames   []string        `json:"variant_names,omitempty"`
	Dates          []TypedDate     `json:"dates,omitempty"`
	VariantDates   []TypedDate     `json:"variant_dates,omitempty"`
	PlaceOfOrigin  string          `json:"place_of_origin,omitempty"`
	Resources      []Resource      `json:"related_resources,omitempty"`
	OtherSystemIDs []string        `json:"other_system_ids,omitempty"`
}

// Type implements Record.
func (*Contributor) Type() Type { return TypeContributor }

// Heading implements Record.
func (c *Contributor) Heading() string { return c.UniformName.Text }

// Fields implements Record.
func (c *Contributor) Fields() GroupValue {
	return GroupValue{
		{Name: "uniform_name", Label: "Uniform name", Need: Required, Value: c.UniformName.value()},
		{Name: "type", Label: "Type", Need: Required, Default: string(Person), Value: TermValue{(*string)(&c.Kind), ContributorKinds}},
		{Name: "variant_names", Label: "Variant names", Value: many(&c.VariantNames, "variant_name", text)},
		{Name: "dates", Label: "Dates", Value: many(&c.Dates, "typed_date", (*TypedDate).value)},
		{Name: "variant_dates", Label: "Variant dates", Value: many(&c.VariantDates, "variant_date", (*TypedDate).value)},
		{Name: "place_of_origin", Label: "Place of origin", Value: text(&c.PlaceOfOrigin)},
		c.notesField(AuthorityNoteTypes), resourcesField(&c.Resources), systemIDsField(&c.OtherSystemIDs), c.statusField(),
	}
}

// Lifetime gives the years that tell namesakes apart, such as "1770–1827", or "".
func (c *Contributor) Lifetime() string {
	years := map[DateType]string{}
	for _, d := range c.Dates {
		years[d.Type] = cmp.Or(years[d.Type], d.Date.Years())
	}
	begin, end := cmp.Or(years[Birth], years[Founded]), cmp.Or(years[Death], years[Disbanded])
	switch {
	case begin != "" && end != "":
		return begin + "–" + end
	case years[Birth] != "":
		return "born " + begin
	case begin != "":
		return "founded " + begin
	case years[Death] != "":
		return "died " + end
	case years[Flourished] != "":
		return "active " + years[Flourished]
	}
	return ""
}
