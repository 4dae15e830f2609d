package v2t

import (
	"fmt"
	"math"

	"reprise/timeline"
)

// maxPoints is the size of Audio Timeliner's lists of timepoints and of markers.
const maxPoints = 1000

func beyondAudioTimeliner(t *timeline.Timeline) (warnings []string) {
	for _, limit := range []struct {
		what       string
		have, most int64
	}{
		{"timepoints", int64(len(t.Timepoints)), maxPoints},
		{"markers", int64(len(t.Markers)), maxPoints},
		{"levels", int64(t.Top()), timeline.Levels},
		{"milliseconds", int64(t.Media.Offset) + int64(t.Length()), math.MaxInt32},
	} {
		if limit.have > limit.most {
			warnings = append(warnings, fmt.Sprintf("Audio Timeliner cannot open this file: it has %d %s, and that program holds %d", limit.have, limit.what, limit.most))
		}
	}
	return warnings
}
