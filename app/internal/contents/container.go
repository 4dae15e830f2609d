package contents

import (
	"cmp"
	"strconv"

	"reprise/internal/catalog"
)

// Chunk is a track or page in the tree.
type Chunk struct {
	Node *Node
	// Label is the catalogue's own. Number counts from 1 within its item.
	Label      string
	Number     int
	Begin, End catalog.ContainerOffset
}

// FromContainer makes nodes of a container's items, divisions and the chunks that
// lie in run. Each goes to its first offset; the caller words the chunks.
func FromContainer(container *catalog.Container, run catalog.Run[catalog.ContainerOffset], goTo func(catalog.ContainerOffset)) ([]*Node, []Chunk) {
	b := builder{run: run, goTo: goTo}
	var roots []*Node
	if container.Structure != nil {
		for _, item := range container.Structure.Items {
			b.number = 0
			if nodes := b.parts(item.Parts); item.Label == "" {
				roots = append(roots, nodes...)
			} else if len(nodes) > 0 {
				roots = append(roots, branch(item.Label, nodes))
			}
		}
	}
	return roots, b.chunks
}

// At gives the last chunk that holds an offset.
func At(chunks []Chunk, offset catalog.ContainerOffset) (found Chunk, ok bool) {
	for _, chunk := range chunks {
		if chunk.Begin <= offset && offset < chunk.End {
			found, ok = chunk, true
		}
	}
	return found, ok
}

type builder struct {
	run    catalog.Run[catalog.ContainerOffset]
	goTo   func(catalog.ContainerOffset)
	chunks []Chunk
	number int
}

func (b *builder) parts(parts []catalog.Part) []*Node {
	var nodes []*Node
	for _, part := range parts {
		if part.Interval == nil {
			if children := b.parts(part.Parts); len(children) > 0 {
				nodes = append(nodes, branch(cmp.Or(part.Label, "Untitled"), children))
			}
		} else if begin, ok := b.run.Offset(part.Interval.Media, part.Interval.Begin); ok {
			b.number++
			node := &Node{Label: part.Label, Activate: func() { b.goTo(begin) }}
			end := begin + catalog.ContainerOffset(part.Interval.End-part.Interval.Begin)
			nodes, b.chunks = append(nodes, node), append(b.chunks, Chunk{node, part.Label, b.number, begin, end})
		}
	}
	return nodes
}

func branch(label string, children []*Node) *Node {
	return &Node{Label: label, Children: children, Activate: children[0].Activate}
}

// PageLabels gives the printed label of every page in run, or its number where the container has none.
func PageLabels(container *catalog.Container, run catalog.Run[catalog.ContainerOffset]) []string {
	labels := make([]string, run.Len())
	for page := range labels {
		labels[page] = strconv.Itoa(page + 1)
	}
	_, chunks := FromContainer(container, run, nil)
	for _, chunk := range chunks {
		if chunk.Label != "" && chunk.End == chunk.Begin+1 {
			labels[chunk.Begin] = chunk.Label
		}
	}
	return labels
}
