package identify

import (
	"context"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/tags"
)

// performers gives those of a recording's performers who play in some tracks.
func performers(ctx context.Context, library *client.Client, recording *Source, tracks Span) []catalog.Contribution {
	return credited(ctx, library, recording, tracks, catalog.Role.Performs, func(t tags.Tags) []string {
		return slices.Concat(t.Performers, t.Conductors, t.Artists, t.AlbumArtists)
	})
}

// composerOf gives the name of the one composer of some tracks, or "".
func composerOf(ctx context.Context, library *client.Client, recording *Source, tracks Span) string {
	composers := credited(ctx, library, recording, tracks, func(role catalog.Role) bool { return role == catalog.Composer }, func(t tags.Tags) []string { return t.Composers })
	if len(composers) != 1 {
		return ""
	}
	return catalog.Find(recording.Related.Contributors, composers[0].Contributor).UniformName.Text
}

// credited narrows a container's people in some roles to those whom the tracks' own
// tags name, since a container credits everyone on any track. Without such tags it gives them all.
func credited(ctx context.Context, library *client.Client, recording *Source, tracks Span, inRole func(catalog.Role) bool, named func(tags.Tags) []string) []catalog.Contribution {
	all := slices.DeleteFunc(slices.Clone(recording.Container.Contributions), func(c catalog.Contribution) bool { return !inRole(c.Role) })
	if len(all) < 2 || tracks == recording.Whole() {
		return all
	}
	var names []string
	for _, interval := range recording.intervals(tracks) {
		for _, file := range catalog.Find(recording.Related.MediaObjects, interval.Media).Files {
			names = append(names, named(library.Tags(ctx, file))...)
		}
	}
	own := slices.DeleteFunc(slices.Clone(all), func(c catalog.Contribution) bool {
		person := catalog.Find(recording.Related.Contributors, c.Contributor)
		return !slices.ContainsFunc(names, func(name string) bool { return sameName(c.NameUsed, name) || isCalled(person, name) })
	})
	if len(own) == 0 {
		return all
	}
	return own
}
