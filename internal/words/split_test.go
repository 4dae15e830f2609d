package words

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTheQuickWayToSplitAgreesWithTheSlow(t *testing.T) {
	random, others := rand.New(rand.NewPCG(1, 2)), []rune(" -'aZ09\u0301\u0903♭♯½ﬁΣςя交の")
	for range 5000 {
		var text strings.Builder
		for range random.IntN(10) {
			if random.IntN(2) == 0 {
				text.WriteRune(random.Int32N(0x200))
			} else {
				text.WriteRune(others[random.IntN(len(others))])
			}
		}
		require.Equal(t, appendAny([]string{}, text.String()), Split(text.String()), "%q", &text)
	}
}
