// Package identify ties tracks and pages to the works that they are, and media
// to the containers that describe them.
package identify

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

// Index counts the tracks or pages of a Source from 0.
type Index int

// None is no track or page.
const None Index = -1

// Span is the tracks or pages [Begin, End).
type Span struct{ Begin, End Index }

func (s Span) has(i Index) bool      { return s.Begin <= i && i < s.End }
func (s Span) holds(other Span) bool { return s.Begin <= other.Begin && other.End <= s.End }

// Through gives the span with another last track or page.
func (s Span) Through(last Index) Span {
	if s == (Span{}) {
		return Span{last, last + 1}
	}
	return Span{min(s.Begin, last), last + 1}
}

// Source is a container's sound or its pages.
type Source struct {
	client.Opened
	Kind catalog.DocumentType
	// Chunks is never empty.
	Chunks []Chunk
	// Pieces are what the contents name, each before those within it: divisions, and tracks that are in none.
	Pieces []Piece
}

// Chunk is a track, or a page with its printed label.
type Chunk struct {
	Label string
	// Disc is its item's label. Number counts from 1 within that.
	Disc     string
	Number   int
	Interval catalog.Interval
}

// Piece is a titled stretch of a source.
type Piece struct {
	Title string
	Span
	Depth int
}

// Open reads the sound or the pages of a container.
func Open(ctx context.Context, library *client.Client, id catalog.ID, kind catalog.DocumentType) (*Source, error) {
	opened, err := library.OpenContainer(ctx, id, kind)
	if err != nil {
		return nil, err
	}
	return newSource(opened, kind), nil
}

// sourcesOf gives a container's sound and its pages, as far as it has them.
func sourcesOf(ctx context.Context, library *client.Client, id catalog.ID) (sources []*Source, err error) {
	related, err := library.Related(ctx, id)
	if err != nil {
		return nil, err
	}
	container := catalog.Find(related.Containers, id)
	if container == nil {
		return nil, fmt.Errorf("%s is not a recording or a score", id)
	}
	for _, kind := range []catalog.DocumentType{catalog.Sound, catalog.Score} {
		if run := container.Run(kind, related.MediaObjects); len(run) > 0 {
			sources = append(sources, newSource(client.Opened{Container: container, Related: related, Run: run}, kind))
		}
	}
	return sources, nil
}

func newSource(opened client.Opened, kind catalog.DocumentType) *Source {
	s := &Source{Opened: opened, Kind: kind}
	if kind == catalog.Score {
		for _, interval := range s.Run {
			for page := interval.Begin; page < interval.End; page++ {
				s.Chunks = append(s.Chunks, Chunk{Label: strconv.Itoa(len(s.Chunks) + 1), Interval: catalog.Interval{Media: interval.Media, Begin: page, End: page + 1}})
			}
		}
	}
	for _, item := range cmp.Or(s.Container.Structure, &catalog.ContainerStructure{}).Items {
		first := len(s.Chunks)
		s.read(item.Parts, 0)
		for i := range s.Chunks[first:] {
			s.Chunks[first+i].Disc, s.Chunks[first+i].Number = item.Label, i+1
		}
	}
	if len(s.Chunks) == 0 {
		for i, interval := range s.Run {
			s.Chunks = append(s.Chunks, Chunk{Label: catalog.Find(s.Related.MediaObjects, interval.Media).Label, Number: i + 1, Interval: interval})
		}
	}
	return s
}

// read notes the chunks and pieces among some parts, and gives the span that they cover.
func (s *Source) read(parts []catalog.Part, depth int) (covered Span) {
	for _, part := range parts {
		var span Span
		if at := len(s.Pieces); part.Interval == nil {
			if span = s.read(part.Parts, depth+1); span != (Span{}) && part.Label != "" {
				s.Pieces = slices.Insert(s.Pieces, at, Piece{part.Label, span, depth})
			}
		} else {
			span = s.readChunk(part, depth)
		}
		if covered == (Span{}) {
			covered = span
		} else if span != (Span{}) {
			covered = Span{min(covered.Begin, span.Begin), max(covered.End, span.End)}
		}
	}
	return covered
}

func (s *Source) readChunk(part catalog.Part, depth int) Span {
	offset, held := s.Run.Offset(part.Interval.Media, part.Interval.Begin)
	if !held {
		return Span{}
	}
	if s.Kind == catalog.Sound {
		s.Chunks = append(s.Chunks, Chunk{Label: part.Label, Interval: *part.Interval})
		span := Span{Index(len(s.Chunks) - 1), Index(len(s.Chunks))}
		if depth == 0 && part.Label != "" {
			s.Pieces = append(s.Pieces, Piece{part.Label, span, depth})
		}
		return span
	}
	span := Span{Index(offset), Index(offset) + Index(part.Interval.End-part.Interval.Begin)}
	if part.Label != "" && span.End == span.Begin+1 {
		s.Chunks[offset].Label = part.Label
	} else if part.Label != "" {
		s.Pieces = append(s.Pieces, Piece{part.Label, span, depth})
	}
	return span
}

// Title is its container's.
func (s *Source) Title() string { return s.Container.DisplayTitle.Text }

// Whole gives all of its tracks or pages.
func (s *Source) Whole() Span { return Span{0, Index(len(s.Chunks))} }

// Page finds a page by its printed label. Where numbers begin again, it takes the first from a page on.
func (s *Source) Page(label string, from Index) (Index, error) {
	label = strings.TrimSpace(label)
	for i := range s.Chunks {
		if page := (int(max(from, 0)) + i) % len(s.Chunks); strings.EqualFold(s.Chunks[page].Label, label) {
			return Index(page), nil
		}
	}
	return None, fmt.Errorf("there is no page “%s”; the pages run from %s to %s", label, s.Chunks[0].Label, s.Chunks[len(s.Chunks)-1].Label)
}

// intervals gives the media of a span, with one interval for neighbours in one media object.
func (s *Source) intervals(span Span) (run []catalog.Interval) {
	for _, chunk := range s.Chunks[span.Begin:span.End] {
		if n := len(run) - 1; n >= 0 && run[n].Media == chunk.Interval.Media && run[n].End == chunk.Interval.Begin {
			run[n].End = chunk.Interval.End
		} else {
			run = append(run, chunk.Interval)
		}
	}
	return run
}

func overlap(a, b catalog.Interval) bool {
	return a.Media == b.Media && a.Begin < b.End && b.Begin < a.End
}
