package client_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/bookmarks"
	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/collection"
	"reprise/internal/library"
	"reprise/internal/server/servertest"
	"reprise/player/playlist"
	"reprise/timeline"
	"reprise/v2x"
)

// term is a school with one course. Its teacher may hear all but the last container, and its student nothing.
type term struct {
	*testing.T
	*servertest.School
	staff, teacher, student *client.Client
	course                  collection.ID
}

func sampleContainer(n int) catalog.ID { return catalog.ID(fmt.Sprint("Sample/Container/", n)) }

func newTerm(t *testing.T) *term {
	t.Parallel()
	s := &term{T: t, School: servertest.New(t)}
	s.AddUser("staff", access.Catalogue, access.Cataloguing)
	teaches := []access.ServiceID{access.Catalogue}
	for n := 1; n < 9; n++ {
		teaches = append(teaches, access.ServiceID(sampleContainer(n)))
	}
	s.AddUser("teacher", teaches...)
	s.AddUser("student", access.Catalogue)
	s.enrol()
	s.staff, s.teacher, s.student = s.As("staff"), s.As("teacher"), s.As("student")
	view, err := s.staff.CreateCollection(t.Context(), collection.Collection{
		Kind: collection.Course, Description: collection.Description{Titles: []string{"Form"}, StaffNotes: []collection.Typed{{Text: "unpaid fees"}}},
		Course: &access.Course{Groups: []access.GroupID{"class"}, Instructors: []access.UserID{"teacher"}, Expires: "2999-01-01"},
	})
	require.NoError(t, err)
	s.course = view.ID
	return s
}

func (s *term) enrol() {
	require.NoError(s, library.Groups.Put(s.Context(), s.Library, &access.Group{ID: "class"}))
	student, err := library.Users.Get(s.Context(), s.Library, "student")
	require.NoError(s, err)
	student.Groups = []access.GroupID{"class"}
	require.NoError(s, library.Users.Put(s.Context(), s.Library, student))
}

