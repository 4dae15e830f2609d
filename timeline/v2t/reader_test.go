package v2t_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

const minuet = `<?xml version="1.0"?>
<!-- for Tuesday -->
<Timeline xmlns:s="urn:school" s:course="T151" title="Minuet &amp; trio" description="Two parts" mediaContent=" A/Container/4 "
  mediaOffset="500" mediaLength=" 9000 " bgColor="250, 250, 240" bubbleHeight="55" bubbleType="1" editable="true" visibleTimes="TRUE">
  <s:Rubric points="10">Find the <s:em>cadences</s:em>&nbsp;<![CDATA[<here>]]></s:Rubric>
  <Timepoints unit="ms">
    <Timepoint offset="0"/>
    <Timepoint offset="4000" label="HC" overlap="1" sure="no"><Annotation by="me">half<Stamp/></Annotation></Timepoint>
    <Gap/>
    <Timepoint offset="9000"/>
  </Timepoints>
  <Bubble level="7" label="all" color="1,2,3"><Annotation>the root</Annotation>
    <Bubble level="3" label="A" levelSetByUser="true" color="255,200,100" xmlns:g="urn:group" time="0:00.0">
      <!-- first phrase -->
      <Bubble level="1" label="a" color="9,8,7" g:weight="2" s:label="other"><Annotation>&lt;span>&lt;b>open</Annotation></Bubble>
      <s:Bubble/>
      <Bubble level="1" label="b"><Annotation>so <i>soft</i></Annotation><Annotation>second</Annotation></Bubble>
    </Bubble>
  </Bubble>
  <Markers kind="cues"><Marker offset="8000" label="end"/><Marker offset="100" label="start"/></Markers>
  <Annotation>Exported</Annotation>
</Timeline>`

func read(t require.TestingT, text string) (*timeline.Timeline, []string) {
	got, warnings, err := v2t.Read(strings.NewReader(text))
	require.NoError(t, err, text)
	require.NoError(t, got.Validate())
	return got, warnings
}

func outline(t *timeline.Timeline) string {
	var parts []string
	for _, b := range t.Bubbles {
		parts = append(parts, fmt.Sprintf("%s%d:%d-%d", b.Label, b.Level, b.Start, b.End))
	}
	return strings.Join(parts, " ")
}

func TestRead(t *testing.T) {
	got, warnings := read(t, minuet)
	assert.Empty(t, warnings)
	assert.Equal(t, timeline.Properties{
		Title: "Minuet & trio", Description: "Two parts", Note: "Exported", Media: timeline.Media{Content: "A/Container/4", Offset: 500},
		Shape: timeline.Square, BubbleHeight: 55, Background: timeline.Color{R: 250, G: 250, B: 240}, Editable: true, ShowTimes: true, Extra: got.Extra,
	}, got.Properties)
	assert.Equal(t, "A3:0-9000 a1:0-4000 b1:4000-9000", outline(got))
	assert.True(t, got.Bubbles[0].Raised)
	assert.False(t, got.Bubbles[0].OwnColor, "it has its level's colour")
	assert.Equal(t, timeline.Color{R: 9, G: 8, B: 7}, got.Fill(got.Bubbles[1]))
	assert.EqualValues(t, "<span><b>open", got.Bubbles[1].Note)
	assert.EqualValues(t, "so <i>soft</i>", got.Bubbles[2].Note)
	assert.Equal(t, timeline.Point{Offset: 4000, Label: "HC", Note: "half", Overlap: true, Extra: got.Timepoints[1].Extra}, got.Timepoints[1])
	assert.Equal(t, []timeline.Point{{Offset: 100, Label: "start"}, {Offset: 8000, Label: "end"}}, got.Markers)
}

