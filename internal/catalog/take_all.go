package catalog

// TakeAll makes a record say what another of its type says, under its own IDs and stamps.
// The two then share their lists.
func TakeAll(into, from Record) {
	source := members(from)
	for i, m := range members(into) {
		m.value.Set(source[i].value)
	}
}
