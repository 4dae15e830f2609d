package marcimport

import (
	"github.com/hashicorp/golang-lru/v2/simplelru"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// remembered is how many contributors and works an import keeps at hand.
const remembered = 8000

// memory spares the look-ups of the people and works that are in many records.
type memory struct {
	// generation is that of the library in which all this was true.
	generation store.Generation
	// records are shared with the transaction's changes, and must be cloned to be edited.
	records *simplelru.LRU[catalog.ID, catalog.Record]
	// named and titled have the contributor or work for each heading that has been met.
	named  *simplelru.LRU[nameHeading, catalog.ID]
	titled *simplelru.LRU[titleHeading, catalog.ID]
}

func newMemory() memory {
	return memory{records: recent[catalog.ID, catalog.Record](), named: recent[nameHeading, catalog.ID](), titled: recent[titleHeading, catalog.ID]()}
}

func recent[Key comparable, Value any]() *simplelru.LRU[Key, Value] {
	cache, _ := simplelru.NewLRU[Key, Value](remembered, nil) // it fails only for a size of 0
	return cache
}

func (m memory) remember(record catalog.Record) {
	if t := record.Type(); t == catalog.TypeContributor || t == catalog.TypeWork {
		m.records.Add(record.Head().ID, record)
	}
}

func (m *memory) forgetHeadings() {
	m.named, m.titled = recent[nameHeading, catalog.ID](), recent[titleHeading, catalog.ID]()
}

func (m *memory) forget() { *m = newMemory() }

func (w *Writer) get(id catalog.ID) (catalog.Record, error) {
	if record, known := w.records.Get(id); known {
		return record, nil
	}
	record, err := w.tx.Get(id)
	if err == nil {
		w.remember(record)
	}
	return record, err
}
