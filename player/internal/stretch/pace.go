package stretch

import "math"

// firstWindow numbers the first window that reaches the input; window 0 is centred on its start.
const firstWindow = 1 - overlap/2

// step says where the vocoder's next window lies, and what it holds.
type step struct {
	centre int
	phase  phase
}

type phase int

const (
	sustaining phase = iota
	striking         // the first window that holds an attack
	struck           // the others that hold it
	unchanged        // the length is not being changed
)

// pace moves the window through the input. Windows that hold an attack lie as far
// apart in the input as in the output, so they all put it in the same place, and
// that place is where an even pace would have put it.
type pace struct {
	hop, half float64
	started   bool
	// due is where an even pace would be, and at is where the window is.
	due, at float64
	// The two ends of the input are passed like attacks, which keeps them from being smeared.
	last   float64
	coming []float64
	end    float64
	// sharp is whether last is a real attack.
	sharp bool
}

func newPace(size int) pace {
	return pace{hop: float64(size / overlap), half: float64(size / 2), end: math.Inf(1)}
}

func (p *pace) expect(attack int) { p.coming = append(p.coming, float64(attack)) }

func (p *pace) expectEnd(end int) {
	if p.end != float64(end) {
		p.end = float64(end)
		p.expect(end)
	}
}

// horizon is how far the input must be known to take the next step. The ratio is
// of frames in to frames out.
func (p *pace) horizon(ratio float64) int {
	return int(max(p.due, p.at) + (p.half+p.hop)*max(ratio, 1) + p.half)
}

func (p *pace) step(ratio float64) step {
	if !p.started {
		p.started, p.at, p.due = true, (firstWindow-1)*p.hop, (firstWindow-1)*p.hop*ratio
	}
	p.due += p.hop * ratio
	if ratio == 1 {
		return p.stepEvenly()
	}
	phase := p.stepAroundAttacks(ratio)
	if !p.sharp {
		phase = sustaining
	}
	return step{int(math.Round(p.at)), phase}
}

// stepEvenly gives up what lead or lag is left, because making it up would change the sound.
func (p *pace) stepEvenly() step {
	p.at = math.Round(p.at) + p.hop
	p.due += min(max(p.at-p.due, -p.hop/2), p.hop/2)
	for len(p.coming) > 0 && p.coming[0] < p.at+p.half {
		p.coming = p.coming[1:]
	}
	return step{int(p.at), unchanged}
}

func (p *pace) stepAroundAttacks(ratio float64) phase {
	// A quarter of the lead or lag is made up at each step, without ever standing still.
	target := p.at + max(p.hop*ratio+(p.due-p.hop*ratio-p.at)/4, p.hop*ratio/3)
	// Windows within held of an attack keep its pace, and all others keep clear of it by margin.
	held, margin := p.half, p.half
	if len(p.coming) > 0 {
		attack := p.coming[0]
		// Close attacks share the room between them, in the input and in the output.
		room := (attack - p.last) / 2
		held, margin = min(held, max(room/max(ratio, 1), p.hop/2)), min(margin, room)
		entry, onTime := attack-held, attack+(p.due-attack)/ratio
		if onTime >= entry && p.at >= 0 {
			p.at, p.last, p.coming, p.sharp = max(onTime, p.at), attack, p.coming[1:], attack != p.end
			return striking
		}
		target = p.at + max(attack-margin-p.at, 0)/(max(entry-onTime, 0)/p.hop+1)
	}
	if p.at+p.hop <= p.last+held {
		p.at += p.hop
		return struck
	}
	p.at = max(target, p.last+margin)
	return sustaining
}
