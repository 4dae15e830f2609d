package store

// Settled reports whether a setting has a value.
func (t *Tx) Settled(name Setting) (bool, error) {
	values, err := column[string](t, `SELECT value FROM settings WHERE name = ?`, name)
	return len(values) > 0, err
}
