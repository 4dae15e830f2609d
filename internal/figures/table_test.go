package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func TestATableMarksWhatMissesAndWhatWasNotMeasured(t *testing.T) {
	found := parse("goos: linux\nBenchmarkOpen/a-b-2   \t 1\t 1250000 ns/op\t 1200 ours\t 750.5 theirs\nBenchmarkOpen/slow\nPASS\n")
	table, missed := part{figures: []figure{
		of("Quick", "Open/a-b", "ns/op", nsAsMS, atMost(16)),
		of("Slow", "Open/a-b", "ours", ms, atMost(1.5).ofPeer()).beside("Peer", "theirs"),
		of("Many", "Open/a-b", "ours", count, atLeast(1000)),
		of("Skipped", "Open/slow", "ours", ms, goal{}),
		of("Alone", "Open/a-b", "ours", ms, goal{}).beside("Peer", "absent"),
	}}.table(found)
	assert.Equal(t, `| What | Target | Reprise | Beside |
|---|---|---|---|
| Quick | ≤ 16 ms | 1.2 ms |  |
| Slow | ≤ 1.5 × | **1,200 ms, 1.60 ×** | Peer: 750 ms |
| Many | ≥ 1,000 | 1,200 |  |
| Skipped |  | not measured |  |
| Alone |  | not measured |  |
`, table)
	assert.Equal(t, 1, missed)
}

func TestEveryPartHasItsPlaceInThePage(t *testing.T) {
	page := fixture.Write(t, filepath.Join(t.TempDir(), "performance.md"), fixture.Read(t, "../../docs/performance.md"))
	for _, p := range parts() {
		require.NoError(t, record(page, p.name, "table of "+p.name+"\n"))
	}
	for _, p := range parts() {
		assert.Contains(t, string(fixture.Read(t, page)), " -->\ntable of "+p.name+"\n\n<!-- end -->")
	}
	assert.ErrorContains(t, record(page, "nothing", ""), "figures: nothing")
}
