package align

// moment is one frame as the fine warping sees it.
type moment struct {
	held   chroma
	onsets profile
	// attack is the squared length of onsets.
	attack float32
}

var kDecay, kOnMin, kEnv, kFold, kWhite = float32(K("decay", 0.7)), float32(K("onmin", 1)), float32(K("env", 0.98)), float32(K("fold", 0)), float32(K("white", 0.5))

// moments gives the frames from one to another, which may lie outside the recording.
// Onsets are scaled by the strongest near them and left to fade, as in Ewert, Müller
// and Grosche's DLNCO features, but are not folded into one octave.
func (s *spectrogram) moments(from, to, lowered int) []moment {
	out, strength := make([]moment, to-from), make([]float32, to-from)
	for i := range out {
		held, onsets := s.held(from+i), s.onsets(from+i)
		folded := held.fold()
		m := &out[i]
		m.held, m.onsets = folded.lowered(lowered), onsets.lowered(lowered)
		if kFold > 0 {
			c := m.onsets.fold()
			for p := range m.onsets {
				m.onsets[p] += kFold * c[p%12]
			}
		}
		if kWhite > 0 {
			for p, v := range smooth(m.onsets[:], 4) {
				m.onsets[p] = max(m.onsets[p]-kWhite*v, 0)
			}
		}
		centre(m.held[:])
		scale(m.held[:], 1/max(norm(m.held[:]), faintChroma))
		strength[i] = norm(m.onsets[:])
	}
	for i, strongest := range envelope(strength, kEnv) {
		m := &out[i]
		scale(m.onsets[:], 1/max(strongest, kOnMin))
		if i > 0 {
			for p, earlier := range &out[i-1].onsets {
				// Cut off, because arithmetic on tiny floats is slow.
				if earlier > 1e-3 {
					m.onsets[p] = max(m.onsets[p], kDecay*earlier)
				}
			}
		}
		m.attack = dot(m.onsets[:], m.onsets[:])
	}
	return out
}

var kHeld, kPow = float32(K("held", 0.25)), K("sq", 0)

// distance is the cost of pairing two moments.
func (m *moment) distance(n *moment) float32 {
	onsets := max(m.attack+n.attack-2*dot(m.onsets[:], n.onsets[:]), 0)
	if kPow == 0 {
		onsets = sqrt(onsets)
	}
	return kHeld*((m.held.dot(&m.held)+n.held.dot(&n.held))/2-m.held.dot(&n.held)) + onsets
}
