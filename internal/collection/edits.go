package collection

import "slices"

// Index gives the place of an item, or -1.
func Index(items []Item, id ItemID) int {
	return slices.IndexFunc(items, func(item Item) bool { return item.ID == id })
}

// Step moves an item up (-1) or down (1). At the edge of its heading it first goes under the next one.
func Step(items []Item, from, by int) []Item {
	items, to := slices.Clone(items), from+by
	switch {
	case to < 0 || to >= len(items):
	case items[to].Heading != items[from].Heading:
		items[from].Heading = items[to].Heading
	default:
		items[from], items[to] = items[to], items[from]
	}
	return items
}

// Place gives where an item with a heading belongs: after the last that has it, or else at the end.
func Place[I interface{ under() string }](items []I, heading string) int {
	for i, item := range slices.Backward(items) {
		if item.under() == heading {
			return i + 1
		}
	}
	return len(items)
}

func (w Wording) under() string { return w.Heading }

// Reword changes an item's wording. With a heading that others have, it goes to join them.
func Reword(items []Item, at int, wording Wording) []Item {
	item, to := items[at], at
	others := slices.Delete(slices.Clone(items), at, at+1)
	shares := func(other Item) bool { return other.Heading == wording.Heading }
	switch neighbours := others[max(at-1, 0):min(at+1, len(others))]; {
	case wording.Heading == item.Heading, slices.ContainsFunc(neighbours, shares):
	case slices.ContainsFunc(others, shares):
		to = Place(others, wording.Heading)
	case at > 0 && others[at-1].Heading == item.Heading: // so that it does not cut its old heading in two
		for to < len(others) && others[to].Heading == item.Heading {
			to++
		}
	}
	item.Wording = wording
	return slices.Insert(others, to, item)
}

// Carry makes in now the changes that turned before into after, and keeps whatever else has changed.
// With before and after exchanged, it undoes them.
func Carry(before, after, now []Item) []Item {
	was, is, present := byID(before), byID(after), byID(now)
	moved := !slices.Equal(order(before, is), order(after, was))
	lead, rest := now, after
	if moved {
		lead, rest = after, now
	}
	stays := func(id ItemID) bool {
		_, inBefore := was[id]
		_, inAfter := is[id]
		_, inNow := present[id]
		return !inBefore || inAfter && inNow
	}
	// Each item that only the other list has follows the one that it follows there.
	led, following, last := byID(lead), map[ItemID][]Item{}, ItemID(0)
	for _, item := range rest {
		if _, has := led[item.ID]; has {
			last = item.ID
		} else {
			following[last] = append(following[last], item)
		}
	}
	all := slices.Clone(following[0])
	for _, item := range lead {
		all = append(append(all, item), following[item.ID]...)
	}
	merged := []Item{}
	for _, item := range all {
		if current, has := present[item.ID]; has {
			item = current
		}
		if old, had := was[item.ID]; had {
			item.Wording = carryWording(old.Wording, is[item.ID].Wording, item.Wording)
		}
		if stays(item.ID) {
			merged = append(merged, item)
		}
	}
	return merged
}

func carryWording(before, after, now Wording) Wording {
	pick := func(before, after, now string) string {
		if before != after {
			return after
		}
		return now
	}
	return Wording{pick(before.Heading, after.Heading, now.Heading), pick(before.Label, after.Label, now.Label), pick(before.Note, after.Note, now.Note)}
}

func byID(items []Item) map[ItemID]Item {
	found := make(map[ItemID]Item, len(items))
	for _, item := range items {
		found[item.ID] = item
	}
	return found
}

// order lists those of the items that are among others.
func order(items []Item, among map[ItemID]Item) (ids []ItemID) {
	for _, item := range items {
		if _, has := among[item.ID]; has {
			ids = append(ids, item.ID)
		}
	}
	return ids
}
