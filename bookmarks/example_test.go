package bookmarks_test

import (
	"fmt"
	"log"

	"reprise/bookmarks"
	"reprise/v2x"
)

func Example() {
	week := bookmarks.NewFolder("Week 3")
	week.Children = append(week.Children, bookmarks.NewBookmark("Dvořák, the second theme", bookmarks.Bookmark{
		Command: v2x.Player{Container: v2x.ContainerRef{ID: "IU/Container/6", Offset: 65_000}},
	}))
	tree, err := bookmarks.NewTree().Insert("", "", week)
	if err != nil {
		log.Fatal(err)
	}
	for _, found := range tree.Search("dvorak") {
		fmt.Println(tree.Path(found.ID), found.Title())
	}
	// Output: [Week 3] Dvořák, the second theme
}
