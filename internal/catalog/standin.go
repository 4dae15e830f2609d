package catalog

import (
	"iter"
	"reflect"
	"sync"
)

// standIn is a record whose Fields have been made already. Making them costs more than all that an
// import does with them, so an import copies each record into a stand-in and uses those.
type standIn struct {
	record Record
	fields GroupValue
	lists  []standInList
}

// standIns has none for media objects, whose fields depend on their files.
var standIns = map[Type]*sync.Pool{TypeContributor: {}, TypeWork: {}, TypeInstantiation: {}, TypeContainer: {}}

// standInFor gives one that says what a record does. It shares the record's structure.
func standInFor(record Record) *standIn {
	pool := standIns[record.Type()]
	if pool == nil {
		return &standIn{record: record, fields: record.Fields()}
	}
	s, made := pool.Get().(*standIn)
	if !made {
		s = &standIn{record: New(record.Type())}
		s.fields = s.record.Fields()
		for i, field := range s.fields {
			if l, is := field.Value.(interface{ standIn() standInList }); is {
				s.lists = append(s.lists, l.standIn())
				s.fields[i].Value = s.lists[len(s.lists)-1]
			}
		}
	}
	assign(s.record, record)
	for _, l := range s.lists {
		l.borrow()
	}
	return s
}

func assign(to, from Record) { reflect.ValueOf(to).Elem().Set(reflect.ValueOf(from).Elem()) }

// writeTo gives the record that it stands for what has been changed.
func (s *standIn) writeTo(record Record) {
	for _, l := range s.lists {
		l.giveBack()
	}
	assign(record, s.record)
}

func (s *standIn) release() {
	if pool := standIns[s.record.Type()]; pool != nil {
		pool.Put(s)
	}
}

// ReadFields yields a record's Fields, at a fraction of the cost. They must be neither changed nor kept.
func ReadFields(record Record) iter.Seq[*Field] {
	return func(yield func(*Field) bool) {
		s := standInFor(record)
		defer s.release()
		for i := range s.fields {
			if !yield(&s.fields[i]) {
				return
			}
		}
	}
}

// standInList is a list of a stand-in. Items can be changed and removed, but not added.
type standInList interface {
	ListValue
	// borrow moves the items to slots whose Values have been made already, and giveBack moves them back.
	borrow()
	giveBack()
}

type slottedList[T comparable] struct {
	list[T]
	own, slots []T
	values     []Value
}

func (l list[T]) standIn() standInList { return &slottedList[T]{list: l} }

func (l *slottedList[T]) borrow() {
	if l.own = *l.items; len(l.own) > len(l.slots) {
		l.slots, l.values = make([]T, 2*len(l.own)), make([]Value, 2*len(l.own))
		for i := range l.slots {
			l.values[i] = l.value(&l.slots[i])
		}
	}
	if len(l.own) > 0 {
		*l.items = l.slots[:copy(l.slots, l.own)]
	}
}

func (l *slottedList[T]) giveBack() {
	if len(*l.items) > 0 {
		*l.items = l.own[:copy(l.own, *l.items)]
	}
}

func (l *slottedList[T]) At(i int) Value { return l.values[i] }

func (l *slottedList[T]) filled(i int) Value {
	if l.slots[i] != l.fresh && !l.values[i].Empty() {
		return l.values[i]
	}
	return nil
}
