package store

import (
	"crypto/rand"
	"path"
	"strconv"

	"reprise/internal/catalog"
)

// NextID gives an ID that has never been used. Each library has a prefix of its
// own, so that a link into another cannot open the wrong music here.
func (t *Tx) NextID(of catalog.Type) (catalog.ID, error) {
	if t.prefix == "" {
		var err error
		if t.prefix, _, err = t.Settle("prefix", "R"+rand.Text()[:5]); err != nil {
			return "", err
		}
	}
	for {
		run := t.unused[of]
		if len(run.ids) == 0 {
			if err := t.findUnused(of); err != nil {
				return "", err
			}
			continue
		}
		id := run.ids[0]
		run.ids = run.ids[1:]
		if t.unused[of] = run; !t.present[id] {
			t.given[of], _ = strconv.ParseInt(path.Base(string(id)), 10, 64) // findUnused made it
			return id, nil
		}
	}
}

// idRun is what is left of size IDs, up to the number last, that no record had.
type idRun struct {
	ids        []catalog.ID
	size, last int64
}

// findUnused looks ahead, further each time. An imported record may have one of the
// next IDs, if this library is the older copy of another.
func (t *Tx) findUnused(of catalog.Type) error {
	const longest = 256
	counter, err := column[int64](t, `SELECT coalesce(max(last), 0) FROM counters WHERE type = ?`, of)
	if err != nil {
		return err
	}
	run := t.unused[of]
	run.size, run.last = min(2*run.size+1, longest), max(run.last, counter[0], t.given[of])
	for range run.size {
		run.last++
		run.ids = append(run.ids, catalog.NewID(t.prefix, of, run.last))
	}
	run.ids, err = t.Missing(run.ids)
	t.unused[of] = run
	return err
}

// saveCounters keeps the IDs that were given from being given again, and counts the generation.
func (t *Tx) saveCounters() error {
	if t.Changes(); t.changedRecords {
		if err := t.exec(`INSERT INTO counters VALUES ('generation', 1) ON CONFLICT (type) DO UPDATE SET last = counters.last + 1`); err != nil {
			return err
		}
	}
	for of, last := range t.given {
		if err := t.exec(`INSERT INTO counters VALUES (?, ?) ON CONFLICT (type) DO UPDATE SET last = excluded.last WHERE counters.last < excluded.last`, of, last); err != nil {
			return err
		}
	}
	return nil
}

// Generation counts the transactions that have changed records, or who may have them.
type Generation int64

// NextGeneration has the transaction counted, whatever else it does.
func (t *Tx) NextGeneration() { t.changedRecords = true }

// Generation gives the one that the transaction began in, and the one that it would leave if it ended now.
func (t *Tx) Generation() (began, leaves Generation, err error) {
	counts, err := column[Generation](t, `SELECT coalesce(max(last), 0) FROM counters WHERE type = 'generation'`)
	if err != nil {
		return 0, 0, err
	}
	if t.changedRecords || len(t.changes) > 0 {
		return counts[0], counts[0] + 1, nil
	}
	return counts[0], counts[0], nil
}
