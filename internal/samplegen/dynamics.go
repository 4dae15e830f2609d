package main

// velocities are the MIDI velocities of the dynamic marks.
var velocities = map[string]float64{"pp": 50, "p": 58, "mp": 66, "mf": 74, "f": 85}

// hairpins are the changes made by a crescendo or diminuendo that leads to no mark.
var hairpins = map[string]float64{"<": 8, ">": -8}

// dynamicLevels gives the velocity that the marks ask for at each written tick.
func dynamicLevels(marks []mark, end tick) []float64 {
	levels := make([]float64, end)
	level := velocities["mf"]
	var from tick
	var change float64
	for i := 0; from < end; {
		to := end
		if i < len(marks) {
			to = marks[i].At
		}
		// Marks at one moment come in no fixed order, so they are taken together.
		target, next := level+change, 0.0
		for ; i < len(marks) && marks[i].At == to; i++ {
			if velocity, ok := velocities[marks[i].Text]; ok {
				target = velocity
			}
			next += hairpins[marks[i].Text]
		}
		// A hairpin that a contrary mark cuts off still goes its own way.
		if (target-level)*change > 0 {
			change = target - level
		}
		for at := from; at < to; at++ {
			levels[at] = level + change*float64(at-from)/float64(to-from)
		}
		from, level, change = to, target, next
	}
	return levels
}
