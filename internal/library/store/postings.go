package store

import (
	"database/sql"
	"math/rand/v2"
	"strings"
)

// Block names a run of Numbers that the search index stores together.
type Block int32

// BlockInfo describes a block. Its Stamp changes whenever its nodes do.
type BlockInfo struct {
	Block Block
	Stamp int64
	// Works and Containers are counted by Audience.
	Works, Containers [Staff + 1]int
}

// Blocks lists the blocks in order.
func (t *Tx) Blocks() (blocks []BlockInfo, err error) {
	err = t.eachRow(func(rows *sql.Rows) error {
		var b BlockInfo
		err := rows.Scan(&b.Block, &b.Stamp, &b.Works[Staff], &b.Containers[Staff], &b.Works[Readers], &b.Containers[Readers])
		blocks = append(blocks, b)
		return err
	}, `SELECT block, stamp, works, containers, works - hidden_works, containers - hidden_containers FROM blocks ORDER BY block`)
	return blocks, err
}

func (t *Tx) blob(query string, key int64) (blob []byte, err error) {
	err = t.eachRow(func(rows *sql.Rows) error { return rows.Scan(&blob) }, query, key)
	return blob, err
}

// Nodes reads what PutNodes wrote, or nothing.
func (t *Tx) Nodes(block Block) ([]byte, error) {
	return t.blob(`SELECT nodes FROM blocks WHERE block = ?`, int64(block))
}

// PutNodes replaces the nodes of a block, and gives it a new stamp.
func (t *Tx) PutNodes(b BlockInfo, nodes []byte) error {
	return t.exec(`INSERT OR REPLACE INTO blocks (block, stamp, works, containers, hidden_works, hidden_containers, nodes) VALUES (?, ?, ?, ?, ?, ?, coalesce(?, x''))`,
		b.Block, rand.Int64(), b.Works[Staff], b.Containers[Staff], b.Works[Staff]-b.Works[Readers], b.Containers[Staff]-b.Containers[Readers], nodes)
}

// Drawer is the first two bytes of a token. A block's tokens that share them are stored together.
type Drawer uint16

func postingsKey(block Block, drawer Drawer) int64 { return int64(block)<<16 | int64(drawer) }

// Postings reads what PutPostings wrote, or nothing.
func (t *Tx) Postings(block Block, drawer Drawer) ([]byte, error) {
	return t.blob(`SELECT tokens FROM postings WHERE key = ?`, postingsKey(block, drawer))
}

// PutPostings replaces one drawer of a block.
func (t *Tx) PutPostings(block Block, drawer Drawer, tokens []byte) error {
	if len(tokens) == 0 {
		return t.exec(`DELETE FROM postings WHERE key = ?`, postingsKey(block, drawer))
	}
	return t.exec(`INSERT OR REPLACE INTO postings VALUES (?, ?)`, postingsKey(block, drawer), tokens)
}

// EachPostings visits one drawer of every block.
func (t *Tx) EachPostings(drawer Drawer, visit func(block Block, tokens []byte)) error {
	var key int64
	return t.eachRow(func(rows *sql.Rows) error {
		var tokens []byte
		err := rows.Scan(&key, &tokens)
		if err == nil {
			visit(Block(key>>16), tokens)
		}
		return err
	}, `SELECT key, tokens FROM blocks CROSS JOIN postings ON key = (block << 16) + ?`, int64(drawer))
}

// StampPostings must go with any change to the postings, so that other programs forget what they have read.
func (t *Tx) StampPostings() error {
	return t.exec(`INSERT OR REPLACE INTO settings VALUES ('postings', hex(randomblob(8)))`)
}

// PostingsStamp differs after each StampPostings.
func (t *Tx) PostingsStamp() (string, error) { return t.Setting("postings") }

// AddSpellings adds the words that are new.
func (t *Tx) AddSpellings(words []string) error {
	return t.exec(`INSERT OR IGNORE INTO spellings (word) SELECT value FROM json_each(?)`, asArray(words))
}

// Spellings gives the words that were added after the first few.
func (t *Tx) Spellings(after int) ([]string, error) {
	joined, err := column[string](t, `SELECT coalesce(group_concat(word, ' '), '') FROM spellings WHERE number > ?`, after)
	if err != nil {
		return nil, err
	}
	return strings.Fields(joined[0]), nil
}
