package main

import (
	"github.com/spf13/cobra"

	"reprise/timeline"
)

// timelineReport is a timeline as inspect prints it.
type timelineReport struct {
	Kind        string               `json:"kind"`
	Title       string               `json:"title"`
	Description string               `json:"description,omitempty"`
	Annotation  string               `json:"annotation,omitempty"`
	Media       string               `json:"media"`
	Offset      timeline.MediaOffset `json:"offset_ms"`
	Length      timeline.Offset      `json:"length_ms"`
	Bubbles     []bubbleReport       `json:"bubbles"`
	Timepoints  []pointReport        `json:"timepoints"`
	Markers     []pointReport        `json:"markers"`
}

type bubbleReport struct {
	Level      timeline.Level  `json:"level"`
	Start      timeline.Offset `json:"start_ms"`
	End        timeline.Offset `json:"end_ms"`
	Label      string          `json:"label"`
	Annotation string          `json:"annotation"`
	Color      string          `json:"color"`
}

type pointReport struct {
	Offset     timeline.Offset `json:"offset_ms"`
	Label      string          `json:"label"`
	Annotation string          `json:"annotation"`
	Overlap    bool            `json:"overlap,omitempty"`
}

func inspectTimeline(command *cobra.Command, path string) error {
	opened, err := openTimeline(path)
	if err != nil {
		return err
	}
	printWarnings(command, path, opened.Warnings)
	return printJSON(command, reportTimeline(opened.Timeline))
}

func reportTimeline(t *timeline.Timeline) *timelineReport {
	report := &timelineReport{
		Kind: "timeline", Title: t.Title, Description: t.Description, Annotation: t.Note.Text(),
		Media: t.Media.Content, Offset: t.Media.Offset, Length: t.Length(),
		Timepoints: reportPoints(t.Timepoints), Markers: reportPoints(t.Markers),
	}
	for _, b := range t.Bubbles {
		report.Bubbles = append(report.Bubbles, bubbleReport{b.Level, b.Start, b.End, b.Label, b.Note.Text(), t.Fill(b).String()})
	}
	return report
}

func reportPoints(points []timeline.Point) []pointReport {
	reports := make([]pointReport, len(points))
	for i, p := range points {
		reports[i] = pointReport{p.Offset, p.Label, p.Note.Text(), p.Overlap}
	}
	return reports
}
