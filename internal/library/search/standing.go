package search

import (
	"math/bits"

	"reprise/internal/library/store"
)

// standing is what the whole library says of one record.
type standing struct {
	// uses counts a work's holdings, or the containers and instantiations that name a contributor.
	uses int32
	// works counts those that name a contributor.
	works  int32
	traits traits
	// creates and performs are a contributor's roles. A work is attributed if it has a composer.
	creates, performs, attributed bool
}

// weight orders results that match equally well, the lowest first: those with media, and
// then the works and people that the library has most of. Its bits are where a tier has them.
type weight uint8

const (
	obscure weight = 7
	offline weight = 1 << 6
	// unheld is a composer's work that is in no container, as those of an authority file may be.
	unheld weight = 1 << 7
)

func (s standing) weight() weight {
	w := obscure - weight(min(bits.Len32(uint32(s.uses+s.works))/2, int(obscure)))
	if !s.traits.has(online) {
		w |= offline
	}
	if s.attributed && s.uses == 0 {
		w |= unheld
	}
	return w
}

// graph is all the nodes of one state of the library. It does not change.
type graph struct {
	blocks []*block
	// standings and weights are by number.
	standings []standing
	weights   []weight
	// contributors[i] has the contributions from firstContribution[i] to the next one's.
	contributors      []store.Number
	firstContribution []int32
	contributions     []contribution
}

func newGraph(blocks []*block, size int) *graph {
	g := &graph{blocks: blocks, standings: make([]standing, size), weights: make([]weight, size)}
	all := g.standings
	for _, b := range blocks {
		for _, c := range b.holders {
			all[firstOf(b.block)+store.Number(c.at)].traits = c.traits
		}
		for _, h := range b.holdings {
			all[h.work].uses++
			all[h.work].traits |= h.traits
		}
		for of, links := range b.links {
			for _, l := range links {
				who, by := &all[l.who], part(l.to&3)
				who.creates, who.performs = who.creates || by != performs, who.performs || by == performs
				if recordType(of) != workType {
					who.uses++
				} else if who.works++; by == composes {
					all[l.to>>2].attributed = true
				}
			}
		}
	}
	for i, s := range all {
		g.weights[i] = s.weight()
	}
	g.groupContributions()
	return g
}

func (g *graph) groupContributions() {
	next, total := make([]int32, len(g.standings)), int32(0)
	for n, s := range g.standings {
		if s.creates || s.performs {
			g.contributors, g.firstContribution = append(g.contributors, store.Number(n)), append(g.firstContribution, total)
			next[n], total = total, total+s.uses+s.works
		}
	}
	g.firstContribution, g.contributions = append(g.firstContribution, total), make([]contribution, total)
	for _, b := range g.blocks {
		for _, links := range b.links {
			for _, l := range links {
				g.contributions[next[l.who]] = l.to
				next[l.who]++
			}
		}
	}
}
