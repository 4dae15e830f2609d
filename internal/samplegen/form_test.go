package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

// testBars makes bars of four quarter notes, three to a page.
func testBars(labels ...string) []bar {
	bars := make([]bar, len(labels))
	for i, label := range labels {
		bars[i] = bar{label: label, start: tick(i) * 4 * quarter, end: tick(i+1) * 4 * quarter, page: i / 3}
	}
	return bars
}

// repeatedForm is ||: 1 2a :|| 2b 3 4, all inside one section.
func repeatedForm(t *testing.T) *form {
	t.Helper()
	f, err := newForm(piece{
		scale:    naturals,
		sections: []section{part("A", "1", "4", part("a", "1", "2b"), part("b", "3", "4"))},
		order:    []span{{"1", "2a"}, {"1", "1"}, {"2b", "4"}},
	}, testBars("1", "2a", "2b", "3", "4"))
	require.NoError(t, err)
	return f
}

func TestPassesFollowRepeatsOfWholeNodesOnly(t *testing.T) {
	f := repeatedForm(t)
	assert.Equal(t, []int{0, 1, 0, 2, 3, 4}, f.order)
	assert.Equal(t, []pass{{0, 6}}, f.passes(node{first: 0, last: 4}), "a section holding the repeat")
	assert.Equal(t, []pass{{0, 2}, {2, 4}}, f.passes(node{first: 0, last: 2}), "the repeated section")
	assert.Equal(t, []pass{{0, 1}, {2, 3}}, f.passes(node{first: 0, last: 0}), "a repeated bar")
	assert.Equal(t, []pass{{1, 2}}, f.passes(node{first: 1, last: 1}), "the first ending")
}

func TestFormMustFitTheScore(t *testing.T) {
	whole := []span{{"1", "3"}}
	for want, p := range map[string]piece{
		"no bars from 1 to 9": {sections: []section{part("A", "1", "9")}, order: whole},
		"leaves a gap":        {sections: []section{part("A", "1", "1"), part("B", "3", "3")}, order: whole},
		"do not end at bar 3": {sections: []section{part("A", "1", "2")}, order: whole},
		"3 is never played":   {sections: []section{part("A", "1", "3")}, order: []span{{"1", "2"}}},
	} {
		_, err := newForm(p, testBars("1", "2", "3"))
		assert.ErrorContains(t, err, want)
	}
}

func TestBindings(t *testing.T) {
	const repeatedSection catalog.NodeID = 3
	f := repeatedForm(t)
	intervals := func(bindings []catalog.Binding, id catalog.NodeID) (found []catalog.Interval) {
		for _, b := range bindings {
			if b.Node == id {
				found = append(found, b.Interval)
			}
		}
		return found
	}
	heard := bindRecording(f, "", []catalog.MediaOffset{3, 10, 20, 30, 40, 50}, 70)
	assert.Equal(t, []catalog.Interval{{End: 70}}, intervals(heard, rootNode))
	assert.Equal(t, []catalog.Interval{{Begin: 3, End: 20}, {Begin: 20, End: 40}}, intervals(heard, repeatedSection))

	seen := bindScore(f, "")
	assert.Equal(t, []catalog.Interval{{End: 2}}, intervals(seen, rootNode))
	assert.Equal(t, []catalog.Interval{{End: 1}}, intervals(seen, repeatedSection))
}
