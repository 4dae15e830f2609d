package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"reprise/v2x"
)

// commandReport is a V2X command as inspect prints it.
type commandReport struct {
	Window         v2x.Window `json:"window"`
	Container      v2x.ID     `json:"container,omitempty"`
	Offset         *int64     `json:"offset,omitempty"`
	EndOffset      int64      `json:"end_offset,omitempty"`
	Instantiations []v2x.ID   `json:"instantiations,omitempty"`
	Work           v2x.ID     `json:"work,omitempty"`
	StartNode      v2x.NodeID `json:"start_node,omitempty"`
	EndNode        v2x.NodeID `json:"end_node,omitempty"`
}

type v2xReport struct {
	Kind     string          `json:"kind"`
	Commands []commandReport `json:"commands"`
}

func inspectCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "inspect FILE", Short: "Print what a V2X file holds, as JSON", Args: cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			file, err := v2x.ReadFile(args[0])
			if err != nil {
				return err
			}
			report := v2xReport{Kind: "v2x", Commands: []commandReport{}}
			for _, found := range file.Commands {
				report.Commands = append(report.Commands, reportCommand(found))
			}
			for _, problem := range file.Problems {
				command.PrintErrln("left out:", problem)
			}
			if len(file.Commands) == 0 && len(file.Problems) > 0 {
				return fmt.Errorf("%s has no command that can be opened", args[0])
			}
			return printJSON(command, report)
		},
	}
	command.Flags().Bool("json", false, "print JSON, which is also the default")
	return command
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
