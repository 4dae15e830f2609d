package identify

import (
	"context"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/app/internal/lookup"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/identify"
	"reprise/internal/words"
)

var nouns = map[catalog.DocumentType]string{catalog.Sound: "recording", catalog.Score: "score", "": "recording or score"}

// wanted is any container but one that has media of a kind, or of either if kind is empty.
type wanted struct {
	kind catalog.DocumentType
	but  catalog.ID
}

// findContainer offers the library's containers below some other ways to go on.
func findContainer(f *frame.Frame, title string, want wanted, ways []*kit.Action, chosen func(catalog.ID)) {
	var above []lookup.Offer
	for _, way := range ways {
		above = append(above, lookup.Offer{Choice: kit.Choice{Icon: way.Icon, Label: way.Label}, Take: way.Do})
	}
	lookup.Show(f, lookup.Request{
		Title: title, Hint: "Find a " + nouns[want.kind] + " in the library", Above: func(string) []lookup.Offer { return above },
		Find: func(ctx context.Context, library *client.Client, typed string) (found lookup.Found, err error) {
			listings, err := identify.WithMedia(ctx, library, typed, want.kind)
			for _, listing := range listings {
				if listing.ID != want.but {
					found.Offers = append(found.Offers, lookup.Offer{Choice: containerChoice(listing, want.kind), Take: func() { chosen(listing.ID) }})
				}
			}
			if len(found.Offers) == 0 && typed != "" {
				found.Remark = "No " + nouns[want.kind] + " has those words."
			}
			return found, err
		},
	})
}

func containerChoice(listing api.Listing, kind catalog.DocumentType) kit.Choice {
	if kind == catalog.Score || listing.Milliseconds == 0 {
		return kit.Choice{Icon: look.Score, Label: listing.Title, Detail: words.Line(surnames(listing.Creators), words.Count(listing.Pages, "page"))}
	}
	return kit.Choice{Icon: look.Headphones, Label: listing.Title, Detail: words.Line(surnames(listing.Creators), clock.Format(clock.Duration(listing.Milliseconds)))}
}
