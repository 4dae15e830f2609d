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
