package store

import (
	"fmt"
	"slices"
	"strings"
)

// Count is how many rows of a table have been copied.
type Count struct {
	Table string
	Rows  int64
}

// serials names the column by which each of some tables numbers its own rows.
var serials = map[string]string{"settings": "rowid", "records": "rowid", "manifests": "rowid", "annotations": "number", "events": "number"}

type table struct {
	name    string
	columns []tableColumn
}

type tableColumn struct {
	name, holds string
	required    bool
}

// tablesOf reads an SQLite schema, so that no table or column can be left behind. What others refer to is first.
func tablesOf(sqlite *Tx) ([]table, error) {
	names, err := column[string](sqlite, `SELECT name FROM sqlite_schema
		WHERE type = 'table' AND name NOT GLOB 'sqlite_*' AND name != 'goose_db_version' ORDER BY name != 'records', name`)
	tables := make([]table, len(names))
	for i, name := range names {
		if tables[i].name = name; serials[name] == "rowid" {
			tables[i].columns = []tableColumn{{"rowid", "INTEGER", true}}
		}
		err = sqlite.eachRow(func(rows row) error {
			var c tableColumn
			err := rows.Scan(&c.name, &c.holds, &c.required)
			tables[i].columns = append(tables[i].columns, c)
			return err
		}, `SELECT name, type, "notnull" FROM pragma_table_info(?)`, name)
	}
	return tables, err
}

func quoted(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// copyTables fills empty tables, and checks that each ends with as many rows as it had.
func copyTables(from, to *Tx, tables []table) (counts []Count, err error) {
	for _, table := range tables {
		if err := table.copy(from, to); err != nil {
			return nil, fmt.Errorf("copying %s: %w", table.name, err)
		}
		var rows [2]int64
		for i, tx := range []*Tx{from, to} {
			if rows[i], err = table.count(tx); err != nil {
				return nil, fmt.Errorf("copying %s: %w", table.name, err)
			}
		}
		if rows[0] != rows[1] {
			return nil, fmt.Errorf("the copy of %s has %d rows, and should have %d", table.name, rows[1], rows[0])
		}
		counts = append(counts, Count{table.name, rows[0]})
	}
	return counts, nil
}

func (table table) count(t *Tx) (rows int64, err error) {
	err = t.eachRow(func(r row) error { return r.Scan(&rows) }, `SELECT count(*) FROM `+quoted(table.name))
	return rows, err
}

func (table table) copy(from, to *Tx) error {
	names, into := make([]string, len(table.columns)), make([]any, len(table.columns))
	values := slices.Clone(into)
	for i, c := range table.columns {
		names[i], into[i] = quoted(c.name), &values[i]
	}
	list := strings.Join(names, ", ")
	insert := `INSERT INTO ` + quoted(table.name) + ` (` + list + `) VALUES (?` + strings.Repeat(`, ?`, len(names)-1) + `)`
	return from.eachRow(func(rows row) error {
		if err := rows.Scan(into...); err != nil {
			return err
		}
		for i, c := range table.columns {
			if blob, _ := values[i].([]byte); c.holds == "BLOB" && c.required && blob == nil {
				values[i] = []byte{} // which SQLite's driver reads as nil
			}
		}
		return to.exec(insert, values...)
	}, `SELECT `+list+` FROM `+quoted(table.name))
}
