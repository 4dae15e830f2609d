package search

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"reprise/internal/api"
	"reprise/internal/library/store"
)

// shelf is one block's records of one type, by title. It has few pointers, for the collector's sake.
type shelf struct {
	numbers []store.Number
	days    []int32
	// keys is the sort keys end to end, and ends has where each stops.
	keys strings.Builder
	ends []int32

	byDate [2]struct {
		once   sync.Once
		places []place
	}
}

// place is an index of a shelf.
type place uint16

func (s *shelf) add(number store.Number, n *node) {
	s.keys.Write(n.sortKey)
	s.numbers, s.days, s.ends = append(s.numbers, number), append(s.days, int32(n.day)), append(s.ends, int32(s.keys.Len()))
}

// listed is what a record is sorted by.
type listed struct {
	number  store.Number
	day     int32
	sortKey string
}

func (s *shelf) at(i place) listed {
	var begin int32
	if i > 0 {
		begin = s.ends[i-1]
	}
	return listed{s.numbers[i], s.days[i], s.keys.String()[begin:s.ends[i]]}
}

// inPlace is the order of any shelf by title.
var inPlace = sync.OnceValue(func() []place {
	places := make([]place, blockSize)
	for i := range places {
		places[i] = place(i)
	}
	return places
})

func (s *shelf) sorted(by api.Sort) []place {
	places := inPlace()[:len(s.numbers)]
	which := slices.Index([]api.Sort{api.OldestFirst, api.NewestFirst}, by)
	if which < 0 {
		return places
	}
	order := &s.byDate[which]
	order.once.Do(func() {
		packed := make([]int64, len(places))
		for i, day := range s.days {
			packed[i] = int64(dayKey(by, day))<<16 | int64(i)
		}
		slices.Sort(packed)
		order.places = make([]place, len(places))
		for i, p := range packed {
			order.places[i] = place(p)
		}
	})
	return order.places
}

// dayKey rises in the order of a sort.
func dayKey(by api.Sort, day int32) int32 {
	const undated = 1 << 30
	switch by {
	case api.OldestFirst:
		return cmp.Or(day, undated)
	case api.NewestFirst:
		return undated - day
	default:
		return 0
	}
}

func compareListed(by api.Sort, a, b listed) int {
	return cmp.Or(cmp.Compare(dayKey(by, a.day), dayKey(by, b.day)), strings.Compare(a.sortKey, b.sortKey), cmp.Compare(a.number, b.number))
}
