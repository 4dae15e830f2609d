package store

import (
	"math/rand/v2"
	"strconv"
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
	err = t.eachRow(func(rows row) error {
		var b BlockInfo
		err := rows.Scan(&b.Block, &b.Stamp, &b.Works[Staff], &b.Containers[Staff], &b.Works[Readers], &b.Containers[Readers])
		blocks = append(blocks, b)
		return err
	}, `SELECT block, stamp, works, containers, works - hidden_works, containers - hidden_containers FROM blocks ORDER BY block`)
	return blocks, err
}

func (t *Tx) blob(query string, key int64) (blob []byte, err error) {
	err = t.eachRow(func(rows row) error { return rows.Scan(&blob) }, query, key)
	return blob, err
}

// Nodes reads what PutNodes wrote, or nothing.
func (t *Tx) Nodes(block Block) ([]byte, error) {
	return t.blob(`SELECT nodes FROM blocks WHERE block = ?`, int64(block))
}

// PutNodes replaces the nodes of a block, and gives it a new stamp.
func (t *Tx) PutNodes(b BlockInfo, nodes []byte) error {
	if nodes == nil {
		nodes = []byte{}
	}
	return t.exec(`INSERT INTO blocks (block, stamp, works, containers, hidden_works, hidden_containers, nodes) VALUES (?, ?, ?, ?, ?, ?, ?)
		ON CONFLICT (block) DO UPDATE SET stamp = excluded.stamp, works = excluded.works, containers = excluded.containers,
		hidden_works = excluded.hidden_works, hidden_containers = excluded.hidden_containers, nodes = excluded.nodes`,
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
	return t.exec(`INSERT INTO postings VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET tokens = excluded.tokens`, postingsKey(block, drawer), tokens)
}

// EachPostings visits one drawer of every block.
func (t *Tx) EachPostings(drawer Drawer, visit func(block Block, tokens []byte)) error {
	var key int64
	return t.eachRow(func(rows row) error {
		var tokens []byte
		err := rows.Scan(&key, &tokens)
		if err == nil {
			visit(Block(key>>16), tokens)
		}
		return err
	}, `SELECT key, tokens FROM blocks CROSS JOIN postings WHERE key = (block << 16) + ? ORDER BY block`, int64(drawer))
}

// StampPostings must go with any change to the postings, so that other programs forget what they have read.
func (t *Tx) StampPostings() error {
	return t.set("postings", strconv.FormatUint(rand.Uint64(), 16))
}

// PostingsStamp differs after each StampPostings.
func (t *Tx) PostingsStamp() (string, error) { return t.Setting("postings") }

// AddSpellings adds the words that are new.
func (t *Tx) AddSpellings(words []string) error {
	return t.exec(t.either(`INSERT OR IGNORE INTO spellings (word) SELECT value FROM json_each(?)`,
		// A sequence would leave gaps, and Spellings counts on there being none.
		`INSERT INTO spellings SELECT (SELECT coalesce(max(number), 0) FROM spellings) + row_number() OVER (ORDER BY min(key)), value
			FROM `+t.texts()+` WHERE NOT EXISTS (SELECT 1 FROM spellings WHERE word = value) GROUP BY value`), asArray(words))
}

// Spellings gives the words that were added after the first few.
func (t *Tx) Spellings(after int) ([]string, error) {
	joined, err := column[string](t, `SELECT coalesce(`+t.either(`group_concat(word, ' ')`, `string_agg(word, ' ' ORDER BY number)`)+`, '') FROM spellings WHERE number > ?`, after)
	if err != nil {
		return nil, err
	}
	return strings.Fields(joined[0]), nil
}
