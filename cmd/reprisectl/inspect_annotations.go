package main

import (
	"github.com/spf13/cobra"

	"reprise/internal/annotation"
	"reprise/internal/catalog"
)

type annotationsReport struct {
	Kind      string              `json:"kind"`
	Title     string              `json:"title"`
	Container catalog.ID          `json:"container,omitempty"`
	Marks     []annotation.Placed `json:"marks"`
}

func inspectAnnotations(command *cobra.Command, path string) error {
	file, warnings, err := annotation.ReadFile(path)
	if err != nil {
		return err
	}
	printWarnings(command, path, warnings)
	return printJSON(command, annotationsReport{"annotations", file.Title, file.Container, append([]annotation.Placed{}, file.Marks...)})
}
