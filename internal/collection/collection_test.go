package collection

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/textfile"
	"reprise/player/playlist"
	"reprise/timeline"
)

func described(id ID, kind Kind) *Collection {
	c := &Collection{ID: id, Kind: kind, Description: Description{Titles: []string{fmt.Sprint("No. ", id)}, Scope: []string{"Tapes."}}}
	if kind == Course {
		c.Course = &access.Course{Expires: "2027-05-31"}
	}
	return c
}

func TestWhatMayHoldWhat(t *testing.T) {
	set := Set{1: described(1, Assembled), 2: described(2, Assembled), 3: described(3, Assembled), 4: described(4, Provenance), 5: described(5, Part), 6: described(6, Course)}
	set[1].Holds, set[2].Holds, set[5].PartOf = []ID{2}, []ID{3}, 4
	for _, test := range []struct {
		id     ID
		change func(*Collection)
		want   string
	}{
		{1, func(c *Collection) { c.Holds, c.Related = []ID{2, 3, 4, 5}, []ID{4} }, ""},
		{6, func(c *Collection) { c.Scope = nil }, ""},
		{3, func(c *Collection) { c.Holds = []ID{1} }, "“No. 3” cannot hold “No. 1”, which holds it"},
		{3, func(c *Collection) { c.Holds = []ID{3} }, "itself"},
		{3, func(c *Collection) { c.Holds = []ID{6} }, "is a course"},
		{3, func(c *Collection) { c.Related = []ID{9} }, "there is no collection 9"},
		{4, func(c *Collection) { c.Holds = []ID{3} }, "only an assembled"},
		{4, func(c *Collection) { c.PartOf = 4 }, "only a part"},
		{5, func(c *Collection) { c.PartOf = 1 }, "not a provenance collection"},
		{5, func(c *Collection) { c.PartOf = 0 }, "needs the provenance collection"},
		{1, func(c *Collection) { c.Titles = []string{" "} }, "needs a title"},
		{1, func(c *Collection) { c.Scope = nil }, "scope and content"},
		{1, func(c *Collection) { c.Course = &access.Course{} }, "only a course"},
		{1, func(c *Collection) { c.Languages = []string{"Elvish"} }, `"Elvish" is not one of the library’s languages`},
		{1, func(c *Collection) { c.Resources = []Resource{{URI: "javascript:alert(1)"}} }, "not a web address"},
		{1, func(c *Collection) { c.Titles = []string{strings.Repeat("é", 501)} }, "limit of 500"},
		{6, func(c *Collection) { c.Course = &access.Course{} }, "needs a last day"},
		{6, func(c *Collection) { c.Course = &access.Course{Expires: "5/31/27"} }, "not a date"},
	} {
		c := *set[test.id]
		test.change(&c)
		if err := firstOf(c.Tidy(nil), set.Check(&c)); test.want == "" {
			assert.NoError(t, err)
		} else {
			assert.ErrorContains(t, err, test.want)
		}
	}
}

func TestFieldsAreReadAsTyped(t *testing.T) {
	c, typed := described(1, Course), map[string]string{
		"title": "Form: an introduction", "other-title": "Formenlehre\r\n", "group": "MUS351, mus351-b\nMus351", "language": "ger\nEnglish", "name": "Composer: Florence Price\nA. Friend",
		"subject": "place: Indiana", "note": "Bring these to class, and listen first: all of them", "link": "The syllabus: https://example.edu/a?b=c",
	}
	for _, field := range Fields(Course) {
		if text, given := typed[field.Flag]; given {
			field.Set(c, text)
		}
	}
	require.NoError(t, c.Tidy(nil))
	assert.Equal(t, Description{
		Titles: []string{"Form: an introduction", "Formenlehre"}, Scope: []string{"Tapes."}, Languages: []string{"German", "English"},
		Names: []Typed{{"composer", "Florence Price"}, {"contributor", "A. Friend"}}, Subjects: []Typed{{"place", "Indiana"}},
		Notes: []Typed{{Text: typed["note"]}}, Resources: []Resource{{"The syllabus", "https://example.edu/a?b=c"}},
	}, c.Description)
	assert.Equal(t, []access.GroupID{"mus351", "mus351-b"}, c.Course.Groups)
	again := described(1, Course)
	for _, field := range Fields(Course) {
		field.Set(again, field.Get(c)...)
	}
	require.NoError(t, again.Tidy(nil))
	assert.Equal(t, c, again)
}

