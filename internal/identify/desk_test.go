package identify_test

import (
	"encoding/binary"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/follow"
	"reprise/internal/identify"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/v2x"
)

// desk is an empty library and a folder to import from.
type desk struct {
	*testing.T
	own     *library.Library
	library *client.Client
	folder  string
	files   int
	// before, if not nil, is called with each request.
	before func(*http.Request)
}

func newDesk(t *testing.T) *desk {
	own, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, own.Close()) })
	d, handler := &desk{T: t, own: own, folder: t.TempDir()}, server.Own(own)
	d.library = client.InProcess(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if d.before != nil {
			d.before(r)
		}
		handler.ServeHTTP(w, r)
	}))
	return d
}

func (d *desk) path(name string) string { return filepath.Join(d.folder, filepath.FromSlash(name)) }

// tone is half a second of FLAC. It is made once, since starting ffmpeg for each track would take most of the tests' time.
var tone []byte

// track makes a file unlike any other, with tags such as "title=Gigue".
func (d *desk) track(name string, tags ...string) string {
	const streamInfoEnd, comments = 42, 4
	if tone == nil {
		tone = fixture.Read(d, fixture.Tone(d, filepath.Join(d.TempDir(), "tone.flac"), 440, 0.5))
	}
	d.files++
	text := func(to []byte, s string) []byte {
		return append(binary.LittleEndian.AppendUint32(to, uint32(len(s))), s...)
	}
	block := binary.LittleEndian.AppendUint32(text(nil, fmt.Sprint("file ", d.files)), uint32(len(tags)))
	for _, tag := range tags {
		block = text(block, tag)
	}
	header := binary.BigEndian.AppendUint32(nil, comments<<24|uint32(len(block)))
	return fixture.Write(d, d.path(name), slices.Concat(tone[:streamInfoEnd], header, block, tone[streamInfoEnd:]))
}

// disc makes a folder of tracks with titles, and tags that they share.
func (d *desk) disc(folder string, titles []string, tags ...string) string {
	for i, title := range titles {
		d.track(fmt.Sprintf("%s/%02d.flac", folder, i+1), append([]string{"title=" + title, fmt.Sprint("tracknumber=", i+1)}, tags...)...)
	}
	return d.path(folder)
}

type heading struct {
	page, level int
	title       string
}

func (d *desk) pdf(name string, pages int, outline ...heading) string {
	d.files++
	shades := make([]uint8, pages)
	shades[0] = uint8(d.files)
	return fixture.PDF(d, d.path(name), func(pdf *fpdf.Fpdf, page int) {
		for _, h := range outline {
			if h.page == page {
				pdf.Bookmark(h.title, h.level, 0)
			}
		}
	}, shades...)
}

// imported imports what must be one container.
func (d *desk) imported(paths ...string) catalog.ID {
	d.Helper()
	report, err := importer.Run(d.Context(), d.library, paths, func(importer.Progress) {})
	require.NoError(d, err)
	require.Len(d, report.Containers, 1)
	return report.Containers[0].ID
}

// sonatas imports a CD of two works by two composers, and a volume that has them in the other order.
func (d *desk) sonatas() (recording, score catalog.ID) {
	for i, title := range []string{"I. Allegro", "II. Adagio", "III. Rondo"} {
		d.track(fmt.Sprint("CD/", i+1, ".flac"), "album=Two Sonatas", "title=Sonata no. 8 in C minor, op. 13: "+title, "composer=Ludwig van Beethoven", "artist=Fischer, Annie")
	}
	for i, title := range []string{"I. Andante grazioso", "II. Menuetto"} {
		d.track(fmt.Sprint("CD/", i+4, ".flac"), "album=Two Sonatas", "title=Sonata in A, K. 331: "+title, "composer=W. A. Mozart", "artist=Haskil, Clara")
	}
	return d.imported(d.path("CD")), d.imported(d.pdf("Album.pdf", 10,
		heading{1, 0, "Sonata K331"}, heading{1, 1, "Andante grazioso"}, heading{3, 1, "Menuetto"},
		heading{4, 0, "Sonate Op. 13"}, heading{4, 1, "Grave"}, heading{6, 1, "Adagio cantabile"}, heading{8, 1, "Rondo"}))
}