func TestMending(t *testing.T) {
	const two = `<Bubble level="2"><Bubble level="1" label="a"/><Bubble level="1" label="b"/></Bubble>`
	for _, c := range []struct{ offsets, rest, want, warning string }{
		{"0 100 300 900", two, "a1:0-100 b1:100-300 1:300-900", "more timepoints than"},
		{"0 900", two, "a1:0-450 b1:450-900", "too few timepoints"},
		{"", two, "a1:0-450 b1:450-900", "too few timepoints"},
		{"0 100", two, "a1:0-100 b1:100-900", "no timepoint at the end"},
		{"100 900", two, "a1:0-100 b1:100-900", "no timepoint at the start"},
		{"50 100 900", two, "1:0-50 a1:50-100 b1:100-900", "no timepoint at the start"},
		{"-5 100 900", two, "a1:0-100 b1:100-900", "before the start"},
		{"0 100 897", two, "a1:0-100 b1:100-900", "moved by 3 ms"},
		{"0 100 950", two, "a1:0-100 b1:100-950", "mediaLength was less"},
		{"900 0 100", two, "a1:0-100 b1:100-900", "out of order"},
		{"0 100 100 900", two, "a1:0-100 b1:100-900", "repeated another"},
		{"0 900 900", two, "a1:0-899 b1:899-900", "shared a time"},
		{"0 900", "", "1:0-900", "unlabelled"},
		{"0 100 900", `<Bubble level="1"/><Bubble level="1"/>`, "1:0-100 1:100-900", "no root"},
		{"0 900", `<Bubble><Bubble level="2" label="A"><Bubble level="2"/></Bubble></Bubble>`, "A3:0-900 2:0-900", "level of 1 of"},
		{"0 100 900", two + `<Markers><Marker offset="901"/></Markers>`, "a1:0-100 b1:100-900", "outside"},
	} {
		var points strings.Builder
		for offset := range strings.FieldsSeq(c.offsets) {
			points.WriteString(`<Timepoint offset="` + offset + `"/>`)
		}
		got, warnings := read(t, `<Timeline mediaLength="900"><Timepoints>`+points.String()+"</Timepoints>"+c.rest+"</Timeline>")
		assert.Equal(t, c.want, outline(got), c)
		assert.Contains(t, strings.Join(warnings, "\n"), c.warning, c)
	}
}

func TestRefusalsNameTheLineAndCause(t *testing.T) {
	for want, change := range map[string][2]string{
		`line 8: offset="0:04" in <Timepoint> is not a whole number`: {`"4000"`, `"0:04"`},
		`line 7: <Timepoint> has no offset`:                          {`offset="0"`, ""},
		`line 15: "9,8" in <Bubble> is not a colour`:                 {"9,8,7", "9,8"},
		`line 3: editable="maybe"`:                                   {`editable="true"`, `editable="maybe"`},
		`line 11: <Timepoints> from line 6 is closed by </Points>`:   {"</Timepoints>", "</Points>"},
		`line 17: <Bubble> has label twice`:                          {`label="b"`, `label="b" label="c"`},
		`line 21: <Timeline> has a second <Markers>`:                 {"<Annotation>Exported", "<Markers/><Annotation>"},
		`line 22: the file is cut short`:                             {"</Timeline>", ""},
	} {
		_, _, err := v2t.Read(strings.NewReader(strings.Replace(minuet, change[0], change[1], 1)))
		assert.ErrorContains(t, err, want)
	}
	_, _, err := v2t.Read(strings.NewReader(`<Timeline><Bubble><Bubble xmlns:a="` + strings.Repeat("a", 1<<20) + `">` +
		strings.Repeat(`<Bubble a:b=""/>`, 40) + "</Bubble></Bubble></Timeline>"))
	assert.ErrorContains(t, err, "limit of 32 MB")
	_, _, err = v2t.Read(strings.NewReader("<html/>"))
	assert.ErrorIs(t, err, v2t.ErrNotTimeline)
}

func TestTheSpecificationsSample(t *testing.T) {
	got, warnings := read(t, string(fixture.Read(t, fixture.Shared(t, "samples/timeline.v2t"))))
	assert.Equal(t, "hello1:0-10233 1:10233-33949 2:33949-49000 1:33949-44000 1:44000-49000 1:49000-119000", outline(got))
	assert.Contains(t, strings.Join(warnings, "\n"), "more timepoints than")
}

func FuzzRead(f *testing.F) {
	f.Add(minuet)
	f.Add(`<Timeline mediaLength="3"><Bubble><Bubble/><Bubble/></Bubble><Timepoints><Timepoint offset="2"/><Timepoint offset="2"/></Timepoints></Timeline>`)
	f.Fuzz(func(t *testing.T, text string) {
		if got, _, err := v2t.Read(strings.NewReader(text)); err == nil {
			require.NoError(t, got.Validate())
			requireRoundTrip(t, got)
		}
	})
}

func TestLevelsWithoutAColourGetTheUsualOnes(t *testing.T) {
	got, warnings := read(t, `<Timeline mediaLength="900"><Timepoints><Timepoint offset="0"/><Timepoint offset="900"/></Timepoints>`+
		`<Bubble level="2"><Bubble level="1"/></Bubble><LevelColors><LevelColor>1,2,3</LevelColor></LevelColors></Timeline>`)
	assert.Empty(t, warnings)
	assert.Equal(t, append([]timeline.Color{{R: 1, G: 2, B: 3}}, timeline.ClassicScheme().Colors[1:]...), got.LevelColors)
}
