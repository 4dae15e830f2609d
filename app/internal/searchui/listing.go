package searchui

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
	"reprise/v2x"
)

var filterIcon = theme.NewThemedResource(fyne.NewStaticResource("filter.svg",
	[]byte(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="M3 6h18v2H3zM6 11h12v2H6zM10 16h4v2h-4z"/></svg>`)))

func titleOf(l api.Listing) string { return cmp.Or(l.KnownAs, l.Title) }

func isOnline(l api.Listing) bool { return l.Listen != nil || l.View != nil }

// names gives the first few, so that a long cast leaves room for the date.
func names(all []string) string {
	const few = 2
	if len(all) > few+1 {
		return strings.Join(all[:few], "; ") + " and " + words.Count(len(all)-few, "other")
	}
	return strings.Join(all, "; ")
}

func counted(n int, noun string) string {
	if n == 0 {
		return ""
	}
	return words.Count(n, noun)
}

func commas(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// describe gives a result's icon and the line under its title.
func describe(l api.Listing) (icon fyne.Resource, caption string) {
	if l.Unpublished {
		l.Unpublished = false
		icon, caption = describe(l)
		return icon, words.Line("Unpublished", caption)
	}
	creators, date := names(l.Creators), l.Date.Years()
	switch l.ID.Type() {
	case catalog.TypeContributor:
		kind := "Person"
		if l.Group {
			kind = "Group"
		}
		return theme.AccountIcon(), words.Line(kind, l.Lifetime, commas(counted(l.Works, "work"), counted(l.Credits, "credit")))
	case catalog.TypeWork:
		holdings := commas(counted(l.AllRecordings, "recording"), counted(l.AllScores, "score"))
		return look.Work, words.Line("Work", creators, date, cmp.Or(holdings, "no recording or score"))
	default:
	}
	kind, extent := string(l.Kind), l.Format
	switch {
	case l.Listen != nil:
		if icon, kind, extent = look.Headphones, "Recording", clock.Format(clock.Duration(l.Milliseconds)); l.Tracks > 1 {
			extent = words.Count(l.Tracks, "track") + ", " + extent
		}
	case l.View != nil:
		icon, kind, extent = look.Score, "Score", words.Count(l.Pages, "page")
	case l.Kind == catalog.Sound:
		icon, kind, date = look.Headphones, "Recording", commas(l.Publisher, date)
	default:
		icon, date = look.Score, commas(l.Publisher, date)
	}
	return icon, words.Line(kind, creators, names(l.Performers), date, extent)
}

// whereabouts says where a recording or score is that cannot be opened.
func whereabouts(l api.Listing) string {
	if isOnline(l) || l.ID.Type() != catalog.TypeContainer {
		return ""
	}
	return cmp.Or(l.Shelf, "Catalogue only")
}

var viaWords = map[string]string{
	"variantName": "also spelled", "variantTitle": "also called", "additionalTitle": "also called", "title": "issued as", "displayTitle": "on",
	"uniformTitle": "has", "sectionTitle": "has", "contents": "has", "uniformName": "with", "nameUsed": "credited as",
	"contribution": "role", "document": "format", "physicalIdentification": "shelved at", "otherSystemId": "number", "isbn": "ISBN",
	"ismn": "ISMN", "ean": "EAN", "isrc": "ISRC", "typedDate": "date", "uniformSeriesTitle": "series", "languageUse": "language",
}

// aside follows a title. It says what matched if the row does not show that, or else gives a work's uniform title.
func aside(l api.Listing, typed string) string {
	if l.Via == nil {
		if l.KnownAs != "" {
			return l.Title
		}
		return ""
	}
	label, worded := viaWords[l.Via.Field]
	switch {
	case l.Via.Field == "title" && l.ID.Type() == catalog.TypeContainer:
		label = "has"
	case l.Via.Field == "variantName" && l.ID.Type() != catalog.TypeContributor:
		label = "name " + label
	case !worded:
		for _, r := range l.Via.Field {
			if unicode.IsUpper(r) {
				label += " "
			}
			label += string(unicode.ToLower(r))
		}
	}
	if strings.Contains(label, "date") {
		return label + ": " + catalog.Date(l.Via.Text).Words()
	}
	return label + " “" + excerpt(l.Via.Text, typed) + "”"
}

// excerpt starts a long text shortly before the longest of the typed words that it has.
func excerpt(text, typed string) string {
	const short, lead = 64, 3
	if len(text) <= short {
		return text
	}
	parts, wanted := strings.Fields(text), words.Split(typed)
	slices.SortStableFunc(wanted, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	for _, word := range wanted {
		i := slices.IndexFunc(parts, func(part string) bool { return strings.Contains(" "+words.Fold(part), " "+word) })
		if i > lead {
			return "…" + strings.Join(parts[i-lead:], " ")
		} else if i >= 0 {
			break
		}
	}
	return text
}

// rank gives the records that a command scores, the most relevant first.
func rank(command v2x.Search) (ids []catalog.ID) {
	for _, id := range command.Ranked() {
		ids = append(ids, catalog.ID(id))
	}
	return ids[:min(len(ids), api.MaxLimit)]
}
