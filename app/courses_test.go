package app

import (
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/assets"
	"reprise/internal/access"
	"reprise/internal/client/flaky"
	"reprise/internal/collection"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

// awaitItems waits until the library has saved the labels of its first collection.
func (p *program) awaitItems(labels ...string) {
	p.t.Helper()
	own, err := p.shell.Library(p.t.Context())
	require.NoError(p.t, err)
	p.await("the items to be saved", func() bool {
		view, _ := own.Collection(p.t.Context(), 1)
		return slices.EqualFunc(view.Items, labels, func(item collection.Item, label string) bool { return item.Label == label })
	})
}

func TestMakingAndFillingACollection(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	search := p.window("Library – Search")
	search.write("minuet brisk")
	search.awaitText("2 results")
	assert.False(t, search.shows("Collections"))

	search.choose("Add to Collection…")
	search.awaitText("New collection")
	search.write("Dances")
	search.press(fyne.KeyReturn)
	search.awaitText("needs a description of its scope and content")
	drawn[*kit.Entry](search)[2].SetText("For the first year.")
	search.press(fyne.KeyReturn)
	search.awaitText("Add to a collection")
	search.write("Minuet")
	search.press(fyne.KeyReturn)
	search.awaitText("Added to “Dances”")

	search.choose("Next Course or Collection")
	search.awaitText("For the first year.")
	folder := t.TempDir()
	search.drop(
		fixture.Write(t, filepath.Join(folder, "notes.txt"), []byte("Bring a pencil.")),
		fixture.Write(t, filepath.Join(folder, "Drill.v2p"), []byte(`<Playlist version="2"><ContainerStructure><Item><Chunk label="Opening"><ContentInterval begin="0" end="900" mediaRef="Sample/MediaObject/4"/></Chunk></Item></ContainerStructure></Playlist>`)),
		fixture.Write(t, filepath.Join(folder, "elise.v2t"), assets.SampleTimeline()))
	search.awaitText("it is not a timeline, a playlist, bookmarks or a command file")
	search.press(fyne.KeyEnd, fyne.KeyF2)
	search.write("Rondo")
	search.press(fyne.KeyReturn)
	search.choose("Move Up")
	p.awaitItems("Minuet", "Rondo", "Drill")
	search.press(fyne.KeyDelete)
	p.awaitItems("Minuet", "Drill")
	search.choose("Undo")
	search.choose("Undo")
	p.awaitItems("Minuet", "Drill", "Rondo")

	search.press(fyne.KeyHome, fyne.KeyReturn)
	player := p.window("Minuet in G major (brisk, synthesized) – Player")
	search.press(fyne.KeyDown, fyne.KeyReturn)
	p.window("Drill – Playlist").awaitText("Opening")
	p.await("the Player's menus", func() bool { return player.hasItem("Add to Collection…") })
	player.choose("Add to Collection…")
	player.awaitText("The whole recording")
	player.click("Add")
	p.awaitItems("Minuet", "Drill", "Rondo", "Minuet in G major (brisk, synthesized)")

	search.press(fyne.KeyEscape)
	assert.Equal(t, "Library – Search", search.Title())
	assert.Equal(t, "minuet brisk", search.entry())
}

// campusWithCourse has ann take a course that bob teaches. She may hear nothing else.
func campusWithCourse(t *testing.T) *campus {
	c := newCampus(t)
	require.NoError(t, library.Groups.Put(t.Context(), c.library, &access.Group{ID: "class"}))
	ann, err := library.Users.Get(t.Context(), c.library, "ann")
	require.NoError(t, err)
	ann.Groups, ann.Allowed = []access.GroupID{"class"}, []access.ServiceID{access.Catalogue}
	require.NoError(t, library.Users.Put(t.Context(), c.library, ann))
	course, err := c.library.CreateCollection(t.Context(), collection.Collection{
		Kind: collection.Course, Description: collection.Description{Titles: []string{"Form"}},
		Course: &access.Course{Groups: ann.Groups, Instructors: []access.UserID{"bob"}, Expires: "2999-05-31"},
	})
	require.NoError(t, err)
	_, err = c.library.AddToCollection(t.Context(), course.ID, []collection.Addition{
		{Wording: collection.Wording{Heading: "Week 1", Note: "Count the bars."}, Container: "Sample/Container/3"},
		{Wording: collection.Wording{Label: "Rondo"}, File: &collection.File{Kind: collection.Timeline, Content: assets.SampleTimeline()}},
	})
	require.NoError(t, err)
	return c
}

func TestAStudentOpensTheirCourseFromTheFirstWindow(t *testing.T) {
	c := campusWithCourse(t)
	p := c.launch()
	search := p.window(searchTitle)
	search.signInAs("ann")
	search.awaitText("My courses")
	assert.False(t, search.hasItem("Add to Course…"))
	search.click("Form")
	search.awaitText("Count the bars.")
	assert.True(t, search.shows("Course · Student B · until 31 May 2999"), search.texts())
	assert.False(t, search.hasItem("Remove"))
	search.press(fyne.KeyReturn)
	viewer := p.newest("Viewer")
	p.await("a page", func() bool { return viewer.page() != nil })
	search.press(fyne.KeyDown, fyne.KeyReturn)
	assert.Empty(t, p.newest("Timeliner").frame().File(), "it has no place on this computer")

	require.NoError(t, c.library.DeleteCollection(t.Context(), 1, 2))
	search.choose("Refresh")
	p.await("the course to go", func() bool { return search.Title() == searchTitle && !search.shows("My courses") })
}

func TestAnInstructorsEditWaitsForTheServer(t *testing.T) {
	c := campusWithCourse(t)
	p := c.launch()
	search := p.window(searchTitle)
	search.signInAs("bob")
	search.awaitText("My courses")
	assert.True(t, search.hasItem("Add to Course…"))
	search.click("Form")
	search.awaitText("Count the bars.")
	c.Always(flaky.Fault{Drop: true})
	search.press(fyne.KeyDelete)
	search.awaitText("have not been saved yet")
	search.choose("Close Window")
	search.awaitText("Close without your changes?")
	search.press(fyne.KeyEscape)
	c.Always(flaky.Fault{})
	p.await("the edit to be saved", func() bool { return !search.shows("have not been saved yet") })
	p.awaitItems("Rondo")
}

func TestACoursesRarerFieldsAreFoldedUntilTheyAreUsed(t *testing.T) {
	search := launch(t, sampleLibrary(t)).window(searchTitle)
	search.await("the menu", func() bool { return search.hasItem("New Collection…") })
	search.choose("New Collection…")
	search.write("Dances")
	drawn[*kit.Entry](search)[2].SetText("For the first year.")
	assert.False(t, search.shows("Other titles"))
	search.click("More Fields")
	search.write("Tänze")
	search.click("Create")
	search.await("the collection", func() bool { return search.hasItem("Edit Description…") })
	search.choose("Edit Description…")
	assert.True(t, search.shows("Tänze"))
}
