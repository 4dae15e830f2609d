package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/v2x"
)

type v2xReport struct {
	Kind     string          `json:"kind"`
	Commands []commandReport `json:"commands"`
}

// commandReport is a V2X command as inspect prints it.
type commandReport struct {
	Window v2x.Window `json:"window"`
	referenceReport
	Items    []relItemReport `json:"items,omitempty"`
	Timeline *timelineReport `json:"timeline,omitempty"`
}

type relItemReport struct {
	ID    v2x.ID  `json:"id"`
	Value float64 `json:"value"`
}

// referenceReport is the place that a command or a bookmark opens.
type referenceReport struct {
	Container      v2x.ID     `json:"container,omitempty"`
	Offset         *int64     `json:"offset,omitempty"`
	EndOffset      int64      `json:"end_offset,omitempty"`
	Instantiations []v2x.ID   `json:"instantiations,omitempty"`
	Work           v2x.ID     `json:"work,omitempty"`
	StartNode      v2x.NodeID `json:"start_node,omitempty"`
	EndNode        v2x.NodeID `json:"end_node,omitempty"`
}

func inspectCommandFile(command *cobra.Command, path string) error {
	file, err := v2x.ReadFile(path)
	if err != nil {
		return err
	}
	report := v2xReport{Kind: "v2x", Commands: []commandReport{}}
	for _, found := range file.Commands {
		report.Commands = append(report.Commands, reportCommand(found))
		if t, ok := found.(v2x.Timeline); ok {
			printWarnings(command, path, t.Warnings)
		}
	}
	printProblems(command, "left out:", file)
	if len(file.Commands) == 0 && len(file.Problems) > 0 {
		return fmt.Errorf("%s has no command that can be opened", path)
	}
	return printJSON(command, report)
}

func reportCommand(command v2x.Command) commandReport {
	report := commandReport{Window: command.Window(), referenceReport: reportReference(command)}
	switch c := command.(type) {
	case v2x.Search:
		for _, item := range c.Items {
			report.Items = append(report.Items, relItemReport(item))
		}
	case v2x.Timeline:
		report.Timeline = reportTimeline(c.Timeline)
	}
	return report
}

func reportReference(command v2x.Command) referenceReport {
	var report referenceReport
	inContainer := func(ref v2x.ContainerRef) {
		report.Container, report.Offset, report.EndOffset = ref.ID, new(int64(ref.Offset)), int64(ref.EndOffset)
	}
	switch c := command.(type) {
	case v2x.Player:
		inContainer(c.Container)
	case v2x.Viewer:
		inContainer(c.Container)
	case v2x.Timeline:
		if media := c.Timeline.Media; catalog.ID(media.Content).Type() == catalog.TypeContainer {
			start := v2x.ContainerOffset(media.Offset)
			inContainer(v2x.ContainerRef{ID: v2x.ID(media.Content), Offset: start, EndOffset: start + v2x.ContainerOffset(c.Timeline.Length())})
		}
	case v2x.Opus:
		report.Work, report.StartNode, report.EndNode = c.Work.ID, c.Work.StartNode, c.Work.EndNode
		// Only the library knows which is the recording, so the first offset given stands for it.
		for _, ref := range c.Instantiations {
			report.Instantiations = append(report.Instantiations, ref.ID)
			if report.Offset == nil || *report.Offset == 0 && report.EndOffset == 0 {
				report.Offset, report.EndOffset = new(int64(ref.Offset)), int64(ref.EndOffset)
			}
		}
	}
	return report
}
