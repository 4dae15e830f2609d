package catalog

// Signs say how a bar is counted, and where playing goes from it.
type Signs struct {
	// Pickup is part of a bar, which has no number of its own.
	Pickup      bool `json:"pickup,omitempty"`
	RepeatStart bool `json:"repeat_start,omitempty"`
	// Repeats counts the times that playing goes back from the end of the bar.
	Repeats int `json:"repeats,omitempty"`
	// Ending is 1 in every bar of a first ending, and so on.
	Ending int `json:"ending,omitempty"`
	// Segno and Coda stand at the start of a bar, and the others at its end.
	Segno    bool `json:"segno,omitempty"`
	Coda     bool `json:"coda,omitempty"`
	ToCoda   bool `json:"to_coda,omitempty"`
	Fine     bool `json:"fine,omitempty"`
	DaCapo   bool `json:"da_capo,omitempty"`
	DalSegno bool `json:"dal_segno,omitempty"`
}

// MostRepeats limits Repeats and Ending.
const MostRepeats = 25

// Timing says how far the start of a bar in a recording can be trusted.
type Timing string

// The timings.
const (
	// Placed was tapped, or found with confidence.
	Placed Timing = ""
	// Filled was worked out from the bars around it.
	Filled Timing = "Filled"
	// Unsure was found by an alignment that had doubts, and nobody has checked it.
	Unsure Timing = "Unsure"
)

func (c *checker) signs(at place, s Signs) {
	if min(s.Repeats, s.Ending) < 0 || max(s.Repeats, s.Ending) > MostRepeats {
		c.add(Fault, at, "repeats and endings are counted from 0 to the limit of %d", MostRepeats)
	}
}

func (c *checker) timing(at place, t Timing) {
	if t != Placed && t != Filled && t != Unsure {
		c.add(Fault, at, "the timing is %q, and may only be %s or %s", t, Filled, Unsure)
	}
}
