package store

// Setting is the name of a value that the library keeps about itself. No value is empty.
type Setting string

// Setting gives a setting's value, or "" if it has none.
func (t *Tx) Setting(name Setting) (string, error) {
	values, err := column[string](t, `SELECT value FROM settings WHERE name = ?`, name)
	if len(values) == 0 {
		return "", err
	}
	return values[0], err
}

func (t *Tx) set(name Setting, value string) error {
	return t.exec(`INSERT INTO settings VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value`, name, value)
}

// Settle gives a setting's value. If it has none yet it takes initial, and fresh is true.
func (t *Tx) Settle(name Setting, initial string) (value string, fresh bool, err error) {
	if value, err = t.Setting(name); err != nil || value != "" {
		return value, false, err
	}
	return initial, true, t.exec(`INSERT INTO settings VALUES (?, ?)`, name, initial)
}
