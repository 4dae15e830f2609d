package catalog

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
	Kind          ContributorKind `json:"type"`
	UniformName   SourcedText     `json:"uniform_name"`
	VariantNames  []string        `json:"variant_names,omitempty"`
	Dates         []TypedDate     `json:"dates,omitempty"`
	PlaceOfOrigin string          `json:"place_of_origin,omitempty"`
}

// Type implements Record.
func (*Contributor) Type() Type { return TypeContributor }

// Links implements Record.
func (*Contributor) Links() []ID { return nil }

func (c *Contributor) check(p *problems) {
	p.require("uniform name", c.UniformName.Text)
	if c.Kind != Person && c.Kind != Group {
		p.add("type", "%q is neither %s nor %s", c.Kind, Person, Group)
	}
}

func contributors(contributions []Contribution) []ID {
	ids := make([]ID, len(contributions))
	for i, contribution := range contributions {
		ids[i] = contribution.Contributor
	}
	return ids
}