// items reads "1a 2a 3b" as IDs with their headings.
func items(text string) []Item {
	all := []Item{}
	for _, word := range strings.Fields(text) {
		all = append(all, Item{ID: ItemID(word[0] - '0'), Wording: Wording{Heading: word[1:]}})
	}
	return all
}

func TestMovingAmongHeadings(t *testing.T) {
	list := items("1a 2a 3a 4b")
	assert.Equal(t, items("2a 1a 3a 4b"), Step(list, 0, 1))
	assert.Equal(t, items("1a 2a 3b 4b"), Step(list, 2, 1))
	assert.Equal(t, list, Step(list, 0, -1))
	assert.Equal(t, items("2a 3a 4b 1b"), Reword(list, 0, Wording{Heading: "b"}))
	assert.Equal(t, items("1a 3a 2c 4b"), Reword(list, 1, Wording{Heading: "c"}))
	assert.Equal(t, items("1c 2a 3a 4b"), Reword(list, 0, Wording{Heading: "c"}))
	assert.Equal(t, items("1a 2a 3a 4b"), list)
}

func TestCarryKeepsWhatOthersDid(t *testing.T) {
	for _, test := range [][4]string{
		{"1 2 3", "1 3", "1 2 3 4", "1 3 4"},
		{"1 3", "1 2 3", "4 1 3", "4 1 2 3"},
		{"1 2 3", "3 1 2", "1 4 2 3", "3 1 4 2"},
		{"1 2 3", "1a 2 3", "3 2b 1", "3 2b 1a"},
		{"1 2 3", "1 2a 3", "1 3", "1 3"},
	} {
		assert.Equal(t, items(test[3]), Carry(items(test[0]), items(test[1]), items(test[2])), test)
	}
}

func TestCarryDoesAndUndoesAnyEdit(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	some := func() []Item {
		list := []Item{}
		for _, n := range random.Perm(8)[:random.IntN(8)] {
			list = append(list, Item{ID: ItemID(n + 1), Wording: Wording{Label: fmt.Sprint(random.IntN(2))}})
		}
		return list
	}
	for range 2000 {
		before, after, other := some(), some(), some()
		require.Equal(t, other, Carry(before, before, other))
		done := Carry(before, after, before)
		require.Equal(t, after, done, "from %v", before)
		require.Equal(t, done, Carry(before, after, done), "a save that is repeated")
		merged := Carry(before, after, other)
		require.Len(t, byID(merged), len(merged))
	}
}

func TestSoundThatStudentsWillNotHave(t *testing.T) {
	caveat := func(content string) string {
		return Document{Timeline: timeline.New("", timeline.Media{Content: content}, 1000)}.Music().Caveat()
	}
	assert.Empty(t, caveat("IU/Container/6"))
	assert.Equal(t, "Its sound is a file on the instructor’s computer (op 2.mp3), which students will not have.", caveat(`C:\Users\me\op 2.mp3`))
	assert.Contains(t, caveat("https://example.edu/a.mp3"), "on the web")
	assert.Contains(t, caveat(""), "no recording")
	list := Document{Playlist: &playlist.Playlist{Items: []playlist.Item{{Media: "IU/MediaObject/1"}, {Media: "/home/me/a.wav"}}}}
	assert.Contains(t, list.Music().Caveat(), "The sound of 1 item is a file on the instructor’s computer (a.wav)")
	assert.Equal(t, []catalog.ID{"IU/MediaObject/1"}, list.Music().Media)

	_, err := File{Kind: Timeline, Content: slices.Repeat([]byte(" "), textfile.MaxBytes+1)}.Read()
	assert.ErrorContains(t, err, "32 MB")
}
