package instance

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyALaunchWithTheSameKeyIsHandedOver(t *testing.T) {
	folder, err := os.MkdirTemp("", "instance") // t.TempDir could be too long a path for a socket
	require.NoError(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	first, handed := Claim(folder, "one", nil)
	require.NotNil(t, first)
	assert.False(t, handed)
	received := make(chan []string, 1)
	first.Serve(func(args []string) bool {
		received <- args
		return true
	})

	args := []string{"/a b/F\xfcr.v2x", "reprise:type=player&x=\n"}
	_, handed = Claim(folder, "one", args)
	assert.True(t, handed)
	assert.Equal(t, args, <-received)

	first.Release()
	for _, key := range []string{"one", "another"} {
		next, handed := Claim(folder, key, args)
		assert.NotNil(t, next)
		assert.False(t, handed)
		t.Cleanup(next.Release)
	}
}
