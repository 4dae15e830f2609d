package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

func TestTheQuickGradingOfAKeywordAgreesWithTheGeneral(t *testing.T) {
	const works, size = 40, 400
	r, b := rand.New(rand.NewPCG(1, 1)), &block{}
	for n := range store.Number(works) {
		b.shelves[workType].add(n+1, &node{})
	}
	for n := store.Number(works + 1); n < size-4; n++ {
		at, kind := slot(n), []traits{sound, score}[r.IntN(2)]
		for range r.IntN(4) {
			n++
			b.holdings = append(b.holdings, holding{n, store.Number(1 + r.IntN(works)), kind, at})
		}
		b.holders = append(b.holders, holder{int32(len(b.holdings)), at, kind})
	}
	for _, query := range []api.Query{{}, {Keyword: "x"}, {Keyword: "x", Type: catalog.TypeWork}, {Keyword: "x", Type: catalog.TypeContainer}} {
		s := &sheet{plan: planOf(store.Staff, query, false), graph: newGraph([]*block{b}, size), grades: make([]grade, size), witnesses: make([]witness, size)}
		m := marker[uint8]{sheet: s, marks: make([]uint8, size), held: make([]uint8, blockSize)}
		for n := range m.marks {
			for _, c := range s.clauses {
				m.marks[n] |= uint8([]marks{0, 0, 0, 0, 0, 0, 0, c.bit, c.bit | s.named(c.bit), s.everywhere(c.bit)}[r.IntN(10)])
			}
		}
		m.gradeMusic()
		general := slices.Clone(s.grades)
		require.NotEqual(t, none, slices.Max(general))
		clear(s.grades)
		m.gradeByKeyword()
		require.Equal(t, general, s.grades, query)
	}
}
