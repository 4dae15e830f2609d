package crash

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// writer makes one kind of change, over and over, and remembers which were acknowledged.
type writer interface {
	write(context.Context, *client.Client) error
	// check requires all that was acknowledged, and all or none of a change that was not.
	check(*server, *holdings)
}

func allWriters() []writer {
	return []writer{&albums{}, &editor{}, &catalogues{}, &catalogues{marc: true}, &bookmarker{}, &annotator{}}
}

// everywhere is in every heading, beside a word that names the change that made it.
const everywhere = "Crashproof"

var wordPattern = regexp.MustCompile(`zq[a-z]+`)

// word spells its number in letters, since a search takes digits for a word of their own.
func word(kind string, number int) string {
	return "zq" + kind + strings.Map(func(digit rune) rune { return 'b' + digit - '0' }, fmt.Sprintf("%06d", number))
}

// tally numbers a writer's changes.
type tally struct {
	// saved were acknowledged, or found after a failure.
	saved int
	// doubtful is set if the next was sent, and not acknowledged.
	doubtful bool
}

func (t *tally) note(err error) error {
	if t.doubtful = err != nil; err == nil {
		t.saved++
	}
	return err
}

// settle is given how many changes the server has.
func (t *tally) settle(s *server, what string, found int) {
	if t.doubtful && found == t.saved+1 {
		t.saved++
	}
	t.doubtful = false
	require.Equal(s.t, t.saved, found, what)
}

// settleRecords is settle for changes that each add so many records of a type.
func (t *tally) settleRecords(s *server, h *holdings, kind string, of catalog.Type, each int) {
	found := 0
	for ; len(h.words[word(kind, found)]) > 0; found++ {
		require.Len(s.t, h.words[word(kind, found)], each, word(kind, found))
	}
	t.settle(s, kind, found)
	require.Empty(s.t, s.search(api.Query{Type: of, Keyword: word(kind, found)}))
	if found > 0 {
		require.Len(s.t, s.search(api.Query{Type: of, Keyword: word(kind, found-1)}), each)
	}
}

// editor renames two contributors in one save.
type editor struct {
	tally
	pair []catalog.Record
}

func contributorsXML(kind string, number int, names ...string) string {
	var records strings.Builder
	for i, name := range names {
		fmt.Fprintf(&records, `<Contributor id="%s/Contributor/%d"><UniformName>%s %s, %s</UniformName></Contributor>`,
			kind, number*len(names)+i+1, everywhere, word(kind, number), name)
	}
	return "<CatalogueRecords>" + records.String() + "</CatalogueRecords>"
}

func (e *editor) write(ctx context.Context, c *client.Client) error {
	if e.pair == nil {
		err := c.ImportCatalogue(ctx, strings.NewReader(contributorsXML("edit", 0, "Ann", "Bo")), func(api.CatalogueReport) {})
		for i := 1; i <= 2 && err == nil; i++ {
			var master *api.Master
			if master, err = c.Master(ctx, catalog.NewID("edit", catalog.TypeContributor, int64(i))); err == nil {
				e.pair = append(e.pair, master.Records.Contributors[0])
			}
		}
		return e.note(err)
	}
	for _, record := range e.pair {
		name := &record.(*catalog.Contributor).UniformName.Text
		*name = wordPattern.ReplaceAllString(*name, word("edit", e.saved))
	}
	saved, err := c.Save(ctx, e.pair...)
	if err == nil {
		e.pair = saved.Records.All()
	}
	return e.note(err)
}

func (e *editor) check(s *server, h *holdings) {
	found := 0
	if first := catalog.Find(h.Contributors, "edit/Contributor/1"); first != nil {
		found = first.Revision
	}
	e.settle(s, "edits", found)
	if e.pair = h.words[word("edit", found-1)]; found > 0 {
		require.Len(s.t, e.pair, 2)
		require.Len(s.t, s.search(api.Query{Type: catalog.TypeContributor, Keyword: word("edit", found-1)}), 2)
	}
	if found > 1 {
		require.Empty(s.t, s.search(api.Query{Type: catalog.TypeContributor, Keyword: word("edit", found-2)}))
	}
}

