package store

import "slices"

// Tally counts a work's instantiations.
type Tally struct{ Recordings, Scores, OnlineRecordings, OnlineScores int }

// AddToTally changes a work's counts by some that may be negative. Staff count the hidden ones as well as the others.
func (t *Tx) AddToTally(work Number, hidden bool, by Tally) error {
	err := t.exec(`INSERT INTO tallies VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (work, hidden) DO UPDATE SET
		recordings = tallies.recordings + excluded.recordings, online_recordings = tallies.online_recordings + excluded.online_recordings,
		scores = tallies.scores + excluded.scores, online_scores = tallies.online_scores + excluded.online_scores`,
		int64(work), oneIf(hidden), by.Recordings, by.Scores, by.OnlineRecordings, by.OnlineScores)
	if err != nil || by.OnlineRecordings+by.OnlineScores == 0 {
		return err
	}
	const offline = `(SELECT CASE WHEN sum(online_recordings + online_scores) > 0 THEN 0 ELSE 1 END FROM tallies WHERE work = ?1`
	return t.exec(`UPDATE entries SET offline = `+offline+`), readers_offline = `+offline+` AND tallies.hidden = 0) WHERE number = ?1`, work)
}

// Tallies gives the counts of some works.
func (t *Tx) Tallies(to Audience, works []Number) (map[Number]Tally, error) {
	tallies := map[Number]Tally{}
	return tallies, t.eachRow(func(rows row) error {
		var work int64
		var row Tally
		err := rows.Scan(&work, &row.Recordings, &row.Scores, &row.OnlineRecordings, &row.OnlineScores)
		sum := tallies[Number(work)]
		tallies[Number(work)] = Tally{sum.Recordings + row.Recordings, sum.Scores + row.Scores, sum.OnlineRecordings + row.OnlineRecordings, sum.OnlineScores + row.OnlineScores}
		return err
	}, `SELECT work, recordings, scores, online_recordings, online_scores FROM `+t.numbers()+` CROSS JOIN tallies WHERE work = value AND hidden <= ?`,
		asArray(slices.Compact(slices.Sorted(slices.Values(works)))), int64(to))
}

// Opening is an instantiation that can be heard or viewed.
type Opening struct {
	Work                     Number
	IsScore                  bool
	Instantiation, Container Number
	// Hidden is for one that only staff can open.
	Hidden bool
}

// SetOpening adds an opening, or removes it.
func (t *Tx) SetOpening(o Opening, present bool) error {
	statement := `DELETE FROM openings WHERE (work, is_score, instantiation, container, hidden) = (?, ?, ?, ?, ?)`
	if present {
		statement = `INSERT INTO openings VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`
	}
	return t.exec(statement, o.Work, oneIf(o.IsScore), o.Instantiation, o.Container, oneIf(o.Hidden))
}

// FirstOpenings gives the oldest recording and the oldest score of each of some works.
func (t *Tx) FirstOpenings(to Audience, works []Number) (found []Opening, err error) {
	err = t.eachRow(func(rows row) error {
		var o Opening
		var isScore, hidden int64
		err := rows.Scan(&o.Work, &isScore, &o.Instantiation, &o.Container, &hidden)
		o.IsScore, o.Hidden = isScore != 0, hidden != 0
		found = append(found, o)
		return err
	}, `SELECT o.* FROM `+t.numbers()+` CROSS JOIN (SELECT 0 AS value UNION ALL SELECT 1) k CROSS JOIN openings o
		WHERE o.work = list.value AND o.is_score = k.value AND o.hidden <= ?2
		AND o.instantiation = (SELECT min(instantiation) FROM openings WHERE work = list.value AND is_score = k.value AND hidden <= ?2)`+
		t.either(``, ` ORDER BY list.key, o.is_score, o.container, o.hidden`), asArray(works), int64(to))
	return found, err
}
