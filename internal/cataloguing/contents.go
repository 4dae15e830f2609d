package cataloguing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/clock"
)

// contents is the Outline of a container. Its items are edited as parts of the top level.
type contents struct {
	tree[catalog.Part]
	draft     *Draft
	container *catalog.Container
	label     string
	items     []catalog.Part
}

func newContents(d *Draft, container *catalog.Container) *contents {
	o := &contents{draft: d, container: container, label: d.Title()}
	if container.Structure != nil {
		o.label = container.Structure.Label
		for _, item := range container.Structure.Items {
			o.items = append(o.items, catalog.Part{Label: item.Label, Parts: item.Parts})
		}
	}
	o.tree = tree[catalog.Part]{
		roots:    &o.items,
		children: func(p *catalog.Part) *[]catalog.Part { return &p.Parts },
		hidden:   func(*catalog.Part) bool { return false },
		fits: func(part, parent *catalog.Part) error {
			switch {
			case parent == nil && (part.Interval != nil || part.ISRC != ""):
				return errors.New("tracks and pages must stay inside an item, such as a disc or a volume")
			case parent != nil && parent.Interval != nil:
				return errors.New("a track or page cannot hold others; group it first")
			}
			return nil
		},
	}
	return o
}

func (o *contents) Commit() {
	o.container.Structure = &catalog.ContainerStructure{Label: o.label}
	for _, item := range o.items {
		o.container.Structure.Items = append(o.container.Structure.Items, catalog.Item{Label: item.Label, Parts: item.Parts})
	}
}

func (o *contents) Rows() []Row {
	rows := []Row{{Label: o.label, Fields: catalog.GroupValue{{Name: "label", Label: "Label", Value: catalog.TextValue{Text: &o.label}}}}}
	parts := 0
	o.walk(nil, nil, func(part *catalog.Part, place Place) {
		row := Row{Place: place, Label: part.Label, Fields: part.Fields(), Interval: part.Interval, Detail: "Division"}
		if len(place) == 1 {
			row.Label, row.Fields, row.Detail = cmp.Or(part.Label, fmt.Sprint("Item ", place[0]+1)), row.Fields[:1], "Item"
		} else {
			row.Path, parts = catalog.Path("structure").Item(parts), parts+1
		}
		if part.Interval != nil {
			row.Detail = o.draft.Stretch(*part.Interval)
		}
		rows = append(rows, row)
	})
	return rows
}

// Stretch gives an interval in a cataloguer's words: times, or pages that count from 1.
func (d *Draft) Stretch(interval catalog.Interval) string {
	switch object := catalog.Find(d.Known.MediaObjects, interval.Media); {
	case object != nil && object.DocumentType() == catalog.Sound:
		return clock.Format(clock.Duration(interval.Begin)) + "–" + clock.Format(clock.Duration(interval.End))
	case interval.End == interval.Begin+1:
		return fmt.Sprint("page ", interval.End)
	}
	return fmt.Sprintf("pages %d–%d", interval.Begin+1, interval.End)
}

// NextInterval gives a likely interval to follow another, which may be nil.
func (d *Draft) NextInterval(previous *catalog.Interval) (catalog.Interval, error) {
	media := d.Media()
	if len(media) == 0 {
		return catalog.Interval{}, errors.New("the container has no media for this yet; attach some first")
	}
	object, begin := media[0], catalog.MediaOffset(0)
	if i := slices.IndexFunc(media, func(m *catalog.MediaObject) bool { return previous != nil && m.ID == previous.Media }); i >= 0 {
		if object, begin = media[i], previous.End; begin >= object.Extent() {
			object, begin = media[min(i+1, len(media)-1)], 0
		}
	}
	if object.DocumentType() == catalog.Sound {
		return catalog.Interval{Media: object.ID, Begin: begin, End: object.Extent()}, nil
	}
	return catalog.Interval{Media: object.ID, Begin: begin, End: begin + 1}, nil
}

func (o *contents) Add(after Place, leaf bool) (Place, error) {
	previous := o.at(after)
	switch {
	case !leaf && len(after) <= 1:
		return o.insert(o.end(nil), catalog.Part{Label: "New item"})
	case !leaf:
		return o.insert(after.sibling(after.index()+1), catalog.Part{Label: "New division"})
	case previous == nil:
		return nil, errors.New("choose the item or division to add it to")
	}
	interval, err := o.draft.NextInterval(previous.Interval)
	if err != nil {
		return nil, err
	}
	at := o.end(after)
	if previous.Interval != nil {
		at = after.sibling(after.index() + 1)
	}
	return o.insert(at, catalog.Part{Label: "Untitled", Interval: &interval})
}

func (o *contents) Wrap(at Place) (Place, error) {
	return o.wrap(at, catalog.Part{Label: "New division"})
}
