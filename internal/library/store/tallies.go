package store

import "database/sql"

// Tally counts a work's instantiations.
type Tally struct{ Recordings, Scores, OnlineRecordings, OnlineScores int }

// AddToTally changes a work's counts by some that may be negative.
func (t *Tx) AddToTally(work Number, by Tally) error {
	err := t.exec(`INSERT INTO tallies VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
		recordings = recordings + excluded.recordings, online_recordings = online_recordings + excluded.online_recordings,
		scores = scores + excluded.scores, online_scores = online_scores + excluded.online_scores`,
		int64(work), by.Recordings, by.Scores, by.OnlineRecordings, by.OnlineScores)
	if err != nil || by.OnlineRecordings+by.OnlineScores == 0 {
		return err
	}
	return t.exec(`UPDATE entries SET offline = (SELECT online_recordings + online_scores = 0 FROM tallies WHERE work = ?1) WHERE number = ?1`, work)
}

// Tallies gives the counts of some works.
func (t *Tx) Tallies(works []Number) (map[Number]Tally, error) {
	tallies := map[Number]Tally{}
	return tallies, t.eachRow(func(rows *sql.Rows) error {
		var work int64
		var tally Tally
		err := rows.Scan(&work, &tally.Recordings, &tally.Scores, &tally.OnlineRecordings, &tally.OnlineScores)
		tallies[Number(work)] = tally
		return err
	}, `SELECT tallies.* FROM json_each(?) CROSS JOIN tallies ON work = value`, asArray(works))
}

// Opening is an instantiation that can be heard or viewed.
type Opening struct {
	Work                     Number
	IsScore                  bool
	Instantiation, Container Number
}

// SetOpening adds an opening, or removes it.
func (t *Tx) SetOpening(o Opening, present bool) error {
	statement := `DELETE FROM openings WHERE (work, is_score, instantiation, container) = (?, ?, ?, ?)`
	if present {
		statement = `INSERT OR IGNORE INTO openings VALUES (?, ?, ?, ?)`
	}
	return t.exec(statement, o.Work, o.IsScore, o.Instantiation, o.Container)
}

// FirstOpenings gives the oldest recording and the oldest score of each of some works.
func (t *Tx) FirstOpenings(works []Number) (found []Opening, err error) {
	err = t.eachRow(func(rows *sql.Rows) error {
		var o Opening
		err := rows.Scan(&o.Work, &o.IsScore, &o.Instantiation, &o.Container)
		found = append(found, o)
		return err
	}, `SELECT o.* FROM json_each(?) w CROSS JOIN json_each('[0, 1]') k CROSS JOIN openings o
		ON o.work = w.value AND o.is_score = k.value
		AND o.instantiation = (SELECT min(instantiation) FROM openings WHERE work = w.value AND is_score = k.value)`, asArray(works))
	return found, err
}
