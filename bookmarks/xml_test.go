package bookmarks_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/v2x"
)

// lesson has unknown XML wherever it can stand.
const lesson = `<!-- spring --><Export xmlns:s="urn:school" s:term="2">
  <Annotation>From Ana</Annotation>
  <Folder name="Week 1" colour="red">
    <s:Due on="Monday"/>
    <!-- first -->
    <Bookmark name="Coda" type="Player" s:stars="3">
      <Url>http://music.example/access/type=player&
        container_id=A/Container/1</Url>
      <Annotation lang="en">So <b>very</b> soft</Annotation>
      <FullName>
        Für Elise;
        Coda
      </FullName>
      <ContainerRef offset=" 1500 " endOffset="2500" disc="2"> A/Container/1 </ContainerRef>
      <WorkRef>A/Work/9</WorkRef>
      <Annotation>a second note</Annotation>
    </Bookmark>
    <s:Optional><Bookmark type="opus"><Name>Trio</Name>
      <InstantiationRef offset="20">A/Instantiation/2</InstantiationRef>
      <InstantiationRef role="score">A/Instantiation/3</InstantiationRef>
      <WorkRef startNode="5" endNode="6">A/Work/4</WorkRef>
    </Bookmark></s:Optional>
  </Folder>
  <Bookmark name="Link"><Url>reprise:type=viewer&amp;container_id=A/Container/5&amp;start_offset=3</Url></Bookmark>
  <Bookmark name="Bad" type="player"><ContainerRef offset="1:30">A/Container/1</ContainerRef></Bookmark>
  <Bookmark name="Film" type="video"><VideoRef>7</VideoRef></Bookmark>
</Export>`

func readXML(t require.TestingT, text string) *bookmarks.Tree {
	tree, _, err := bookmarks.ReadXML(strings.NewReader(text))
	require.NoError(t, err, text)
	return tree
}

func asXML(t require.TestingT, tree *bookmarks.Tree) string {
	var file bytes.Buffer
	require.NoError(t, bookmarks.WriteXML(&file, tree))
	return file.String()
}

func throughXML(t require.TestingT, tree *bookmarks.Tree) *bookmarks.Tree {
	return readXML(t, asXML(t, tree))
}

func requireSame(t require.TestingT, want, got *bookmarks.Tree) {
	require.Equal(t, bookmarktest.Content(want.Root()), bookmarktest.Content(got.Root()))
}

func TestReadXML(t *testing.T) {
	tree, warnings, err := bookmarks.ReadXML(strings.NewReader(lesson))
	require.NoError(t, err)
	assert.Equal(t, "Week 1( Coda Trio ) Link Bad Film", bookmarktest.Outline(tree))
	assert.Equal(t, "From Ana", tree.Root().Annotation)
	named := func(name string) *bookmarks.Node { return tree.Search(name)[0] }
	assert.Equal(t, "So very soft", named("Coda").Annotation)
	assert.Equal(t, &bookmarks.Bookmark{
		FullName: "Für Elise; Coda", URL: "http://music.example/access/type=player&container_id=A/Container/1",
		Command: v2x.Player{Container: v2x.ContainerRef{ID: "A/Container/1", Offset: 1500, EndOffset: 2500}},
	}, named("Coda").Bookmark)
	assert.Equal(t, []v2x.ID{"A/Instantiation/2", "A/Instantiation/3", "A/Work/4"}, named("Trio").Bookmark.Records())
	assert.Equal(t, v2x.Viewer{Container: v2x.ContainerRef{ID: "A/Container/5", Offset: 3}}, named("Link").Bookmark.Command)
	assert.Equal(t, &bookmarks.Bookmark{Type: "video"}, named("Film").Bookmark)
	require.Len(t, warnings, 2)
	assert.Contains(t, warnings[0], `“Bad” is kept, but cannot be opened: line 25: offset="1:30"`)
}

func TestUnknownXMLSurvivesEditsAndHTML(t *testing.T) {
	tree := readXML(t, lesson)
	requireSame(t, tree, throughXML(t, tree))
	written := asXML(t, throughHTML(t, tree))
	for _, kept := range []string{
		"<!-- spring -->", `s:term="2"`, `colour="red"`, `<s:Due on="Monday"/>`, "<!-- first -->", "So <b>very</b> soft", `disc="2"`,
		"<WorkRef>A/Work/9</WorkRef>", "a second note", "<s:Optional/>", `role="score">A/Instantiation/3`, `offset="1:30"`, "<VideoRef>7",
	} {
		assert.Contains(t, written, kept)
	}

	coda := tree.Search("coda")[0]
	alone, err := bookmarks.NewTree().Insert("", "", coda)
	require.NoError(t, err)
	alone, err = alone.Annotate(coda.ID, "Loud")
	require.NoError(t, err)
	assert.Contains(t, asXML(t, alone), `s:stars="3" xmlns:s="urn:school"`)
	assert.Contains(t, asXML(t, alone), `<Annotation lang="en">Loud</Annotation>`)
}

func TestBookmarksNeedNoRoot(t *testing.T) {
	assert.Equal(t, "a F( )", bookmarktest.Outline(readXML(t, `<bookmark NAME="a"/><Folder name="F"/>`)))
	assert.Equal(t, "F( a )", bookmarktest.Outline(readXML(t, `<Folder name="F"><Bookmark name="a"/></Folder>`)))
}

func TestXMLRefusals(t *testing.T) {
	for want, text := range map[string]string{
		"not a bookmark file: its root element <V2X>": "<V2X><Search/></V2X>",
		"line 2: the file is cut short":               "<BookmarkTree>\n<Folder>",
		"limit of 200":                                strings.Repeat("<Folder>", 199) + strings.Repeat("</Folder>", 199),
	} {
		_, _, err := bookmarks.ReadXML(strings.NewReader(text))
		assert.ErrorContains(t, err, want)
	}
}

func TestFilesGiveBackEveryField(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := bookmarktest.Trees().Draw(t, "tree")
		requireSame(t, tree, throughXML(t, tree))
		requireSame(t, tree, throughHTML(t, tree))
	})
	deepest, err := bookmarks.NewTree().Insert("", "", nested(bookmarks.MaxDepth))
	require.NoError(t, err)
	requireSame(t, deepest, throughXML(t, throughHTML(t, deepest)))
}

func FuzzReadXML(f *testing.F) {
	f.Add(lesson)
	f.Add(`<Folder name="F">x<Bookmark type="opus"><Url a="b"/><WorkRef>A/Work/1<i/></WorkRef><Url/></Bookmark></Folder>`)
	f.Fuzz(func(t *testing.T, text string) {
		if tree, _, err := bookmarks.ReadXML(strings.NewReader(text)); err == nil {
			require.Equal(t, asXML(t, tree), asXML(t, throughXML(t, tree)))
		}
	})
}
