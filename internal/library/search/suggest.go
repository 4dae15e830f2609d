package search

import (
	"cmp"
	"math/bits"
	"slices"
	"sync"

	"reprise/internal/api"
	"reprise/internal/library/search/tokens"
)

// speller remembers the words of the index, which are only ever added to.
type speller struct {
	mu    sync.Mutex
	words []string
	// shapes has that of each word.
	shapes []shape
}

// shape rules out most words without reading them.
type shape struct {
	// letters is a set. One edit adds at most one member, and takes at most one away.
	letters uint32
	length  int32
}

func shapeOf(word string) (s shape) {
	for _, r := range word {
		s.letters |= 1 << (r % 32)
		s.length++
	}
	return s
}

// fewestEdits is no more than the distance between two words of these shapes.
func (s shape) fewestEdits(other shape) int {
	return max(bits.OnesCount32(s.letters&^other.letters), bits.OnesCount32(other.letters&^s.letters), int(s.length-other.length), int(other.length-s.length))
}

// respelling is a word that may have been meant.
type respelling struct {
	word            string
	edits, postings int
}

// near gives the words that are within a few edits of one, the nearest first and then the oldest. Some may be
// in no record any more, or in none that the audience sees.
func (sp *speller) near(tx reader, word string) (found []respelling, err error) {
	sp.mu.Lock()
	added, err := tx.Spellings(len(sp.words))
	for _, w := range added {
		sp.words, sp.shapes = append(sp.words, w), append(sp.shapes, shapeOf(w))
	}
	words, shapes := sp.words, sp.shapes
	sp.mu.Unlock()

	typed, own := []rune(word), shapeOf(word)
	allowed := 1
	if len(typed) >= 10 { // enough for "Tschaikowski" or "Rachmaninov"
		allowed = 3
	} else if len(typed) >= 5 {
		allowed = 2
	}
	var other []rune
	for i, s := range shapes {
		if own.fewestEdits(s) > allowed || words[i] == word {
			continue
		}
		w := words[i]
		other = other[:0]
		for _, r := range w {
			other = append(other, r)
		}
		if edits := tokens.Distance(typed, other, allowed); edits <= allowed {
			found = append(found, respelling{word: w, edits: edits})
		}
	}
	slices.SortStableFunc(found, func(a, b respelling) int { return cmp.Compare(a.edits, b.edits) })
	return found, err
}

// doubtful gives the clauses that found nothing, the last first, or else the word that found least.
func (s *sheet) doubtful() (clauses []*clause) {
	rarest := -1
	for i := len(s.clauses) - 1; i >= 0; i-- {
		c := &s.clauses[i]
		switch spelled := c.Word != "" && c.box.respelled != nil; {
		case s.postings[i] == 0 && !spelled:
			return nil
		case s.postings[i] == 0:
			clauses = append(clauses, c)
		case spelled && (rarest < 0 || s.postings[i] < s.postings[rarest]):
			rarest = i
		}
	}
	if len(clauses) == 0 && rarest >= 0 {
		return []*clause{&s.clauses[rarest]}
	}
	return clauses
}

// suggest respells a search that found nothing, and offers that only if it finds something.
func (sp *speller) suggest(tx reader, s *sheet) (*api.Suggestion, error) {
	const mostMistakes = 3
	attempts := 3
	if !slices.Contains(s.postings, 0) { // every word is in the library, so it is less likely a slip
		attempts = 1
	}
	p, doubtful := s.plan, s.doubtful()
	if len(doubtful) == 0 || len(doubtful) > mostMistakes {
		return nil, nil
	}
	choices := make([]*choice, len(doubtful))
	for i, c := range doubtful {
		var err error
		if choices[i], err = sp.choiceFor(tx, p, c); err != nil || len(choices[i].sure) == 0 {
			return nil, err
		}
	}
	for attempt := range attempts {
		var suggestion api.Suggestion
		fresh := false
		for i, c := range doubtful {
			sure, err := choices[i].first(tx, attempt+1)
			if err != nil {
				return nil, err
			}
			fresh = fresh || len(sure) > attempt
			text := c.box.respelled(&suggestion)
			*text = cmp.Or(*text, *c.box.text(&p.Query))
			*text = (*text)[:c.Start] + sure[len(sure)-1].word + (*text)[c.End:]
		}
		if !fresh {
			break
		}
		query := p.Respelled(suggestion)
		query.Sort, query.Offset, query.Limit = api.ByTitle, 0, 1 // only the count matters
		if _, total, err := s.run(tx, planOf(p.to, query, false), s.graph); err != nil || total > 0 {
			return &suggestion, err
		}
	}
	return nil, nil
}
