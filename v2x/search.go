package v2x

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/xmlfile"
)

// Ranked gives the items' records, the most relevant first. Equals keep their order.
func (s Search) Ranked() []ID {
	var ids []ID
	byValue := func(a, b RelItem) int { return cmp.Compare(b.Value, a.Value) }
	for _, item := range slices.SortedStableFunc(slices.Values(s.Items), byValue) {
		ids = append(ids, item.ID)
	}
	return ids
}

func readSearch(command *xmlfile.Element) (Search, error) {
	var search Search
	for _, e := range command.Children {
		switch {
		case e.Is("RelItems"):
			list, err := readSearch(e)
			if err != nil {
				return Search{}, err
			}
			search.Items = append(search.Items, list.Items...)
		case e.Is("RelItem"):
			item, err := readRelItem(e)
			if err != nil {
				return Search{}, err
			}
			search.Items = append(search.Items, item)
		}
	}
	return search, nil
}

func readRelItem(e *xmlfile.Element) (RelItem, error) {
	id, err := catalog.ParseID(e.Text)
	if err != nil {
		return RelItem{}, e.Errorf("<%s> holds %q, not an ID like IU/Work/6", e.Name, strings.TrimSpace(e.Text))
	}
	text, _ := e.Attr("value")
	value, err := strconv.ParseFloat(cmp.Or(strings.TrimSpace(text), "0"), 64)
	if err != nil || !finite(value) {
		return RelItem{}, e.Errorf("value=%q in <%s> is not a number like 0.3", text, e.Name)
	}
	return RelItem{ID(id), value}, nil
}

func formatSearch(search Search) (string, error) {
	if len(search.Items) == 0 {
		return "  <Search/>\n", nil
	}
	var items strings.Builder
	for _, item := range search.Items {
		if catalog.ID(item.ID).Type() == "" || !finite(item.Value) {
			return "", fmt.Errorf("%q with the value %v is not a record and its relevance", item.ID, item.Value)
		}
		fmt.Fprintf(&items, "      <RelItem value=\"%v\">%s</RelItem>\n", item.Value, item.ID)
	}
	return "  <Search>\n    <RelItems>\n" + items.String() + "    </RelItems>\n  </Search>\n", nil
}

func finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }
