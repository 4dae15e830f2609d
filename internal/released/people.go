package released

import (
	"context"
	"errors"
	"time"

	"reprise/internal/access"
	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/collectionfile"
	"reprise/internal/library"
)

const password = "kept since a release"

func admitUsers(ctx context.Context, lib *library.Library) error {
	campus, err := access.ParseRange("192.0.2.0/24")
	if err != nil {
		return err
	}
	if err := errors.Join(
		library.Groups.Put(ctx, lib, &access.Group{ID: "m401", Name: "Form and Analysis", Stamps: access.Stamps{Expires: "2999-05-31"}}),
		library.IPLists.Put(ctx, lib, &access.IPList{ID: "campus", Name: "Reading room", Addresses: []access.Range{campus}}),
		library.Users.Put(ctx, lib, &access.User{ID: "librarian", Allowed: []access.ServiceID{access.Administration, access.Cataloguing}}),
		library.Users.Put(ctx, lib, &access.User{ID: "teacher", FirstName: "The", LastName: "Teacher", Allowed: []access.ServiceID{access.Catalogue}}),
		library.Users.Put(ctx, lib, &access.User{ID: "student", Groups: []access.GroupID{"m401"}}),
		library.Services.Put(ctx, lib, &access.Service{ID: access.Catalogue, Allowed: []access.GroupID{"m401"}, IPLists: []access.IPListID{"campus"}}),
		lib.SetPassword(ctx, "student", password),
	); err != nil {
		return err
	}
	session, err := lib.SignIn(ctx, api.Credentials{User: "student", Password: password}, library.SignInPolicy{Life: 200 * 365 * 24 * time.Hour})
	return errors.Join(err, writeJSON("desktop/keyring-secret.json", session))
}

func fillCourse(ctx context.Context, lib *library.Library) error {
	items := []collection.Addition{
		{Wording: collection.Wording{Heading: "Week 1", Note: "Listen twice."}, Container: recordingID},
		{Wording: collection.Wording{Heading: "Week 1", Label: "The page"}, Link: "reprise://access/type=viewer&container_id=" + scoreID},
	}
	for _, path := range []string{"files/timeline.v2t", "files/bookmarks.v2b", "files/playlist.v2p"} {
		found, _, err := collectionfile.Open(path)
		if err != nil {
			return err
		}
		found[0].Heading = "Week 2"
		items = append(items, found[0])
	}
	course, err := lib.CreateCollection(ctx, collection.Collection{
		Kind: collection.Course, Description: collection.Description{Titles: []string{"Form and Analysis"}, Scope: []string{"Small forms."}},
		Course: &access.Course{Groups: []access.GroupID{"m401"}, Instructors: []access.UserID{"teacher"}, Expires: "2999-05-31"},
	})
	if err != nil {
		return err
	}
	_, err = lib.AddToCollection(ctx, course.ID, items)
	return errors.Join(err, lib.SaveRepository(ctx, &collection.Repository{Name: "Music Library", URI: "https://music.example.edu/library"}))
}

// keepBelongings gives the student bookmarks and annotations, and has them listen once.
func keepBelongings(ctx context.Context, lib *library.Library) error {
	tree, noTree := bookmarkTree()
	sound, noSound := fileOf(ctx, lib, soundID)
	scan, noScan := fileOf(ctx, lib, pageID)
	if err := errors.Join(noTree, noSound, noScan); err != nil {
		return err
	}
	lib.NoteRead(access.WithVisitor(ctx, access.Visitor{User: "student"}), sound)
	_, err := lib.SaveBookmarks(ctx, "student", 0, api.EncodeBookmarks(tree))
	return errors.Join(err, lib.ChangeAnnotations(ctx, "student", annotation.Change{Put: marks(scan)}))
}

func fileOf(ctx context.Context, lib *library.Library, media catalog.ID) (catalog.Digest, error) {
	record, err := lib.Record(ctx, media)
	if err != nil {
		return "", err
	}
	return record.(*catalog.MediaObject).Files[0].SHA256, nil
}
