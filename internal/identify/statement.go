package identify

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// Statement says that these tracks and these pages are this work.
type Statement struct {
	// Either Recording or Score may be nil.
	Recording, Score *Source
	Tracks, Pages    Span
	// Work is nil for a new one, which has a Title and may have a Composer.
	Work            *catalog.Work
	Title, Composer string
	// Instantiation, if set, is the one to bind, since a container may have a work twice.
	Instantiation catalog.ID
	// Movements are what Arrange proposes, and the user then corrects.
	Movements []Movement
}

// Movement is a track, or without a recording a part of the score.
type Movement struct {
	Label string
	Track Index
	// Section is one of the work's, or else NewSection or WholeWork.
	Section catalog.NodeID
	// Page is the one on which it begins, or None.
	Page Index
}

// What a Movement may be other than a section that the work has.
const (
	NewSection catalog.NodeID = -1
	WholeWork  catalog.NodeID = -2
)

// Section is a part of a work that a track may be.
type Section struct {
	Node  catalog.NodeID
	Name  string
	Depth int
}

// Sections lists those of a work, which may be nil, without its bars.
func Sections(work *catalog.Work) (listed []Section) {
	var list func([]catalog.Section, int)
	list = func(sections []catalog.Section, depth int) {
		for _, section := range sections {
			if section.Type != catalog.Measure {
				listed = append(listed, Section{section.ID, sectionName(section), depth})
				list(section.Sections, depth+1)
			}
		}
	}
	if work != nil && work.Structure != nil {
		list(work.Structure.Sections, 0)
	}
	return listed
}

func sectionName(section catalog.Section) string {
	if strings.Contains(section.Label, section.Title) {
		return section.Label
	}
	if number, rest := cutNumber(section.Label); number > 0 && rest == "" {
		return strings.TrimRight(section.Label, ".):") + ". " + section.Title
	}
	return section.Label + ": " + section.Title
}

// ErrPagesReversed is the error for a range of no pages.
var ErrPagesReversed = errors.New("the last page comes before the first")

// Check says what keeps the statement from being saved.
func (s *Statement) Check() error {
	switch {
	case s.Recording == nil && s.Score == nil:
		return errors.New("choose a recording or a score")
	case s.Work == nil && catalog.CleanLine(s.Title) == "":
		return errors.New("give the work’s title")
	case s.Recording != nil && (s.Tracks.End <= s.Tracks.Begin || !s.Recording.Whole().holds(s.Tracks)):
		return errors.New("the last track comes before the first")
	case s.Score != nil && (s.Pages.End <= s.Pages.Begin || !s.Score.Whole().holds(s.Pages)):
		return ErrPagesReversed
	}
	if i := slices.IndexFunc(s.Movements, func(m Movement) bool { return s.Score != nil && m.Page != None && !s.Pages.has(m.Page) }); i >= 0 {
		return fmt.Errorf("“%s” must begin on one of pages %s to %s", s.Movements[i].Label, s.Score.Chunks[s.Pages.Begin].Label, s.Score.Chunks[s.Pages.End-1].Label)
	}
	return nil
}
