package cataloguing

import (
	"context"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// Submission is a copy of a draft, which any goroutine may send.
type Submission struct {
	base, record catalog.Record
	added        []catalog.Record
}

// Outcome is what came of a Submission that had no fault.
type Outcome struct {
	// Master is the record as the library now has it.
	Master   *api.Master
	Warnings catalog.Problems
	// Joined means that someone else had changed the record meanwhile.
	Joined bool
	// Conflicts, if there are any, kept it from being saved. See Resolve.
	Conflicts []catalog.Conflict

	sent, joined catalog.Record
}

// Submit tidies the record, so that the library's problems name the items that the form shows.
func (d *Draft) Submit(terms catalog.Terms) Submission {
	catalog.Tidy(d.Record, terms)
	d.Changed("")
	s := Submission{base: d.base, record: catalog.Clone(d.Record)}
	seen := []catalog.ID{d.Record.Head().ID}
	for ids := catalog.Links(d.Record); len(ids) > 0; ids = ids[1:] {
		if added := catalog.Find(d.Known.All(), ids[0]); added != nil && ids[0].Draft() && !slices.Contains(seen, ids[0]) {
			s.added, seen, ids = append(s.added, catalog.Clone(added)), append(seen, ids[0]), append(ids, catalog.Links(added)...)
		}
	}
	return s
}

// Send saves. If someone else has saved first, their changes are joined with these.
func (s Submission) Send(ctx context.Context, library *client.Client) (Outcome, error) {
	const tries = 5
	outcome, record := Outcome{sent: s.record}, s.record
	for try := 1; ; try++ {
		saved, err := library.Save(ctx, append([]catalog.Record{record}, s.added...)...)
		if err == nil {
			all := saved.Records.All()
			id := all[slices.IndexFunc(all, func(r catalog.Record) bool { return r.Type() == record.Type() })].Head().ID
			outcome.Warnings = saved.Problems.Of(catalog.Warning)
			outcome.Master, err = library.Master(ctx, id)
			return outcome, err
		}
		if !client.Stale(err) || try == tries {
			return outcome, err
		}
		if outcome.Master, err = library.Master(ctx, record.Head().ID); err != nil {
			return outcome, err
		}
		record, outcome.Conflicts = catalog.Reconcile(s.base, s.record, outcome.Master.Record())
		if outcome.Joined, outcome.joined = true, record; len(outcome.Conflicts) > 0 {
			return outcome, nil
		}
	}
}

// Saved takes in an Outcome with no conflicts. What was typed while it was on its way stays to be saved.
func (d *Draft) Saved(outcome Outcome) {
	record, _ := catalog.Reconcile(outcome.sent, d.Record, outcome.Master.Record())
	d.adopt(outcome.Master, record)
}

// Resolve settles an Outcome's conflicts, each with their value or mine. The other
// is kept in an administrative note. The draft can then be submitted again.
func (d *Draft) Resolve(outcome Outcome, takeTheirs []bool) {
	theirs := outcome.Master.Record()
	record, _ := catalog.Reconcile(outcome.sent, d.Record, outcome.joined)
	for i, conflict := range outcome.Conflicts {
		value, whose := conflict.Theirs, "as saved earlier by "+Editor(theirs)
		if takeTheirs[i] {
			catalog.Take(record, theirs, conflict.Field)
			value, whose = conflict.Mine, "as proposed in a later save"
		}
		catalog.SetAside(record, conflict.Label, value, whose)
	}
	d.adopt(outcome.Master, record)
}

// Editor names who last saved a record.
func Editor(record catalog.Record) string {
	if user := record.Head().Updated.User; user != "" {
		return user
	}
	return "someone else"
}

// AsNew makes the draft that of a new record, for when someone else has deleted it.
func (d *Draft) AsNew() {
	head := d.Record.Head()
	head.ID, head.FormerIDs, head.Revision = catalog.DraftID(d.Record.Type(), 0), nil, 0
	d.past, d.future = []catalog.Record{catalog.Clone(d.Record)}, nil
}

// Delete removes the record as it was read. An instantiation is first taken out of its container.
func Delete(ctx context.Context, library *client.Client, record catalog.Record) error {
	master, err := library.Master(ctx, record.Head().ID)
	if err != nil {
		return err
	}
	id := record.Head().ID
	if holder := master.Records.Holder(id); holder != nil && master.Record().Head().Revision == record.Head().Revision {
		holder.Instantiations = slices.DeleteFunc(holder.Instantiations, func(held catalog.ID) bool { return held == id })
		if _, err := library.Save(ctx, holder); err != nil {
			return err
		}
	}
	return library.Delete(ctx, record)
}
