package marcimport

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/marc/mapping"
)

// stated gives a contributor's name or a work's title, and the standing of the source that it names.
func stated(record catalog.Record) (text string, standing mapping.Standing) {
	switch r := record.(type) {
	case *catalog.Contributor:
		return r.UniformName.Text, mapping.StandingOf(r.UniformName.Source)
	case *catalog.Work:
		return r.UniformTitle.Filing(), mapping.StandingOf(r.UniformTitle.Source)
	}
	return "", mapping.Catalogued
}

// retyped reports whether a cataloguer has changed a heading that came from MARC.
func retyped(record catalog.Record) bool {
	text, _ := stated(record)
	found := heading.Sightings(record.Head().Notes)
	return len(found) > 0 && !slices.ContainsFunc(found, func(s heading.Sighting) bool { return s.Heading == text })
}

// outranks reports whether a drafted heading should replace a stored one.
func outranks(drafted, stored catalog.Record) bool {
	_, offered := stated(drafted)
	_, held := stated(stored)
	return offered > held && !retyped(stored)
}

// authorised reports whether a contributor or work has an authority record.
func authorised(record catalog.Record) bool { return len(heading.Copies(record.Head().Notes)) > 0 }

// derived reports whether a heading is still as a bibliographic record gave it.
func derived(record catalog.Record) bool {
	_, standing := stated(record)
	return standing <= mapping.Heading && len(heading.Sightings(record.Head().Notes)) > 0 && !authorised(record) && !retyped(record)
}
