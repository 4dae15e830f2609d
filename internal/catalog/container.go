package catalog

import (
	"iter"
	"slices"
)

// Container is a published item, such as a set of CDs or a volume of music.
type Container struct {
	Header
	DisplayTitle      Title               `json:"display_title"`
	AdditionalTitles  []Title             `json:"additional_titles,omitempty"`
	Documents         []DocumentInfo      `json:"documents"`
	Publisher         string              `json:"publisher,omitempty"`
	Edition           string              `json:"edition,omitempty"`
	DateOfPublication Date                `json:"date_of_publication,omitempty"`
	Contributions     []Contribution      `json:"contributions,omitempty"`
	PublicDomain      PublicDomain        `json:"public_domain,omitempty"`
	MediaObjects      []ID                `json:"media_objects,omitempty"`
	Instantiations    []ID                `json:"instantiations,omitempty"`
	Structure         *ContainerStructure `json:"structure,omitempty"`
	Cover             *Picture            `json:"cover,omitempty"`
}

// Picture is a JPEG or PNG file that is no page of a score.
type Picture struct {
	SHA256 Digest `json:"sha256"`
	Size   int64  `json:"size"`
}

// ContainerStructure is a container's table of contents.
type ContainerStructure struct {
	Label string `json:"label"`
	Items []Item `json:"items,omitempty"`
}

// Item is one piece of a container, such as a disc.
type Item struct {
	Label string `json:"label"`
	Parts []Part `json:"parts,omitempty"`
}

// Part is either of the specification's Div and Chunk; they share a type so
// that a mixed list keeps its order. A chunk, which is a track or a page, has an
// Interval. A division has Parts instead.
type Part struct {
	Label    string    `json:"label"`
	ISRC     string    `json:"isrc,omitempty"`
	Interval *Interval `json:"interval,omitempty"`
	Parts    []Part    `json:"parts,omitempty"`
}

// All yields every part in order, each before its children. A nil structure has none.
func (s *ContainerStructure) All() iter.Seq[*Part] {
	return func(yield func(*Part) bool) {
		if s == nil {
			return
		}
		for _, item := range s.Items {
			if !walkParts(item.Parts, yield) {
				return
			}
		}
	}
}

func walkParts(parts []Part, yield func(*Part) bool) bool {
	for i := range parts {
		if !yield(&parts[i]) || !walkParts(parts[i].Parts, yield) {
			return false
		}
	}
	return true
}

// Run lays the container's media objects of one document type end to end.
// Those that media lacks are left out.
func (c *Container) Run(kind DocumentType, media []*MediaObject) Run[ContainerOffset] {
	var run Run[ContainerOffset]
	for _, id := range c.MediaObjects {
		if object := Find(media, id); object != nil && object.DocumentType() == kind {
			run = append(run, Interval{Media: id, End: object.Extent()})
		}
	}
	return run
}

// Type implements Record.
func (*Container) Type() Type { return TypeContainer }

// Links implements Record.
func (c *Container) Links() []ID {
	return slices.Concat(contributors(c.Contributions), c.MediaObjects, c.Instantiations)
}

func (c *Container) check(p *problems) {
	p.require("display title", c.DisplayTitle.Text)
	if len(c.Documents) == 0 {
		p.add("document description", "is required")
	}
	p.contributions(c.Contributions)
	for _, id := range c.MediaObjects {
		p.reference("media objects", id, TypeMediaObject)
	}
	for _, id := range c.Instantiations {
		p.reference("instantiations", id, TypeInstantiation)
	}
	for part := range c.Structure.All() {
		if part.Interval == nil {
			continue
		}
		p.interval("structure", *part.Interval)
		if len(part.Parts) > 0 {
			p.add("structure", "%q has both an interval and parts", part.Label)
		}
		if !slices.Contains(c.MediaObjects, part.Interval.Media) {
			p.add("structure", "%q lies in %s, which the container does not hold", part.Label, part.Interval.Media)
		}
	}
}
