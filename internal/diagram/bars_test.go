package diagram

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"reprise/internal/bargrid"
	"reprise/timeline"
)

func TestTheRulerNumbersAsManyBarsAsHaveRoom(t *testing.T) {
	var bars bargrid.Grid
	for i := range timeline.Offset(60) {
		bars = append(bars, bargrid.Bar{Label: strconv.Itoa(int(i + 1)), Start: i * 2000, End: (i + 1) * 2000})
	}
	numbers := func(from, to time.Duration) (found []string) {
		for _, label := range Lay(timeline.New("", timeline.Media{}, 120_000), View{Width: 400, Height: 300, From: from, To: to, Bars: bars}).Labels {
			if !strings.Contains(label.Text, ":") {
				found = append(found, label.Text)
			}
		}
		return found
	}
	assert.Equal(t, []string{"1", "10", "20", "30", "40", "50", "60"}, numbers(0, 0))
	assert.Equal(t, []string{"11", "12", "13", "14"}, numbers(21*time.Second, 27*time.Second))
}
