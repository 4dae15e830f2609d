package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/timelinefile"
	"reprise/v2x"
)

// commandReport is a V2X command as inspect prints it.
type commandReport struct {
	Window         v2x.Window      `json:"window"`
	Container      v2x.ID          `json:"container,omitempty"`
	Offset         *int64          `json:"offset,omitempty"`
	EndOffset      int64           `json:"end_offset,omitempty"`
	Instantiations []v2x.ID        `json:"instantiations,omitempty"`
	Work           v2x.ID          `json:"work,omitempty"`
	StartNode      v2x.NodeID      `json:"start_node,omitempty"`
	EndNode        v2x.NodeID      `json:"end_node,omitempty"`
	Timeline       *timelineReport `json:"timeline,omitempty"`
}

type v2xReport struct {
	Kind     string          `json:"kind"`
	Commands []commandReport `json:"commands"`
}

func inspectCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "inspect FILE", Short: "Print what a timeline or a V2X file holds, as JSON", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			// A command file comes first, since it may hold a timeline too.
			if timelinefile.IsCommandFile(args[0]) {
				return inspectCommandFile(command, args[0])
			}
			opened, err := timelinefile.Open(args[0])
			if errors.Is(err, timelinefile.ErrNotTimeline) {
				return fmt.Errorf("%w; it is not a V2X command file either", err)
			}
			if err != nil {
				return err
			}
			printWarnings(command, args[0], opened.Warnings)
			return printJSON(command, reportTimeline(opened.Timeline))
		},
	}
	command.Flags().Bool("json", false, "print JSON, which is also the default")
	return command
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
	for _, problem := range file.Problems {
		command.PrintErrln("left out:", problem)
	}
	if len(file.Commands) == 0 && len(file.Problems) > 0 {
		return fmt.Errorf("%s has no command that can be opened", path)
	}
	return printJSON(command, report)
}

func reportCommand(command v2x.Command) commandReport {
	report := commandReport{Window: command.Window()}
	inContainer := func(ref v2x.ContainerRef) {
		report.Container, report.Offset, report.EndOffset = ref.ID, new(int64(ref.Offset)), int64(ref.EndOffset)
	}
	switch c := command.(type) {
	case v2x.Player:
		inContainer(c.Container)
	case v2x.Viewer:
		inContainer(c.Container)
	case v2x.Timeline:
		report.Timeline = reportTimeline(c.Timeline)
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
