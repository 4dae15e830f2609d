package main

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

const (
	// overlap is how long a slurred note is held into the next.
	overlap = 25 * time.Millisecond
	// pedalDelay lets the dampers clear the old harmony before the new is caught.
	pedalDelay = 90 * time.Millisecond
	// finalHold is how long the last chord outlasts its written value.
	finalHold = 900 * time.Millisecond
)

// stroke is one press of a key.
type stroke struct {
	key, velocity int
	on, off       time.Duration
}

// press is one use of the sustaining pedal.
type press struct{ down, up time.Duration }

// performance is all that the synthesizer is told, and when each bar of the
// playing order starts.
type performance struct {
	strokes []stroke
	pedal   []press
	bars    []time.Duration
	// end is when the last key is released.
	end time.Duration
}

// performer plays one score under one reading.
type performer struct {
	*score
	reading
	form   *form
	timing *timing
	levels []float64
	// unevenness is seeded, so that the output can be reproduced.
	unevenness *rand.Rand
}

func perform(s *score, f *form, r reading) (*performance, error) {
	t, err := newTiming(f, r)
	if err != nil {
		return nil, err
	}
	p := performer{
		score: s, reading: r, form: f, timing: t,
		levels:     dynamicLevels(s.dynamics, s.bars[len(s.bars)-1].end),
		unevenness: rand.New(rand.NewPCG(uint64(r.tempo), 0)),
	}
	out := &performance{end: t.at(t.starts[len(f.order)]) + finalHold}
	for i := range f.order {
		out.bars = append(out.bars, t.at(t.starts[i]))
		strokes := p.playBar(i)
		if i == len(f.order)-1 {
			holdLastChord(strokes, out.end)
		}
		out.strokes = append(out.strokes, strokes...)
		out.pedal = append(out.pedal, p.pedalBar(i)...)
	}
	out.strokes = releaseBeforeRestriking(out.strokes)
	return out, nil
}

// playBar plays the bar at a position of the playing order.
func (p *performer) playBar(position int) []stroke {
	b := p.bars[p.form.order[position]]
	shift := p.timing.starts[position] - b.start
	var strokes []stroke
	// Grace notes are played on the beat, and delay the note that they lead to.
	var graceAt tick
	var graceTime time.Duration
	for _, n := range p.notes {
		if n.At < b.start || n.At >= b.end {
			continue
		}
		s := stroke{key: n.Key, velocity: p.velocity(n, position), on: p.timing.at(n.At + shift)}
		length := p.timing.at(n.At+shift+n.Length) - s.on
		if n.At != graceAt {
			graceAt, graceTime = n.At, 0
		}
		s.off = s.on + p.hold(n, length)
		if n.Hand == rightHand {
			s.on += graceTime
		}
		if n.Grace {
			if n.Length < eighth {
				length = ornamentNote
			}
			s.off = s.on + length + overlap
			graceTime += length
		}
		strokes = append(strokes, ornament(s, n.Sign, p.form.scale)...)
	}
	return strokes
}

func (p *performer) hold(n note, length time.Duration) time.Duration {
	switch {
	case n.Sign == staccato:
		return time.Duration(float64(length) * p.touch * 0.65)
	case n.Slurred:
		return length + overlap
	default:
		// A long note is lifted no earlier than a quarter note would be.
		gap := float64(length) * (1 - p.touch) * min(1, float64(quarter)/float64(n.Length))
		return length - time.Duration(gap)
	}
}

func (p *performer) velocity(n note, position int) int {
	const downbeat, innerVoice, perSemitone = 3, 9, 0.25
	index := p.form.order[position]
	b := p.bars[index]
	v := p.levels[n.At] + p.swell*(p.timing.arch[p.timing.starts[position]+n.At-b.start]-0.5)
	if slices.Contains(p.form.order[:position], index) {
		v -= p.echo
	}
	if n.At == b.start {
		v += downbeat
	}
	if n.Hand == leftHand {
		v -= p.leftHand
	} else {
		// A line grows as it rises, about the C above middle C.
		v += perSemitone * float64(min(n.Key, 84)-72)
	}
	if p.inner(n) {
		v -= innerVoice
	}
	v += p.unevenness.NormFloat64() * 1.5
	return int(math.Round(min(max(v, 20), 120)))
}

// inner reports whether a note of a chord is neither its tune nor its bass.
func (p *performer) inner(n note) bool {
	return slices.ContainsFunc(p.notes, func(other note) bool {
		if other.At != n.At || other.Hand != n.Hand || other.Grace || n.Grace {
			return false
		}
		if n.Hand == leftHand {
			return other.Key < n.Key
		}
		return other.Key > n.Key
	})
}

// pedalBar gives the presses that start in the bar at a position of the playing order.
func (p *performer) pedalBar(position int) []press {
	b := p.bars[p.form.order[position]]
	shift := p.timing.starts[position] - b.start
	between := func(down, up tick) press {
		return press{p.timing.at(down+shift) + pedalDelay, p.timing.at(up + shift)}
	}
	var presses []press
	switch p.pedalling {
	case pedalEachBar:
		// Lifting early keeps the steps that close the last figures from blurring.
		if position >= len(p.form.order)-2 {
			return []press{between(b.start, b.end-quarter)}
		}
		return []press{between(b.start, b.end)}
	case pedalAsMarked:
		// Marks alternate, and a release stands under the last sixteenth that is held.
		for i := 0; i+1 < len(p.pedal); i += 2 {
			if down := p.pedal[i].At; b.start <= down && down < b.end {
				presses = append(presses, between(down, p.pedal[i+1].At+sixteenth))
			}
		}
	case noPedal:
	}
	return presses
}

func holdLastChord(strokes []stroke, end time.Duration) {
	var last time.Duration
	for _, s := range strokes {
		last = max(last, s.on)
	}
	for i, s := range strokes {
		if s.off > last {
			strokes[i].off = end
		}
	}
}

// releaseBeforeRestriking is needed because in MIDI a late release would
// silence the next stroke of the same key. The result is in time order.
func releaseBeforeRestriking(strokes []stroke) []stroke {
	const lift = 15 * time.Millisecond
	slices.SortStableFunc(strokes, func(a, b stroke) int { return cmp.Compare(a.on, b.on) })
	var kept []stroke
	previous := map[int]int{}
	for _, s := range strokes {
		if i, ok := previous[s.key]; ok {
			if s.on-kept[i].on <= lift {
				// Two voices share the note.
				kept[i].off = max(kept[i].off, s.off)
				continue
			}
			kept[i].off = min(kept[i].off, s.on-lift)
		}
		previous[s.key] = len(kept)
		kept = append(kept, s)
	}
	return kept
}
