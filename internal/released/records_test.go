package released_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

func master[R catalog.Record](t *testing.T, c *client.Client, id catalog.ID) R {
	found, err := c.Master(t.Context(), id)
	require.NoError(t, err)
	return catalog.Find(found.Records.All(), id).(R)
}

func titles(t *testing.T, c *client.Client, query api.Query) (found []string) {
	results, err := c.Search(t.Context(), query)
	require.NoError(t, err)
	for _, result := range results.Results {
		found = append(found, result.Title)
	}
	return found
}

// assertRecords holds for the library, its backup and its export alike.
func assertRecords(t *testing.T, c *client.Client) {
	assertWork(t, c)
	assertBindings(t, c)
	assertContainers(t, c)

	terms, err := c.Terms(t.Context())
	require.NoError(t, err)
	assert.Equal(t, catalog.Terms{catalog.Locations: {"Tower room"}}, terms)

	for want, query := range map[string]api.Query{
		"Four Tones":              {Type: catalog.TypeContainer, Performer: "sine", Work: "answer"},
		"Four Bars":               {Type: catalog.TypeContainer, Creator: "anonymus", Kind: catalog.Score, Online: true},
		"Études, no. 1, B♭ major": {Type: catalog.TypeWork, Key: "Bb major", Date: "1725"},
		"From the New World":      {Type: catalog.TypeContainer, Keyword: "dvorzhak op. 95"},
		"The withdrawn tape":      {Keyword: "withdrawn"},
	} {
		assert.Equal(t, []string{want}, titles(t, c, query))
	}
}

func assertWork(t *testing.T, c *client.Client) {
	composer := master[*catalog.Contributor](t, c, "IU/Contributor/3")
	assert.EqualValues(t, "IU/Contributor/1", composer.ID, "a merged duplicate's ID still resolves")
	assert.Equal(t, catalog.SourcedText{Text: "Anonymous", Source: "local"}, composer.UniformName)
	assert.Equal(t, []string{"Anonymus"}, composer.VariantNames)
	assert.Equal(t, []catalog.TypedDate{{Date: "ca. 1725", Type: "Flourished"}}, composer.Dates)
	assert.Equal(t, 2, composer.Revision)
	assert.Equal(t, "librarian", composer.Updated.User)
	assert.Equal(t, "2026-12-20", composer.Created.Time.Format("2006-01-02"))
	assert.EqualValues(t, "Group", master[*catalog.Contributor](t, c, "IU/Contributor/2").Kind)

	study := master[*catalog.Work](t, c, work)
	assert.Equal(t, "Little study", study.FamiliarTitle().Text)
	assert.Equal(t, "B♭ major", study.Key)
	assert.EqualValues(t, "172u", study.DateOfComposition)
	assert.Equal(t, []catalog.Contribution{{Contributor: composer.ID, Role: "composer"}}, study.Contributions)
	assert.Equal(t, &catalog.WorkStructure{ID: 1, Label: "Étude", Sections: []catalog.Section{
		{ID: 2, Type: "Section", Label: "A", Title: "Question", Sections: []catalog.Section{
			{ID: 11, Type: "Measure", Label: "1", Signs: catalog.Signs{RepeatStart: true}}, {ID: 12, Type: "Measure", Label: "2", Signs: catalog.Signs{Repeats: 1}},
		}},
		{ID: 3, Type: "Section", Label: "B", Title: "Answer", Sections: []catalog.Section{{ID: 13, Type: "Measure", Label: "3"}, {ID: 14, Type: "Measure", Label: "4"}}},
	}}, study.Structure)
}

func assertBindings(t *testing.T, c *client.Client) {
	spelled := func(in *catalog.Instantiation, media catalog.ID) (all []string) {
		assert.EqualValues(t, work, in.Work)
		assert.EqualValues(t, "Measure", in.BindingLevel)
		for _, b := range in.Bindings {
			assert.Equal(t, media, b.Interval.Media)
			text := fmt.Sprintf("%d: %d-%d%s", b.Node, b.Interval.Begin, b.Interval.End, b.Timing)
			if r := b.Region; r != nil {
				text += fmt.Sprint(" at ", r.X, r.Y, r.Width, r.Height)
			}
			all = append(all, text)
		}
		return all
	}
	heard := master[*catalog.Instantiation](t, c, "IU/Instantiation/1")
	assert.Equal(t, []catalog.Contribution{{Contributor: "IU/Contributor/2", Role: "performer"}}, heard.Contributions)
	assert.Equal(t, []string{"1: 0-3000", "11: 0-500", "12: 500-1000", "11: 1000-1500", "12: 1500-2000", "13: 2000-2500", "14: 2500-3000Unsure"}, spelled(heard, sound))
	assert.Equal(t,
		[]string{"1: 0-1", "11: 0-1 at 0 0.25 0.25 0.5", "12: 0-1 at 0.25 0.25 0.25 0.5", "13: 0-1 at 0.5 0.25 0.25 0.5", "14: 0-1 at 0.75 0.25 0.25 0.5"},
		spelled(master[*catalog.Instantiation](t, c, "IU/Instantiation/2"), pages))
}

func assertContainers(t *testing.T, c *client.Client) {
	disc := master[*catalog.Container](t, c, recording)
	assert.Equal(t, "Tones & Co.", disc.Publisher)
	assert.Equal(t, "Tower room", disc.PhysicalID.Location)
	assert.Equal(t, []catalog.ID{"IU/Instantiation/1"}, disc.Instantiations)
	assert.Equal(t, []catalog.Note{{Text: "Played <simply>.\nA second line.", Type: "General"}, {Text: "A gift", Type: "Administrative"}}, disc.Notes)
	assert.Equal(t, []catalog.Item{{Parts: []catalog.Part{{Label: "tones", Interval: &catalog.Interval{Media: sound, End: 3000}}}}}, disc.Structure.Items)
	assert.Equal(t, []catalog.Copyright{{Owner: "Tones & Co.", Domain: "recording", Date: "1998"}}, disc.Copyrights)
	assert.Equal(t, catalog.Rights{
		HeldBy: "Third party", PurposeNote: "For study", Licences: []catalog.Licence{{Note: "Deed of gift"}},
		Actions: []catalog.RightsAction{{Kind: "Restriction", Type: "replicate", Basis: "Licence", End: "2999-12-31"}},
	}, disc.Rights)

	wav := master[*catalog.MediaObject](t, c, sound)
	assert.Equal(t, []int{1, 8000, 16}, []int{wav.Channels, wav.SampleRate, wav.SampleSize})
	assert.Equal(t, "tones.wav audio/wav 48044 3000", fmt.Sprint(wav.Files[0].Name, " ", wav.Files[0].Format, " ", wav.Files[0].Size, wav.Files[0].Extent))
	assert.Equal(t, scan, master[*catalog.MediaObject](t, c, pages).Files[0].SHA256)

	tape := master[*catalog.Container](t, c, "IU/Container/1")
	assert.False(t, tape.Published())
	assert.Equal(t, "withdrawn tape", tape.DisplayTitle.Filing())

	catalogued := master[*catalog.Container](t, c, "Kept/Container/3")
	assert.Equal(t, []string{"(Example)1001"}, catalogued.OtherSystemIDs)
	assert.Equal(t, []catalog.Candidate{{Title: "Adagio", Source: "MARC 505"}, {Title: "Largo", Source: "MARC 505"}}, catalogued.Candidates)
}
