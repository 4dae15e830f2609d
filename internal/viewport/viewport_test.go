package viewport

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestTheViewFollowsWithoutZoomingAndLetsTheUserLookAway(t *testing.T) {
	const s = time.Second
	var v Viewport
	v.SetLength(100 * s)
	v.ZoomAbout(10, 10*s)
	assert.Equal(t, [2]time.Duration{9 * s, 19 * s}, [2]time.Duration{v.From, v.To})

	assert.False(t, v.Follow(18900*time.Millisecond))
	assert.True(t, v.Follow(19100*time.Millisecond))
	assert.Equal(t, 10*s, v.Span())

	v.Pan(40 * s)
	assert.False(t, v.Follow(19200*time.Millisecond))
	assert.True(t, v.Follow(5*s), "a seek brings it back")
	assert.Equal(t, 10*s, v.Span())
}
