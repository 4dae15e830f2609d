package catalog

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func disc(id ID, change func(*Container)) *Container {
	c := &Container{Header: Header{ID: id}, DisplayTitle: Title{Text: "Songs"}, Documents: []DocumentInfo{{Type: Sound}}}
	change(c)
	Tidy(c, nil)
	Complete(c)
	return c
}

func said(c *Container, severity Severity) (all []string) {
	for _, problem := range Check(c, nil).Of(severity) {
		all = append(all, problem.String())
	}
	return all
}

func TestARightsActionHasExactDaysAndARestrictionAnEnd(t *testing.T) {
	for action, want := range map[RightsAction][]string{
		{Kind: "permission", Type: "Replicate"}:                                    nil,
		{Kind: Restriction, Type: Display, Begin: "2028-02-29", End: "2028-02-29"}: nil,
		{Kind: Restriction, Type: Display}:                                         {"Rights actions 1, last day: is required for a restriction"},
		{Kind: Restriction, Type: Display, End: "2027"}:                            {"Rights actions 1, last day: “2027” is not an exact day, like 2027-05-31"},
		{Kind: Restriction, Type: Display, End: "2027-02-29"}:                      {"Rights actions 1, last day: “2027-02-29” is not an exact day, like 2027-05-31"},
		{Kind: Permission, Type: Display, Begin: "ca. 2027-01-01"}:                 {"Rights actions 1, first day: “ca. 2027-01-01” is not an exact day, like 2027-05-31"},
		{Kind: Permission, Type: Display, Begin: "2027-01-02", End: "2027-01-01"}:  {"Rights actions 1, last day: is before the first day"},
		{Kind: Permission, Type: "sell"}:                                           {"Rights actions 1, action: “sell” is not one of: display, replicate, migrate, modify"},
		{Type: Display, End: "2027-01-01"}:                                         {"Rights actions 1: is required"},
	} {
		assert.Equal(t, want, said(disc("T/Container/1", func(c *Container) { c.Actions = []RightsAction{action} }), Fault), "%+v", action)
	}
}

func TestRightsThatDoNothingOrDisagreeWarn(t *testing.T) {
	c := disc("T/Container/1", func(c *Container) {
		c.PublicDomain, c.HeldBy, c.Jurisdiction = KnownPublicDomain, FirstParty, "Indiana"
		c.Statutes = []Statute{{Citation: "FERPA", Jurisdiction: "us-in"}}
	})
	assert.Equal(t, "US-IN", c.Statutes[0].Jurisdiction)
	assert.Equal(t, []string{
		"Jurisdiction: a jurisdiction is an ISO 3166 code, such as US, GB or US-IN",
		"Copyright held by: nobody holds the copyright of what is in the public domain",
		"Statutes: permits and restricts nothing until a rights action has the basis “Statute”",
	}, said(c, Warning))
}

func TestTheNoticeFollowsTheDeclarationsAndTheDay(t *testing.T) {
	c := disc("T/Container/1", func(*Container) {})
	assert.Equal(t, CopyrightUnknown, c.CopyrightStatus())
	assert.Empty(t, c.Notice("2027-01-01"))

	c.Copyrights, c.PurposeNote = []Copyright{{Owner: "Harmonia", Date: "1998"}}, "For study\nonly"
	c.Actions = []RightsAction{{Kind: Restriction, Type: Display, End: "2027-05-31"}, {Kind: Permission, Type: Replicate}}
	assert.Equal(t, UnderThirdParty, c.CopyrightStatus())
	assert.Equal(t, "Under embargo through 31 May 2027 · © 1998 Harmonia · For study only", c.Notice("2027-05-31"))
	assert.Equal(t, "© 1998 Harmonia · For study only", c.Notice("2027-06-01"))
	c.HeldBy = FirstParty
	assert.Equal(t, UnderFirstParty, c.CopyrightStatus())
	c.PublicDomain = KnownPublicDomain
	assert.Equal(t, "Public domain · For study only", c.Notice("2027-06-01"))
}

func TestMergingKeepsRestrictionsAndSpreadsNoPermission(t *testing.T) {
	embargo, later := RightsAction{Kind: Restriction, Type: Display, End: "2027-05-31"}, RightsAction{Kind: Restriction, Type: Display, End: "2030-01-01"}
	copying := RightsAction{Kind: Permission, Type: Replicate}
	kept := disc("T/Container/1", func(c *Container) { c.Actions, c.Licences = []RightsAction{embargo}, []Licence{{Note: "Purchase"}} })
	duplicate := disc("T/Container/2", func(c *Container) { c.Actions, c.Licences = []RightsAction{later, copying}, []Licence{{Note: "Gift"}} })
	merged, err := Merge(kept, duplicate, nil)
	require.NoError(t, err)
	assert.Equal(t, Rights{Actions: []RightsAction{embargo, later, copying}, Licences: []Licence{{Note: "Purchase"}, {Note: "Gift"}}}, merged.(*Container).Rights)

	kept.MediaObjects = []ID{"T/MediaObject/1"}
	merged, err = Merge(kept, duplicate, nil)
	require.NoError(t, err)
	assert.Equal(t, []RightsAction{embargo, later}, merged.(*Container).Actions)
	assert.Equal(t, []Note{{"Permission, in the merged T/Container/2: Copying permitted", AdministrativeNote}}, merged.Head().Notes)
}

func TestCoordinatesAreChecked(t *testing.T) {
	for place, want := range map[Cartographic]string{
		{Coordinates: "39.17, -86.52"}:                                        "",
		{Coordinates: "39.17° −86.52°"}:                                       "",
		{Coordinates: "-90,180,240.5"}:                                        "",
		{Coordinates: "1,2 3,4", Shape: Line}:                                 "",
		{Coordinates: "1, 2; 3, 4; 5, 6;", Shape: Polygon}:                    "",
		{Coordinates: "91, 0"}:                                                "the latitude 91 is not",
		{Coordinates: "0, -180.5"}:                                            "the longitude -180.5 is not",
		{Coordinates: "NaN, 0"}:                                               "decimal degrees",
		{Coordinates: "39.17"}:                                                "decimal degrees",
		{Coordinates: "39,17; -86,52"}:                                        "a point has one pair",
		{Coordinates: "1, 2", Shape: Line}:                                    "a line needs two",
		{Coordinates: "1, 2; 3, 4", Shape: Polygon, ReferenceSystem: "wgs84"}: "a polygon needs three",
	} {
		faults := said(disc("T/Container/1", func(c *Container) { c.Cartographics = []Cartographic{place} }), Fault)
		if want == "" {
			assert.Empty(t, faults, place.Coordinates)
		} else if assert.Len(t, faults, 1, place.Coordinates) {
			assert.Contains(t, faults[0], want)
		}
	}
}

func TestEveryFileOfAnOldRecordHasAUse(t *testing.T) {
	var old Records
	require.NoError(t, json.Unmarshal([]byte(`{"containers":[{"cover":{"sha256":"c"}}],"media_objects":[{"files":[{"name":"a"},{"name":"b","original":{"format":"Opus"}}]}]}`), &old))
	written, err := json.Marshal(old)
	require.NoError(t, err)
	assert.Regexp(t, `"name":"a"[^}]*"use":"source"}.*"Opus"[^}]*"use":"source"},"use":"service"}.*"cover":[^}]*"use":"thumbnail"`, string(written))
}
