package align

// moment is one frame as the fine warping sees it.
type moment struct {
	held   chroma
	onsets profile
	// presence and attack are the squared lengths of held and onsets, at most about 1.
	presence, attack float32
}

// moments gives the frames from one to another, which may lie outside the recording, lowered
// by some semitones. Onsets are scaled by the strongest near them and left to fade, as in Ewert,
// Müller and Grosche's chroma onset features, but are not folded into one octave.
func (s *spectrogram) moments(from, to, semitones int) []moment {
	const (
		fade       = 0.7  // of an onset, in a frame
		forget     = 0.98 // the same for the scale that a strong one sets
		faintOnset = 1
	)
	out, strength := make([]moment, to-from), make([]float32, to-from)
	for i := range out {
		held, onsets := s.held(from+i), s.onsets(from+i)
		folded := held.fold()
		m := &out[i]
		m.held, m.onsets = folded.lowered(semitones), onsets.lowered(semitones)
		centre(m.held[:])
		scale(m.held[:], 1/max(norm(m.held[:]), faintChroma))
		// A hammer's knock is in every pitch, and says when but not which.
		m.onsets.sharpen(0.5)
		m.presence, strength[i] = m.held.dot(&m.held), norm(m.onsets[:])
	}
	for i, strongest := range envelope(strength, forget) {
		m := &out[i]
		scale(m.onsets[:], 1/max(strongest, faintOnset))
		if i > 0 {
			for p, earlier := range &out[i-1].onsets {
				// Cut off, because arithmetic on tiny floats is slow.
				if faded := fade * earlier; faded > 1e-3 && faded > m.onsets[p] {
					m.onsets[p] = faded
				}
			}
		}
		m.attack = dot(m.onsets[:], m.onsets[:])
	}
	return out
}

// distance is the cost of pairing two moments. What is held counts for
// less than what begins, since it changes with the pedal and the room.
func (m *moment) distance(n *moment) float32 {
	const heldWeight = 0.25
	held := (m.presence+n.presence)/2 - m.held.dot(&n.held)
	return heldWeight*held + sqrt(max(m.attack+n.attack-2*dot(m.onsets[:], n.onsets[:]), 0))
}
