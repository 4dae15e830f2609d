package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

func searchCommand() *cobra.Command {
	var folder libraryFolder
	var asJSON bool
	query := api.Query{Type: catalog.TypeContainer}
	command := &cobra.Command{
		Use: "search", Short: "List the recordings and scores that match", Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if query.Limit < 1 {
				return fmt.Errorf("--limit is %d, and must be at least 1", query.Limit)
			}
			return folder.use(command.Context(), func(lib *client.Client) error {
				results, err := searchPages(command, lib, query)
				if err != nil {
					return err
				}
				if asJSON {
					return printJSON(command, results)
				}
				for _, listing := range results.Results {
					if err := printLine(command, "%s\t%s", listing.ID, listing.Title); err != nil {
						return err
					}
				}
				if shown := len(results.Results); shown < results.Total {
					command.PrintErrf("these are the first %d of %d; raise --limit for more\n", shown, results.Total)
				}
				return nil
			})
		},
	}
	folder.addTo(command)
	flags := command.Flags()
	flags.StringVar(&query.Creator, "creator", "", "words in a composer's name")
	flags.StringVar(&query.Performer, "performer", "", "words in a performer's name")
	flags.StringVar(&query.Work, "work", "", "words in a work's title")
	flags.StringVar(&query.Keyword, "keyword", "", "words anywhere")
	flags.IntVar(&query.Limit, "limit", api.DefaultLimit, "the most results to print")
	flags.BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

// searchPages gathers query.Limit results, which may be more than one answer holds.
func searchPages(command *cobra.Command, lib *client.Client, query api.Query) (api.Results, error) {
	all, wanted := api.Results{Results: []api.Listing{}}, query.Limit
	for {
		query.Offset, query.Limit = len(all.Results), min(wanted-len(all.Results), api.MaxLimit)
		page, err := lib.Search(command.Context(), query)
		all.Total, all.Results = page.Total, append(all.Results, page.Results...)
		if err != nil || len(page.Results) < query.Limit || len(all.Results) == wanted {
			return all, err
		}
	}
}
