package waveform

import "time"

// Stretch is the half-open part [Begin, End) of some Peaks, or of silence if they are nil.
type Stretch struct {
	Peaks      *Peaks
	Begin, End time.Duration
}

// Join lays stretches end to end, as the player does intervals, and scales them as one recording.
func Join(stretches []Stretch) *Peaks {
	nearest := func(at time.Duration) int { return int((at + Resolution/2) / Resolution) }
	if len(stretches) == 1 {
		if s := stretches[0]; s.Peaks != nil && s.Begin == 0 && int((s.End+Resolution-1)/Resolution) == len(s.Peaks.levels[0]) {
			return s.Peaks // all of one file, which is not worth copying
		}
	}
	var bins []bin
	var length time.Duration
	for _, s := range stretches {
		// Going by the total keeps the roundings of many files from adding up.
		length += s.End - s.Begin
		start := len(bins)
		bins = append(bins, make([]bin, nearest(length)-start)...)
		if s.Peaks != nil {
			source := s.Peaks.levels[0]
			copy(bins[start:], source[min(nearest(s.Begin), len(source)):])
		}
	}
	return newPeaks(bins)
}
