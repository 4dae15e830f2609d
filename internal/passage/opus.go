package passage

import (
	"cmp"

	"reprise/internal/catalog"
	"reprise/internal/follow"
	"reprise/v2x"
)

func inOpus(command v2x.Opus, related *catalog.Records) (stretch, error) {
	opus, err := follow.NewOpus(command, related)
	if err != nil {
		return stretch{}, err
	}
	recording, label := opus.Recordings[opus.Recording], opus.Work.FamiliarTitle().Text
	begin, end := max(opus.Start, 0), opus.End
	section, sectionEnd := sectionFrom(recording.Recording, begin)
	switch {
	case end > 0:
	case len(command.Instantiations) == 0: // a work, and no place in it
		end = recording.Run().Len()
	default:
		end = sectionEnd
	}
	if section != nil && end <= sectionEnd {
		label += ", " + cmp.Or(section.Title, section.Label)
	}
	intervals, err := cut(recording.Run(), begin, end)
	return stretch{intervals, recording.Holder, label}, err
}

// sectionFrom gives the section that sounds at a moment, or else the next, and
// where it gives way to another: after an immediate repeat, but before a da capo.
func sectionFrom(recording *follow.Recording, at follow.Offset) (section *catalog.Section, end follow.Offset) {
	section, end = recording.Place(at).Section, recording.Run().Len()
	for _, start := range recording.SectionStarts() {
		if start <= at {
			continue
		}
		if next := recording.Place(start).Section; section == nil {
			section = next
		} else if next != section {
			end = start
			break
		}
	}
	if section != nil {
		if _, last, bound := recording.Extent(section.ID); bound && last > at {
			end = min(end, last)
		}
	}
	return section, end
}
