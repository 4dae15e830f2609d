package clock

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestFormat(t *testing.T) {
	assert.Equal(t, "0:00", Format(-time.Second))
	assert.Equal(t, "9:59", Format(600*time.Second-time.Millisecond))
	assert.Equal(t, "1:15:03", Format(75*time.Minute+3*time.Second))
}

func TestAHugeOffsetStaysPastTheEnd(t *testing.T) {
	assert.Greater(t, Duration(int64(math.MaxInt64)), 1000*time.Hour)
}

func TestExactTimesAreReadBack(t *testing.T) {
	for text, want := range map[string]string{
		"1:05.25": "1:05.250", "65,2504": "1:05.250", "7": "0:07.000", "75:00": "1:15:00.000", "1:02:03.0996": "1:02:03.100",
	} {
		parsed, err := Parse(" " + text)
		assert.NoError(t, err)
		assert.Equal(t, want, Exact(parsed))
	}
	for _, text := range []string{"", "1:60", "1:60:00", "-1", "1.2.3", "soon"} {
		_, err := Parse(text)
		assert.ErrorContains(t, err, "is not a time like", text)
	}
}
