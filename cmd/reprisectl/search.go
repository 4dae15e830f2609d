package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

var (
	listable = map[string]catalog.Type{"containers": catalog.TypeContainer, "works": catalog.TypeWork, "contributors": catalog.TypeContributor}
	kinds    = map[string]catalog.DocumentType{"": "", "recording": catalog.Sound, "sound": catalog.Sound, "score": catalog.Score, "video": "Video", "text": "Text"}
	sorts    = map[string]api.Sort{"relevance": api.ByRelevance, "title": api.ByTitle, "oldest": api.OldestFirst, "newest": api.NewestFirst}
)

func oneOf[T any](flag, given string, choices map[string]T) (T, error) {
	choice, known := choices[strings.ToLower(given)]
	if !known {
		names := slices.DeleteFunc(slices.Sorted(maps.Keys(choices)), func(name string) bool { return name == "" })
		return choice, fmt.Errorf("%s is %q, and must be one of %s", flag, given, strings.Join(names, ", "))
	}
	return choice, nil
}

func searchCommand() *cobra.Command {
	var folder libraryFolder
	var asJSON bool
	var query api.Query
	var list, kind, sort, date string
	command := &cobra.Command{
		Use: "search [--keyword TEXT]", Short: "List the recordings and scores that match", Args: cobra.NoArgs,
		Long:    "Lists the recordings and scores that match every flag, each as its ID, a tab and its title.",
		Example: "  reprisectl search --keyword 'bach recital'\n  reprisectl search --creator chopin --kind score",
		RunE: func(command *cobra.Command, _ []string) error {
			if query.Limit < 1 {
				return fmt.Errorf("--limit is %d, and must be at least 1", query.Limit)
			}
			var err error
			if query.Type, err = oneOf("--list", list, listable); err != nil {
				return err
			}
			if query.Kind, err = oneOf("--kind", kind, kinds); err != nil {
				return err
			}
			if query.Sort, err = oneOf("--sort", sort, sorts); err != nil {
				return err
			}
			if strings.TrimSpace(date) != "" {
				if query.Date, err = catalog.ParseDate(date); err != nil {
					return fmt.Errorf("--date: %w", err)
				}
			}
			return folder.use(command, func(lib *client.Client) error {
				results, err := searchPages(command, lib, query)
				if err != nil {
					return err
				}
				if results.Suggestion != nil {
					command.PrintErrf("nothing matches; did you mean %q?\n", results.Suggestion)
				} else if results.Total == 0 && onTerminal(command) {
					command.PrintErrln("nothing matches")
				}
				if asJSON {
					return printJSON(command, results)
				}
				for _, listing := range results.Results {
					mark := ""
					if listing.Unpublished {
						mark = "\tunpublished"
					}
					if err := printLine(command, "%s\t%s%s", listing.ID, listing.Title, mark); err != nil {
						return err
					}
				}
				if shown := len(results.Results); query.Offset == 0 && shown < results.Total {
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
	flags.StringVar(&query.Title, "title", "", "words in the title of a recording or score")
	flags.StringVar(&query.Key, "key", "", `a work's key, such as "Bb major"`)
	flags.StringVar(&query.Instrumentation, "instrumentation", "", "instruments or voices")
	flags.StringVar(&date, "date", "", `a date or range, such as 1811, 197u or "1800 to 1830"`)
	flags.StringVar(&kind, "kind", "", "recording, score, video or text")
	flags.BoolVar(&query.Online, "online", false, "only what can be heard or viewed")
	flags.StringVar(&list, "list", "containers", "containers, works or contributors")
	flags.StringVar(&sort, "sort", "relevance", "relevance, title, oldest or newest")
	flags.IntVar(&query.Offset, "offset", 0, "how many results to skip")
	flags.IntVar(&query.Limit, "limit", api.DefaultLimit, "the most results to print")
	flags.BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

// searchPages gathers query.Limit results, which may be more than one answer holds.
func searchPages(command *cobra.Command, lib *client.Client, query api.Query) (api.Results, error) {
	all, skipped, wanted := api.Results{Results: []api.Listing{}}, query.Offset, query.Limit
	for {
		query.Offset, query.Limit = skipped+len(all.Results), min(wanted-len(all.Results), api.MaxLimit)
		page, err := lib.Search(command.Context(), query)
		all.Total, all.Suggestion, all.Results = page.Total, page.Suggestion, append(all.Results, page.Results...)
		if err != nil || len(page.Results) < query.Limit || len(all.Results) == wanted {
			return all, err
		}
	}
}
