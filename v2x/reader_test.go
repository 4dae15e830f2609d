package v2x_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/fixture"
	"reprise/v2x"
)

const lesson = `<?xml version="1.0" encoding="UTF-8"?>
<V2X version="2.0">
  <Player>
    <FullName>Für Elise</FullName>
    <ContainerRef offset=" 1500 " endOffset="2500">
      School/Container/1
    </ContainerRef>
    <Url>http://example.org/access/type=player&container_id=1</Url>
  </Player>
  <viewer><containerref>School/Container/2</containerref></viewer>
  <Opus>
    <InstantiationRef offset="20">School/Instantiation/3</InstantiationRef>
    <WorkRef startNode="5" endNode="6">School/Work/4</WorkRef>
  </Opus>
</V2X>`

func TestReadsHoweverItWasSaved(t *testing.T) {
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, err := unicode.UTF16(order, mark).NewEncoder().String(lesson)
		require.NoError(t, err)
		return text
	}
	for name, text := range map[string]string{
		"UTF-8": lesson, "BOM": "\uFEFF" + lesson, "CRLF": strings.ReplaceAll(lesson, "\n", "\r\n"), "blank lines first": "\n\n" + lesson,
		"UTF-16LE": utf16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE unmarked": utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252": strings.ReplaceAll(lesson, "ü", "\xfc"),
	} {
		file, err := v2x.Read(strings.NewReader(text))
		require.NoError(t, err, name)
		assert.Equal(t, &v2x.File{Commands: []v2x.Command{
			v2x.Player{Container: v2x.ContainerRef{ID: "School/Container/1", Offset: 1500, EndOffset: 2500}},
			v2x.Viewer{Container: v2x.ContainerRef{ID: "School/Container/2"}},
			v2x.Opus{
				Instantiations: []v2x.InstantiationRef{{ID: "School/Instantiation/3", Offset: 20}},
				Work:           v2x.WorkRef{ID: "School/Work/4", StartNode: 5, EndNode: 6},
			},
		}}, file, name)
	}
}

func TestABadCommandLeavesTheOthers(t *testing.T) {
	file, err := v2x.Read(strings.NewReader(`<V2X>
		<Player><ContainerRef offset="1:30">A/Container/1</ContainerRef></Player>
		<Viewer><ContainerRef>A/Work/1</ContainerRef></Viewer>
		<Opus/>
		<Dance/>
		<Search/></V2X>`))
	require.NoError(t, err)
	assert.Equal(t, []v2x.Command{v2x.Search{}}, file.Commands)
	require.Len(t, file.Problems, 4)
	for i, want := range []string{`line 2: offset="1:30"`, `line 3: <ContainerRef> holds "A/Work/1"`, "line 4: <Opus> has neither", "line 5: <Dance>"} {
		assert.ErrorContains(t, file.Problems[i], want)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for want, text := range map[string]string{
		"it is empty":                   "",
		"its root element is <html>":    "<html/>",
		"line 2: the file is cut short": "<V2X>\n<Player>",
		"limit of 50 windows":           "<V2X>" + strings.Repeat("<Search/>", 51) + "</V2X>",
		"limit of 200":                  strings.Repeat("<V2X>", 201),
		"limit of 32 MB":                strings.Repeat(" ", 32<<20+1),
		"after the end":                 "<V2X/><V2X/>",
		`"klingon" is not known`:        "<?xml version='1.0' encoding='klingon'?><V2X>\xfc</V2X>",
	} {
		_, err := v2x.Read(strings.NewReader(text))
		assert.ErrorContains(t, err, want)
	}
}

func TestVersion1(t *testing.T) {
	file, err := v2x.Read(strings.NewReader(`<v2x version="1.0"><player><container_id offset="9">A/Container/1</container_id></player></v2x>`))
	require.NoError(t, err)
	assert.Equal(t, []v2x.Command{v2x.Player{Container: v2x.ContainerRef{ID: "A/Container/1", Offset: 9}}}, file.Commands)
}

func TestTheSpecificationsExample(t *testing.T) {
	file, err := v2x.ReadFile(fixture.Shared(t, "samples/windows.v2x"))
	require.NoError(t, err)
	require.Len(t, file.Commands, 3)
	assert.Equal(t, v2x.Player{Container: v2x.ContainerRef{ID: "IU/Container/6", Offset: 1831001}}, file.Commands[0])
	assert.Equal(t, v2x.WorkRef{ID: "IU/Work/2001", StartNode: 3, EndNode: 4}, file.Commands[2].(v2x.Opus).Work)
}

func FuzzRead(f *testing.F) {
	f.Add(lesson)
	f.Fuzz(func(t *testing.T, text string) {
		if file, err := v2x.Read(strings.NewReader(text)); err == nil {
			assert.LessOrEqual(t, len(file.Commands), 50)
		}
	})
}
