package store

import (
	"database/sql/driver"
	"encoding/json"
)

// either chooses between two spellings of a statement, where no one serves both databases well.
func (t *Tx) either(sqlite, postgres string) string {
	if _, is := t.conn.(*postgresConnection); is {
		return postgres
	}
	return sqlite
}

// texts is a table named list of an array parameter's elements, each a value with a key that keeps their order.
func (t *Tx) texts() string {
	return t.either(`json_each(?) list`, `unnest(?::text[]) WITH ORDINALITY list (value, key)`)
}

// numbers is texts for an array of numbers.
func (t *Tx) numbers() string {
	return t.either(`json_each(?) list`, `unnest(?::bigint[]) WITH ORDINALITY list (value, key)`)
}

// inListOrder ends a query that reads list first. SQLite gives that order unasked, and would sort again if asked.
func (t *Tx) inListOrder() string { return t.either(``, ` ORDER BY list.key`) }

// array passes any number of values as one parameter: JSON for SQLite's json_each, and an array for PostgreSQL.
type array[T ~string | ~int32] []T

func asArray[T ~string | ~int32](values []T) array[T] { return values }

// Value implements driver.Valuer.
func (a array[T]) Value() (driver.Value, error) {
	list, err := json.Marshal(append([]T{}, a...))
	return string(list), err
}
