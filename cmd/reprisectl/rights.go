package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

func rightsCommand() *cobra.Command {
	var folder libraryFolder
	var change rightsChange
	var asJSON bool
	command := &cobra.Command{
		Use: "rights ID...", Short: "Show or set the rights of recordings and scores", Args: cobra.MinimumNArgs(1),
		Long: "Makes the changes that the flags ask for in each container, all or none, and prints its rights.\n" +
			"A DAY is written like 2027-05-31. An empty text clears a field.",
		Example: "  reprisectl rights IU/Container/6 --holder 'Harmonia Records' --purpose 'For enrolled students only'\n" +
			"  reprisectl rights IU/Container/6 --embargo 2027-05-31\n  reprisectl rights IU/Container/6 --lift display --permit replicate",
		RunE: func(command *cobra.Command, args []string) error {
			if err := change.check(); err != nil {
				return err
			}
			return folder.use(command, func(lib *client.Client) error {
				records, err := editRecords(command, lib, args, func(record catalog.Record) error {
					container, is := record.(*catalog.Container)
					if !is {
						return fmt.Errorf("%s is not a container, and only a container has rights", record.Head().ID)
					}
					change.apply(container)
					return nil
				})
				if err != nil {
					return err
				}
				return printRights(command, records, asJSON)
			})
		},
	}
	folder.addTo(command)
	change.addTo(command)
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	command.Flags().SortFlags = false
	return command
}

type shownRights struct {
	ID         catalog.ID              `json:"id"`
	Title      string                  `json:"title"`
	Published  bool                    `json:"published"`
	Status     catalog.CopyrightStatus `json:"copyright_status"`
	Copyrights []catalog.Copyright     `json:"copyright_declarations,omitempty"`
	catalog.Rights
	Notice string `json:"notice"`
}

func printRights(command *cobra.Command, records []catalog.Record, asJSON bool) error {
	var shown struct {
		Containers []shownRights `json:"containers"`
	}
	var lines []string
	for _, record := range records {
		c := record.(*catalog.Container)
		shown.Containers = append(shown.Containers, shownRights{c.ID, c.Heading(), c.Published(), c.CopyrightStatus(), c.Copyrights, c.Rights, c.Notice(catalog.Today())})
		lines = append(lines, fmt.Sprintf("%s\t%s", c.ID, c.Heading()))
		if !c.Published() {
			lines = append(lines, "  Status: "+string(c.Status))
		}
		for _, statement := range c.Statements(catalog.Today()) {
			lines = append(lines, fmt.Sprintf("  %s: %s", statement.Label, strings.TrimSpace(catalog.CleanLine(statement.Text)+" "+statement.URI)))
		}
	}
	if asJSON {
		return printJSON(command, shown)
	}
	return printLine(command, "%s", strings.Join(lines, "\n"))
}