// catalogues imports files of record XML, or of MARC that fit in one batch.
type catalogues struct {
	tally
	marc bool
}

func (f *catalogues) write(ctx context.Context, c *client.Client) error {
	file := contributorsXML("xml", f.saved, "Ann", "Bo", "Cy")
	if f.marc {
		file = `<collection xmlns="http://www.loc.gov/MARC21/slim">`
		for i, title := range []string{"Sonatas", "Waltzes"} {
			file += fmt.Sprintf(`<record><leader>00000njm a2200000 a 4500</leader><controlfield tag="001">%d</controlfield>
				<datafield tag="245" ind1="0" ind2="0"><subfield code="a">%s %s %s</subfield></datafield></record>`,
				2*f.saved+i+1, everywhere, word("marc", f.saved), title)
		}
		file += "</collection>"
	}
	reported := false
	err := c.ImportCatalogue(ctx, strings.NewReader(file), func(report api.CatalogueReport) { reported = reported || report.Tally.Added > 0 })
	if reported { // a report is an acknowledgement, even if the answer then breaks off
		_ = f.note(nil)
		return err
	}
	return f.note(err)
}

func (f *catalogues) check(s *server, h *holdings) {
	if f.marc {
		f.settleRecords(s, h, "marc", catalog.TypeContainer, 2)
	} else {
		f.settleRecords(s, h, "xml", catalog.TypeContributor, 3)
	}
}

// bookmarker adds a folder to its tree.
type bookmarker struct {
	tally
	revision client.ETag
}

func bookmarkFolders(count int) string {
	folders := make([]string, count)
	for i := range folders {
		folders[i] = fmt.Sprintf(`{"id":"f%d","name":"Week %d"}`, i, i)
	}
	return `{"children":[` + strings.Join(folders, ",") + `]}`
}

func (b *bookmarker) write(ctx context.Context, c *client.Client) error {
	tree, err := api.DecodeBookmarks([]byte(bookmarkFolders(b.saved + 1)))
	if err == nil {
		b.revision, err = c.SaveBookmarks(ctx, cataloguer, tree, b.revision)
	}
	return b.note(err)
}

func (b *bookmarker) check(s *server, _ *holdings) {
	tree, revision, err := s.Bookmarks(s.t.Context(), cataloguer, "")
	require.NoError(s.t, err)
	b.settle(s, "bookmarks", len(tree.Root().Children))
	if b.revision = revision; b.saved > 0 {
		require.JSONEq(s.t, bookmarkFolders(b.saved), string(api.EncodeBookmarks(tree)))
	}
}

// annotator draws two marks at a time.
type annotator struct{ tally }

var scan = catalog.Digest(strings.Repeat("5c", 32))

func mark(number int) annotation.Mark {
	return annotation.Mark{
		Key:  annotation.Key{ID: annotation.ID(word("mark", number)), Sheet: annotation.Sheet{Scan: scan}},
		Kind: annotation.Line, Colour: "#1a4fd6", Size: 0.002, Points: []annotation.Point{{0, 0}, {0.5, 1 / float64(number+1)}},
	}
}

func (a *annotator) write(ctx context.Context, c *client.Client) error {
	return a.note(c.ChangeAnnotations(ctx, cataloguer, annotation.Change{Put: []annotation.Mark{mark(2 * a.saved), mark(2*a.saved + 1)}}))
}

func (a *annotator) check(s *server, _ *holdings) {
	marks, err := s.Annotations(s.t.Context(), cataloguer, []catalog.Digest{scan})
	require.NoError(s.t, err)
	a.settle(s, "annotations", len(marks)/2)
	require.Len(s.t, marks, 2*a.saved)
	for i, found := range marks {
		require.Equal(s.t, mark(i), found)
	}
}
