package align

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"time"
)

// Match is a moment of B. It is not Sure inside one of the [Alignment.Unsure] stretches,
// nor before or after the notes that the recordings share.
type Match struct {
	At   time.Duration
	Sure bool
}

// Stretch is the half-open time [Begin, End) of a recording.
type Stretch struct{ Begin, End time.Duration }

// Alignment maps the moments of a recording A to those of a recording B. It is safe for concurrent use.
type Alignment struct {
	// Semitones and Cents add up to how much higher B is than A. Cents is from -50 to 50.
	Semitones int
	Cents     float64

	// passages are in the order of B. Those in main are cut so as to be in the order of A too.
	passages, main []passage
	unsure         []Stretch
	lengthB        time.Duration
}

// beyondNotes is how far, in seconds, a match outside its passage is still sure.
const beyondNotes = 0.3

// passage is music that both recordings play without a break.
type passage struct {
	// from and to are in seconds of A, and may lie a little outside the line.
	from, to float64
	line     []point
}

func (p *passage) begin() float64 { return p.line[0].a }
func (p *passage) end() float64   { return p.line[len(p.line)-1].a }

func (p *passage) inB(a float64) float64 {
	i := sort.Search(len(p.line), func(i int) bool { return p.line[i].a > a })
	if i == 0 || i == len(p.line) {
		end := p.line[max(i-1, 0)]
		return end.b + a - end.a
	}
	before, after := p.line[i-1], p.line[i]
	return before.b + (a-before.a)*(after.b-before.b)/(after.a-before.a)
}

// InB gives the moment of B for a moment of A. Later in A is never earlier in B. It is false where B
// lacks the passage, as for a cut, or for the second pass of a repeat that only A takes.
func (al *Alignment) InB(t time.Duration) (Match, bool) {
	for i := range al.main {
		if match, ok := al.match(&al.main[i], t); ok {
			return match, true
		}
	}
	return Match{}, false
}

// Passes gives, in order, every moment at which B plays what A plays at t: that of InB, and those in
// any repeat, da capo or strophe that only B takes. A passage that both repeat gives just that of InB.
func (al *Alignment) Passes(t time.Duration) []Match {
	var passes []Match
	if match, ok := al.InB(t); ok {
		passes = append(passes, match)
	}
	for i := range al.passages {
		match, ok := al.match(&al.passages[i], t)
		same := func(other Match) bool { return (other.At - match.At).Abs() < time.Second }
		if ok && !slices.ContainsFunc(passes, same) {
			passes = append(passes, match)
		}
	}
	slices.SortFunc(passes, func(x, y Match) int { return cmp.Compare(x.At, y.At) })
	return passes
}

// Unsure lists the stretches of B, in order, that a person should check.
func (al *Alignment) Unsure() []Stretch { return slices.Clone(al.unsure) }

func (al *Alignment) match(p *passage, t time.Duration) (Match, bool) {
	if t.Seconds() < p.from || t.Seconds() >= p.to {
		return Match{}, false
	}
	at := min(max(duration(p.inB(t.Seconds())), 0), al.lengthB)
	doubted := slices.ContainsFunc(al.unsure, func(s Stretch) bool { return s.Begin <= at && at < s.End })
	guessed := t.Seconds() < p.begin()-beyondNotes || t.Seconds() > p.end()+beyondNotes
	return Match{At: at, Sure: !doubted && !guessed}, true
}

func duration(seconds float64) time.Duration {
	return time.Duration(math.Round(seconds * float64(time.Second)))
}
