package details

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/tags"
)

// Tags describes a sound file that has no record.
func Tags(t tags.Tags) []Field {
	// An artist tag often holds only the composer or conductor again.
	performers := slices.DeleteFunc(slices.Concat(t.Performers, t.Artists), func(name string) bool {
		return slices.Contains(t.Composers, name) || slices.Contains(t.Conductors, name)
	})
	var fields []Field
	credit := func(role catalog.Role, names []string) {
		if names := lines(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })); names != "" {
			fields = append(fields, plain(roleLabel(role), names))
		}
	}
	credit(catalog.Composer, t.Composers)
	credit(catalog.Performer, performers)
	credit(catalog.Conductor, t.Conductors)
	return append(fields, plain("Work", t.Work), plain("Album", t.Album))
}