func (d *desk) propose(containers ...catalog.ID) identify.Statement {
	proposal, err := identify.Propose(d.Context(), d.library, containers)
	require.NoError(d, err)
	return proposal.Statement
}

func (d *desk) save(statement identify.Statement) identify.Result {
	d.Helper()
	result, err := identify.Save(d.Context(), d.library, statement)
	require.NoError(d, err)
	return result
}

func (d *desk) related(id catalog.ID) *catalog.Records {
	related, err := d.own.Related(d.Context(), id)
	require.NoError(d, err)
	return related
}

func (d *desk) opus(result identify.Result) *follow.Opus {
	d.Helper()
	require.IsType(d, v2x.Opus{}, result.Open)
	command := result.Open.(v2x.Opus)
	opus, err := follow.NewOpus(command, d.related(follow.Subject(command)))
	require.NoError(d, err)
	return opus
}

// turns gives the page that is shown in the middle of each half second.
func turns(opus *follow.Opus) (pages []int) {
	recording := opus.Recordings[opus.Recording].Recording
	for at := follow.Offset(250); at < recording.Run().Len(); at += 500 {
		spot, _, known := opus.Scores[opus.Score].Follow(recording, at)
		pages = append(pages, map[bool]int{true: int(spot.Page), false: -1}[known])
	}
	return pages
}

func sectionNames(work *catalog.Work) (names []string) {
	for _, section := range identify.Sections(work) {
		names = append(names, section.Name)
	}
	return names
}

func names(records *catalog.Records, contributions []catalog.Contribution) (named []string) {
	for _, c := range contributions {
		named = append(named, catalog.Find(records.Contributors, c.Contributor).Heading()+" ("+string(c.Role)+")")
	}
	return named
}

func (d *desk) count(of catalog.Type) int {
	results, err := d.library.Search(d.Context(), api.Query{Type: of})
	require.NoError(d, err)
	return results.Total
}

// catalogued saves a container as a MARC import leaves it: with works and people, and no media.
func (d *desk) catalogued(kind catalog.DocumentType, titles ...string) *catalog.Container {
	person := func(n int, name string) *catalog.Contributor {
		return &catalog.Contributor{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeContributor, n)}, UniformName: catalog.SourcedText{Text: name}}
	}
	composer, pianist := person(1, "Beethoven, Ludwig van"), person(2, "Fischer, Annie")
	container := &catalog.Container{
		DisplayTitle: catalog.Title{Text: "The great sonatas"}, Publisher: "Angel", DateOfPublication: "1959",
		Documents:     []catalog.DocumentInfo{{Type: kind, PhysicalDescription: "1 item"}},
		Contributions: []catalog.Contribution{{Contributor: pianist.ID, Role: "instrumentalist"}},
	}
	records := &catalog.Records{Contributors: []*catalog.Contributor{composer, pianist}, Containers: []*catalog.Container{container}}
	for i, title := range titles {
		work := &catalog.Work{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeWork, i)}, UniformTitle: catalog.Title{Text: title},
			Contributions: []catalog.Contribution{{Contributor: composer.ID, Role: catalog.Composer}}}
		in := &catalog.Instantiation{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeInstantiation, i)}, Title: work.UniformTitle, Work: work.ID, Document: catalog.DocumentInfo{Type: kind}}
		records.Add(work)
		records.Add(in)
		container.Instantiations = append(container.Instantiations, in.ID)
	}
	require.NoError(d, d.own.Save(d.Context(), records))
	return container
}

// edit changes a container as a cataloguer would.
func (d *desk) edit(id catalog.ID, change func(*catalog.Container)) {
	read, err := d.library.Master(d.Context(), id)
	require.NoError(d, err)
	change(read.Record().(*catalog.Container))
	_, err = d.library.Save(d.Context(), read.Record())
	require.NoError(d, err)
}