// heard gives the numbers of the sample's containers that someone may hear or see.
func (s *term) heard(who *client.Client) (numbers []int) {
	for n := 1; n <= 9; n++ {
		if may, err := who.Permissions(s.Context(), sampleContainer(n)); err == nil && may.Display.Allowed {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

func (s *term) add(who *client.Client, items ...collection.Addition) collection.Added {
	added, err := who.AddToCollection(s.Context(), s.course, items...)
	require.NoError(s, err)
	return added
}

func (s *term) change(who *client.Client, change func(*collection.View)) error {
	_, err := who.ChangeCollection(s.Context(), s.course, func(v *collection.View) error { change(v); return nil })
	return err
}

func (s *term) view(who *client.Client) collection.View {
	view, err := who.Collection(s.Context(), s.course)
	require.NoError(s, err)
	return view
}

func (s *term) file(d collection.Document) collection.Addition {
	item, err := d.Addition("File")
	require.NoError(s, err)
	return item
}

func (s *term) folder(containers ...int) collection.Addition {
	var marks []*bookmarks.Node
	for _, n := range containers {
		marks = append(marks, bookmarks.NewBookmark(fmt.Sprint("Mark ", n), bookmarks.Bookmark{Command: v2x.Player{Container: v2x.ContainerRef{ID: v2x.ID(sampleContainer(n))}}}))
	}
	tree, err := bookmarks.NewTree().Insert("", "", marks...)
	require.NoError(s, err)
	return s.file(collection.Document{Bookmarks: tree})
}

func (s *term) publish(n int, published bool) {
	master, err := s.staff.Master(s.Context(), sampleContainer(n))
	require.NoError(s, err)
	master.Record().Head().Status = collection.StatusOf(published)
	_, err = s.staff.Save(s.Context(), master.Record())
	require.NoError(s, err)
}

func asJSON[T any](value T) string {
	text, _ := json.Marshal(value)
	return string(text)
}

func TestEveryKindOfItemPutsItsMusicOnReserve(t *testing.T) {
	s := newTerm(t)
	assert.Empty(t, s.heard(s.student))
	opus, err := collection.Passage("", v2x.Opus{Work: v2x.WorkRef{ID: "Sample/Work/2"}})
	require.NoError(t, err)
	added := s.add(s.teacher, collection.Addition{Container: sampleContainer(3)}, opus, s.folder(1),
		s.file(collection.Document{Timeline: timeline.New("Rondo", timeline.Media{Content: "Sample/Container/7"}, 9000)}),
		s.file(collection.Document{Playlist: &playlist.Playlist{Items: []playlist.Item{{Media: "Sample/MediaObject/8", End: 900}}}}))
	assert.Equal(t, []int{1, 3, 4, 6, 7, 8}, s.heard(s.student))

	seen := s.view(s.student)
	var kinds []collection.ItemKind
	for _, item := range seen.Items {
		kinds = append(kinds, item.Kind)
	}
	assert.Equal(t, []collection.ItemKind{"score", "opus", "bookmarks", "timeline", "playlist"}, kinds)
	assert.Len(t, seen.Items[1].Command().(v2x.Opus).Instantiations, 2, "the recording and score on reserve are the ones that open")
	for _, private := range []string{"unpaid", "class", `"staff"`, "content"} {
		assert.NotContains(t, asJSON(seen), private)
	}
	file, err := s.student.CollectionFile(t.Context(), s.course, added.New[3])
	require.NoError(t, err)
	document, err := file.Read()
	require.NoError(t, err)
	assert.Equal(t, "Rondo", document.Title())

	for _, end := range []func(*collection.View){
		func(v *collection.View) { v.Course.Expires = "2001-01-01" },
		func(v *collection.View) { v.Course.Expires, v.Status = "2999-01-01", catalog.NotAvailable },
	} {
		require.NoError(t, s.change(s.staff, end))
		assert.Empty(t, s.heard(s.student))
		for _, who := range []*client.Client{s.student, s.teacher} {
			list, err := who.Collections(t.Context())
			require.NoError(t, err)
			assert.Empty(t, list.Collections)
			_, err = who.CollectionFile(t.Context(), s.course, added.New[3])
			assert.True(t, client.HasStatus(err, http.StatusNotFound), err)
		}
	}
	require.NoError(t, s.change(s.staff, func(v *collection.View) { v.Status, v.Items = catalog.Available, v.Items[:1] }))
	assert.Equal(t, []int{3}, s.heard(s.student))
	require.NoError(t, s.staff.DeleteCollection(t.Context(), s.course, s.view(s.staff).Revision))
	assert.Empty(t, s.heard(s.student))
}

func TestAnInstructorReservesOnlyWhatTheyMayHave(t *testing.T) {
	s := newTerm(t)
	ninth := collection.Addition{Container: sampleContainer(9)}
	refused := func(items ...collection.Addition) {
		_, err := s.teacher.AddToCollection(t.Context(), s.course, items...)
		assert.True(t, client.HasStatus(err, http.StatusForbidden), err)
		assert.ErrorContains(t, err, "“Für Elise (score)”")
	}
	refused(collection.Addition{Container: sampleContainer(1)}, ninth)
	refused(s.folder(1, 9))
	refused(collection.Addition{Link: "reprise://access/?type=opus&work_id=Sample/Work/3"})
	assert.Empty(t, s.heard(s.student))

	placed := s.add(s.staff, ninth).Items
	assert.Contains(t, s.heard(s.teacher), 9, "an instructor can open their course")
	refused(ninth)
	empty, back := func(v *collection.View) { v.Items = nil }, func(v *collection.View) { v.Items = placed }
	require.NoError(t, s.change(s.teacher, empty))
	require.NoError(t, s.change(s.teacher, back), "undoing their own removal")
	require.NoError(t, s.change(s.teacher, func(v *collection.View) { v.Items[0].Container, v.Scope = sampleContainer(1), []string{"Mondays"} }))
	assert.Equal(t, []int{9}, s.heard(s.student))
	assert.Equal(t, "unpaid fees", s.view(s.staff).StaffNotes[0].Text)
	require.NoError(t, s.change(s.staff, empty))
	assert.ErrorContains(t, s.change(s.teacher, back), "must be added again")

	for _, change := range []func(*collection.View){
		func(v *collection.View) { v.Course.Expires = "3000-01-01" }, func(v *collection.View) { v.Course.Groups = nil },
		func(v *collection.View) { v.Course.Instructors = []access.UserID{"student"} }, func(v *collection.View) { v.Status = catalog.NotAvailable },
	} {
		assert.True(t, client.HasStatus(s.change(s.teacher, change), http.StatusForbidden))
	}
	_, err := s.teacher.AddToCollection(t.Context(), s.course, collection.Addition{File: &collection.File{Kind: collection.Playlist, Content: []byte("<html/>")}})
	assert.ErrorContains(t, err, "not a playlist")
}

func TestWithdrawnMusicIsNotNamed(t *testing.T) {
	s := newTerm(t)
	added := s.add(s.teacher, collection.Addition{Container: sampleContainer(2), Wording: collection.Wording{Note: "the gentle one"}}, s.folder(1, 2))
	s.publish(2, false)
	for _, who := range []*client.Client{s.student, s.teacher} {
		file, err := who.CollectionFile(t.Context(), s.course, added.New[1])
		require.NoError(t, err)
		assert.Contains(t, string(file.Content), "Mark 1")
		for _, name := range []string{"Container/2", "gentle", "Mark 2"} {
			assert.NotContains(t, asJSON(s.view(who))+string(file.Content), name)
		}
	}
	assert.Len(t, s.view(s.student).Items, 1)
	assert.Contains(t, s.view(s.staff).Items[0].Caveat, "not published")
	_, hidden := s.teacher.AddToCollection(t.Context(), s.course, collection.Addition{Container: sampleContainer(2)})
	assert.EqualError(t, hidden, "its music cannot be found: Sample/Container/2 is not in this library")

	require.NoError(t, s.change(s.teacher, func(v *collection.View) { slices.Reverse(v.Items) }))
	s.publish(2, true)
	assert.Equal(t, "the gentle one", s.view(s.student).Items[1].Note, "the instructor’s save kept what they were not sent")

	master, err := s.staff.Master(t.Context(), sampleContainer(2))
	require.NoError(t, err)
	require.NoError(t, s.staff.Delete(t.Context(), master.Record()))
	assert.Len(t, s.view(s.student).Items, 1)
	assert.Equal(t, collection.Unavailable, s.view(s.staff).Items[1].Kind)
}

func TestAFileReservesNothingThatWasHiddenWhenItCame(t *testing.T) {
	s := newTerm(t)
	s.publish(9, false)
	assert.Contains(t, s.add(s.teacher, s.folder(1, 9)).Items[0].Caveat, "Some of its music")
	s.publish(9, true)
	assert.Equal(t, []int{1}, s.heard(s.student))
}

func TestAMergedContainerStaysOnReserve(t *testing.T) {
	s := newTerm(t)
	master, err := s.staff.Master(t.Context(), sampleContainer(1))
	require.NoError(t, err)
	duplicate := &catalog.Container{Header: catalog.Header{ID: "Old/Container/1"}, DisplayTitle: catalog.Title{Text: "Minuet"}, Documents: master.Records.Containers[0].Documents}
	require.NoError(t, s.Save(t.Context(), &catalog.Records{Containers: []*catalog.Container{duplicate}}))
	assert.Equal(t, collection.Record, s.add(s.staff, collection.Addition{Container: duplicate.ID}).Items[0].Kind)
	require.NoError(t, s.staff.Merge(t.Context(), sampleContainer(1), duplicate.ID))
	assert.Equal(t, []int{1}, s.heard(s.student))
	assert.Equal(t, v2x.Player{Container: v2x.ContainerRef{ID: "Sample/Container/1"}}, s.view(s.student).Items[0].Command())
}

func TestANamesakeInheritsNoCourse(t *testing.T) {
	s := newTerm(t)
	s.add(s.staff, collection.Addition{Container: sampleContainer(9)})
	teacher, err := library.Users.Get(t.Context(), s.Library, "teacher")
	require.NoError(t, err)
	require.NoError(t, library.Users.Delete(t.Context(), s.Library, "teacher", teacher.Revision))
	require.NoError(t, library.Groups.Delete(t.Context(), s.Library, "class", 1))
	s.AddUser("teacher", access.Catalogue)
	s.enrol()
	assert.Empty(t, append(s.heard(s.student), s.heard(s.As("teacher"))...))
	assert.Equal(t, &access.Course{Expires: "2999-01-01"}, s.view(s.staff).Course)
}

func TestChangesAtOnceAreAllKeptAndLogged(t *testing.T) {
	s := newTerm(t)
	stale := s.add(s.teacher, collection.Addition{Container: sampleContainer(1)}, collection.Addition{Container: sampleContainer(2)}).View
	var both sync.WaitGroup
	for i, who := range []*client.Client{s.teacher, s.staff} {
		both.Go(func() { assert.NoError(t, s.change(who, func(v *collection.View) { v.Items[i].Note = "mine" })) })
	}
	both.Wait()
	_, err := s.teacher.SaveCollection(t.Context(), stale)
	assert.True(t, client.Stale(err), err)
	for _, item := range s.view(s.student).Items {
		assert.Equal(t, "mine", item.Note)
	}
	events, err := s.Events(t.Context(), api.EventQuery{Subject: s.course.Subject()})
	require.NoError(t, err)
	require.Len(t, events, 4)
	assert.Equal(t, "teacher", events[2].User)
	assert.Contains(t, events[2].Detail, "added item 2 “Minuet in G major (gentle, synthesized)” [Sample/Container/2]")
}

func TestUnpublishedCollectionsReachOnlyStaff(t *testing.T) {
	s := newTerm(t)
	create := func(title string, c collection.Collection) collection.ID {
		c.Titles, c.Scope = []string{title}, []string{"Tapes."}
		view, err := s.staff.CreateCollection(t.Context(), c)
		require.NoError(t, err)
		return view.ID
	}
	gift := create("Secret gift", collection.Collection{Kind: collection.Provenance, Status: catalog.NotAvailable})
	part := create("Secret reels", collection.Collection{Kind: collection.Part, PartOf: gift})
	s.course = create("Jazz", collection.Collection{Kind: collection.Assembled, Holds: []collection.ID{gift}, Related: []collection.ID{part}})
	s.add(s.staff, collection.Addition{Container: sampleContainer(1)})
	list, err := s.student.Collections(t.Context())
	require.NoError(t, err)
	seen := s.view(s.student)
	assert.Len(t, list.Collections, 2)
	assert.NotContains(t, asJSON(list)+asJSON(seen), "Secret")
	assert.Empty(t, append(seen.Holds, seen.Related...))
	assert.Empty(t, s.heard(s.student), "only a course lets anyone listen")

	_, err = s.staff.AddToCollection(t.Context(), gift, s.folder(1))
	assert.ErrorContains(t, err, "only whole recordings and scores")
	assert.ErrorContains(t, s.staff.DeleteCollection(t.Context(), gift, 1), "while it has parts")
	require.NoError(t, s.staff.DeleteCollection(t.Context(), part, 1))
	assert.Empty(t, s.view(s.staff).Related)
}
