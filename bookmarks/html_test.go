package bookmarks_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/net/html"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
)

// reexport is in the form in which browsers export what they imported from a handout.
const reexport = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<TITLE>Bookmarks</TITLE>
<H1>Bookmarks Menu</H1>
<DL><p>
    <DT><H3 ADD_DATE="1" PERSONAL_TOOLBAR_FOLDER="true">Bookmarks bar</H3>
    <DL><p>
        <DT><H3>News</H3>
        <DL><p>
            <DT><A HREF="https://news.example/">Headlines</A>
            <DD>Not music
        </DL><p>
        <DT><H3 ADD_DATE="1">F</H3>
        <DL><p>
            <DT><A HREF="http://music.example/access/type=player&container_id=A/Container/2&copy=1" ADD_DATE="1">Q&amp;A</A>
            <DD>Two
lines
            <HR><DT><A HREF="reprise://access/type=player&container_id=School/Container/1&start_offset=1500">a</A>
        </DL><p>
    </DL><p>
</DL>`

func asHTML(t require.TestingT, tree *bookmarks.Tree) string {
	var page bytes.Buffer
	require.NoError(t, bookmarks.WriteHTML(&page, tree, "https://music.example"))
	return page.String()
}

func readHTML(t require.TestingT, page string) *bookmarks.Tree {
	tree, _, err := bookmarks.ReadHTML(strings.NewReader(page))
	require.NoError(t, err)
	return tree
}

func throughHTML(t require.TestingT, tree *bookmarks.Tree) *bookmarks.Tree {
	return readHTML(t, asHTML(t, tree))
}

func TestABrowsersExport(t *testing.T) {
	tree, warnings, err := bookmarks.ReadHTML(strings.NewReader(reexport))
	require.NoError(t, err)
	assert.Equal(t, "F( Q&A a )", bookmarktest.Outline(tree))
	assert.Equal(t, "Two\nlines", tree.Search("two")[0].Annotation)
	assert.Equal(t, []string{"left out 1 link to pages outside Reprise"}, warnings)

	merged, _, err := bookmarktest.Tree("F( a )").Import("", tree)
	require.NoError(t, err)
	assert.Equal(t, "F( a Q&A )", bookmarktest.Outline(merged))
}

func TestAHandoutHasOnlySafeLinksAndNoUsersMarkup(t *testing.T) {
	const markup = `"></TITLE><script>alert(1)</script>`
	folder := bookmarks.NewFolder(markup)
	for _, url := range []string{"javascript:alert(1)", " JavaScript://x/%0Aalert(1)", "data:text/html,x", "file://host/share", "//host/", markup, "https://notes.example/"} {
		folder.Children = append(folder.Children, &bookmarks.Node{Name: markup, Annotation: markup, Bookmark: &bookmarks.Bookmark{URL: url, FullName: markup, Type: markup}})
	}
	opens := bookmarktest.Mark("a")
	opens.Bookmark.URL, folder.Children = "javascript:alert(1)", append(folder.Children, opens)
	tree, err := bookmarks.NewTree().Insert("", "", folder)
	require.NoError(t, err)

	page, err := html.Parse(strings.NewReader(asHTML(t, tree)))
	require.NoError(t, err)
	var links []string
	for n := range page.Descendants() {
		assert.NotEqual(t, "script", n.Data)
		for _, attr := range n.Attr {
			if attr.Key == "href" {
				links = append(links, attr.Val)
			}
		}
	}
	assert.Equal(t, []string{"https://notes.example/", "https://music.example/access/type=player&container_id=School/Container/1&start_offset=1500"}, links)
}

func TestAnEditedHandoutGivesWhatItShows(t *testing.T) {
	tree, err := bookmarktest.Tree("a").Annotate("a", "old  note")
	require.NoError(t, err)
	edited := readHTML(t, strings.Replace(asHTML(t, tree), ">old note<", `>new <a href="x">note</a><`, 1))
	assert.Equal(t, "new note", edited.Root().Children[0].Annotation)
}

func TestHTMLRefusals(t *testing.T) {
	for want, page := range map[string]string{
		"not a bookmark file":           "<html><p>Hello",
		"line 2: the file is cut short": "<DL>\n<DT><H3>F</H3>",
		"line 1: the XML kept":          `<DL><DT><H3 DATA-XML="&lt;/Folder&gt;">F</H3></DL>`,
		"limit of 200":                  strings.Repeat("<DL>", 201),
	} {
		_, _, err := bookmarks.ReadHTML(strings.NewReader(page))
		assert.ErrorContains(t, err, want)
	}
}

func FuzzReadHTML(f *testing.F) {
	f.Add(reexport)
	f.Add(`<H1 DATA-XML="<a b='c'/>"></H1><DD>n<DL><DT><A DATA-URL="" DATA-TYPE="x" DATA-TEXT=" a">a</A><CITE>b</CITE><DD><SPAN>c<BR>d</SPAN></DL>`)
	f.Fuzz(func(t *testing.T, page string) {
		if tree, _, err := bookmarks.ReadHTML(strings.NewReader(page)); err == nil {
			once := throughHTML(t, tree)
			requireSame(t, once, throughHTML(t, once))
			require.Equal(t, bookmarktest.Outline(once), bookmarktest.Outline(throughXML(t, once)))
		}
	})
}
