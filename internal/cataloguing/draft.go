// Package cataloguing is the Cataloguer without its window: a record being edited,
// its history, its structure as an outline, and its saving.
package cataloguing

import (
	"cmp"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

// Draft is a record being edited.
type Draft struct {
	// Record is changed in place, and Changed is then called. Undo, Redo and saving replace it.
	Record catalog.Record
	// Known holds the other records that it links or has linked to, new ones included.
	Known  catalog.Records
	UsedBy api.Headings

	// base is the record as it was read, or as New made it.
	base catalog.Record
	// past ends with a copy of Record.
	past, future []catalog.Record
	typing       catalog.Path
	drafted      int
}

// Open begins to edit a record of the library.
func Open(master *api.Master) *Draft {
	d := &Draft{}
	d.adopt(master, catalog.Clone(master.Record()))
	return d
}

// New begins a record, with the defaults of its required fields.
func New(of catalog.Type) *Draft {
	record := catalog.New(of)
	if container, is := record.(*catalog.Container); is {
		container.Documents = []catalog.DocumentInfo{{Type: catalog.Sound}}
	}
	record.Head().ID = catalog.DraftID(of, 0)
	catalog.Complete(record)
	master := &api.Master{ID: record.Head().ID}
	master.Records.Add(record)
	return Open(master)
}

// adopt makes record the edited form of a master.
func (d *Draft) adopt(master *api.Master, record catalog.Record) {
	earlier := d.Known.All()
	d.base, d.Record, d.Known, d.UsedBy = master.Record(), record, master.Records, master.UsedBy
	for _, known := range earlier {
		d.learn(known)
	}
	d.past, d.future, d.typing = []catalog.Record{catalog.Clone(record)}, nil, ""
}

// learn notes a record that is about to be linked to.
func (d *Draft) learn(record catalog.Record) {
	if catalog.Find(d.Known.All(), record.Head().ID) == nil {
		d.Known.Add(record)
	}
}

// Add notes a new record, and gives its draft ID. It is saved only if something links to it by then.
func (d *Draft) Add(record catalog.Record) catalog.ID {
	d.drafted++
	record.Head().ID = catalog.DraftID(record.Type(), d.drafted)
	catalog.Complete(record)
	d.Known.Add(record)
	return record.Head().ID
}

// Name gives the heading of a linked record, or else its ID.
func (d *Draft) Name(id catalog.ID) string {
	if record := catalog.Find(d.Known.All(), id); record != nil {
		return record.Heading()
	}
	return string(id)
}

// Title gives the record's heading, or says that it has none yet.
func (d *Draft) Title() string {
	return cmp.Or(catalog.CleanLine(d.Record.Heading()), "New "+d.Record.Type().Noun())
}

// IsNew reports whether the record has never been saved.
func (d *Draft) IsNew() bool { return d.Record.Head().ID.Draft() }

// Dirty reports whether there is something to save.
func (d *Draft) Dirty() bool { return !catalog.Same(d.base, d.Record) }

// Changed makes a step of the history. Typing in one field is one step; other changes name no field.
func (d *Draft) Changed(typing catalog.Path) {
	if catalog.Same(d.past[len(d.past)-1], d.Record) {
		return
	}
	if typing != "" && typing == d.typing {
		d.past = d.past[:len(d.past)-1]
	}
	d.past, d.future, d.typing = append(d.past, catalog.Clone(d.Record)), nil, typing
}

// CanUndo reports whether there is a step to take back.
func (d *Draft) CanUndo() bool { return len(d.past) > 1 }

// CanRedo reports whether there is a step to take again.
func (d *Draft) CanRedo() bool { return len(d.future) > 0 }

// Undo reports whether there was a step to take back.
func (d *Draft) Undo() bool {
	last := len(d.past) - 1
	if last > 0 {
		d.past, d.future = d.past[:last], append(d.future, d.past[last])
		d.Record, d.typing = catalog.Clone(d.past[last-1]), ""
	}
	return last > 0
}

// Redo reports whether there was a step to take again.
func (d *Draft) Redo() bool {
	last := len(d.future) - 1
	if last >= 0 {
		d.past, d.future = append(d.past, d.future[last]), d.future[:last]
		d.Record, d.typing = catalog.Clone(d.past[len(d.past)-1]), ""
	}
	return last >= 0
}

// Revert goes back to the record as it was read, as a step that can be undone.
func (d *Draft) Revert() {
	d.Record = catalog.Clone(d.base)
	d.Changed("")
}

// Media lists the media objects in which the record's intervals may lie.
func (d *Draft) Media() (media []*catalog.MediaObject) {
	holder, _ := d.Record.(*catalog.Container)
	in, _ := d.Record.(*catalog.Instantiation)
	if in != nil {
		holder = d.Known.Holder(in.ID)
	}
	for _, object := range d.Known.MediaObjects {
		if (holder == nil || slices.Contains(holder.MediaObjects, object.ID)) && (in == nil || in.Document.Type == object.DocumentType()) {
			media = append(media, object)
		}
	}
	return media
}
