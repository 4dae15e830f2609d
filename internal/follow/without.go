package follow

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/v2x"
)

// Without gives the opus of a command without the recordings and scores of some containers, or nil if
// that leaves none of either. A place in a recording that is left out becomes the same place in another.
func (o *Opus) Without(command v2x.Opus, withheld func(*catalog.Container) bool) *Opus {
	related := *o.Related
	related.Instantiations = slices.DeleteFunc(slices.Clone(related.Instantiations), func(in *catalog.Instantiation) bool {
		holder := related.Holder(in.ID)
		return holder != nil && withheld(holder)
	})
	command.Instantiations = slices.DeleteFunc(slices.Clone(command.Instantiations), func(ref v2x.InstantiationRef) bool {
		return catalog.Find(related.Instantiations, catalog.ID(ref.ID)) == nil
	})
	rest, err := NewOpus(command, &related)
	if err != nil {
		return nil
	}
	if from, to := o.Recordings[o.Recording], rest.Recordings[rest.Recording]; withheld(from.Holder) && o.Start > 0 {
		rest.Start = from.Translate(o.Start, to.Recording)
		if o.End > 0 && rest.End == 0 {
			rest.Begin, rest.End = from.Translate(o.Begin, to.Recording), from.Translate(o.End, to.Recording)
		}
	}
	return rest
}
