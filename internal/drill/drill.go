// Package drill is a listening test on a playlist: which excerpt comes next,
// what may be answered, and the score.
package drill

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"reprise/internal/clock"
	"reprise/player/playlist"
)

// Field is what a drill asks for.
type Field string

// The fields.
const (
	Work     Field = "work"
	Composer Field = "composer"
	Date     Field = "date"
)

// Of gives an item's answer, or "".
func (f Field) Of(item playlist.Item) string {
	return strings.TrimSpace(map[Field]string{Work: item.Work, Composer: item.Composer, Date: item.Date}[f])
}

// Settings are the student's choices.
type Settings struct {
	Ask Field
	// MultipleChoice offers answers. Without it the student marks their own, as with flash cards.
	MultipleChoice bool
	// Length is that of an excerpt, unless its item is shorter.
	Length time.Duration
	// Anywhere lets an excerpt begin at any point that leaves it whole.
	Anywhere bool
}

// Why there can be no drill.
var (
	ErrNothingToAsk = errors.New("no item has what the drill asks for")
	ErrOneAnswer    = errors.New("multiple choice needs at least two different answers")
)

// interlude is how many other questions come before a missed one returns, if so many are left.
const interlude = 3

// Question is one excerpt and its answer.
type Question struct {
	// Excerpt is its item, cut to what is played.
	Excerpt playlist.Item
	Answer  string
	// Options, for multiple choice, hold the Answer once.
	Options []string
	// Again means that the item was missed before.
	Again bool
}

// Score counts items, not questions.
type Score struct {
	// Right and Missed go by the first try. Learnt have been answered rightly at any try.
	Right, Missed, Learnt, Total int
}

// Drill asks about each item, in a random order, until it has been answered rightly.
type Drill struct {
	settings Settings
	random   *rand.Rand
	cards    []*card
	// queue begins with the card that is being asked.
	queue, missed []*card
	question      Question
	score         Score
	leftOut       int
}

// New starts a drill on items that can be played. The same seed and answers give the same questions.
func New(items []playlist.Item, settings Settings, seed uint64) (*Drill, error) {
	d := &Drill{settings: settings, random: rand.New(rand.NewPCG(seed, 0))}
	for _, item := range items {
		if settings.Ask.Of(item) == "" {
			d.leftOut++
		} else {
			d.cards = append(d.cards, newCard(item, settings.Ask))
		}
	}
	if len(d.cards) == 0 {
		return nil, ErrNothingToAsk
	}
	// Spans of dates can overlap all the others, and then no wrong answer is left.
	if settings.MultipleChoice && slices.ContainsFunc(d.cards, func(c *card) bool { return !slices.ContainsFunc(d.cards, c.differs) }) {
		return nil, ErrOneAnswer
	}
	d.begin(d.cards)
	return d, nil
}

func (d *Drill) begin(cards []*card) {
	d.queue, d.missed, d.score = shuffled(d.random, cards), nil, Score{Total: len(cards)}
	d.ask()
}

func shuffled[T any](random *rand.Rand, list []T) []T {
	list = slices.Clone(list)
	random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

func (d *Drill) ask() {
	if d.Done() {
		return
	}
	asked := d.queue[0]
	excerpt := asked.item
	if spare := excerpt.End - excerpt.Begin - max(clock.Offset[playlist.MediaOffset](d.settings.Length), 1); spare > 0 {
		var skipped playlist.MediaOffset
		if d.settings.Anywhere {
			skipped = playlist.MediaOffset(d.random.Int64N(int64(spare) + 1))
		}
		excerpt.Begin, excerpt.End = excerpt.Begin+skipped, excerpt.End-spare+skipped
	}
	d.question = Question{Excerpt: excerpt, Answer: asked.answer, Again: slices.Contains(d.missed, asked)}
	if d.settings.MultipleChoice {
		d.question.Options = d.options(asked)
	}
}

// Question gives the one to be answered, unless the drill is Done.
func (d *Drill) Question() Question { return d.question }

// Done reports whether every item has been answered rightly.
func (d *Drill) Done() bool { return len(d.queue) == 0 }

// Mark records the answer to the Question, and moves to the next.
func (d *Drill) Mark(right bool) {
	asked, first := d.queue[0], !d.question.Again
	if d.queue = d.queue[1:]; right {
		d.score.Learnt++
	} else {
		d.queue = slices.Insert(d.queue, min(interlude, len(d.queue)), asked)
	}
	if first && right {
		d.score.Right++
	} else if first {
		d.score.Missed++
		d.missed = append(d.missed, asked)
	}
	d.ask()
}

// Score gives the score so far.
func (d *Drill) Score() Score { return d.score }

// LeftOut counts the items that lack what is asked for.
func (d *Drill) LeftOut() int { return d.leftOut }

// Missed lists the items that were missed at the first try.
func (d *Drill) Missed() (items []playlist.Item) {
	for _, c := range d.missed {
		items = append(items, c.item)
	}
	return items
}

// RepeatMissed starts afresh on the Missed items. The options still come from all of them.
func (d *Drill) RepeatMissed() { d.begin(d.missed) }
