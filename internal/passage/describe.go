package passage

import (
	"cmp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/player/playlist"
)

// describe makes an unlabelled item of an interval, with the work that fills most of it.
func describe(interval catalog.Interval, holder *catalog.Container, related *catalog.Records) playlist.Item {
	item := playlist.Item{Media: playlist.MediaID(interval.Media), Begin: playlist.MediaOffset(interval.Begin), End: playlist.MediaOffset(interval.End)}
	var work *catalog.Work
	var most catalog.MediaOffset
	for _, in := range related.Instantiations {
		for _, bound := range in.Run(nil) {
			if shared := overlap(bound, interval); shared > most {
				work, most = catalog.Find(related.Works, in.Work), shared
			}
		}
	}
	if work != nil {
		item.Work, item.Date = work.FamiliarTitle().Text, string(work.DateOfComposition)
		item.Composer = strings.Join(composers(work.Contributions, related), "; ")
		return item
	}
	for part := range holder.Structure.All() {
		if part.Interval != nil && overlap(*part.Interval, interval) > most {
			item.Work, most = part.Label, overlap(*part.Interval, interval)
		}
	}
	if names := composers(holder.Contributions, related); len(names) == 1 { // of several, any might be this track's
		item.Composer = names[0]
	}
	return item
}

func overlap(a, b catalog.Interval) catalog.MediaOffset {
	if a.Media != b.Media {
		return 0
	}
	return min(a.End, b.End) - max(a.Begin, b.Begin)
}

func composers(contributions []catalog.Contribution, related *catalog.Records) (names []string) {
	for _, contribution := range contributions {
		name := contribution.NameUsed
		if contributor := catalog.Find(related.Contributors, contribution.Contributor); contributor != nil {
			name = cmp.Or(contributor.UniformName.Text, name)
		}
		if contribution.Role == catalog.Composer && name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
