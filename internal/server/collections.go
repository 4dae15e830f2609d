package server

import (
	"errors"
	"net/http"
	"strconv"

	"reprise/internal/access"
	"reprise/internal/collection"
	"reprise/internal/library"
)

// maxDescription is room for a collection's description and the wording of all its items.
const maxDescription = 16 << 20

// pathCollection gives 0, which no collection has, for what is not a number.
func pathCollection(r *http.Request) collection.ID {
	id, _ := collection.ParseID(r.PathValue("collection"))
	return id
}

// browsers is the need of the collection in the path.
func (s *server) browsers(r *http.Request) (access.Need, error) {
	rules, err := s.library.CollectionRules(r.Context(), pathCollection(r))
	return access.ToBrowse(rules), err
}

// fillers is the need of changing it.
func (s *server) fillers(r *http.Request) (access.Need, error) {
	rules, err := s.library.CollectionRules(r.Context(), pathCollection(r))
	return access.ToFill(rules), err
}

// replyRevised keeps the answer out of caches, since it depends on who asks and on what is published.
func replyRevised[Body any](w http.ResponseWriter, body Body, revision int, err error) error {
	if errors.As(err, new(*library.DeniedError)) {
		return problem(http.StatusForbidden, "%v", err)
	} else if err != nil {
		return err
	}
	w.Header().Set("ETag", revisionTag(int64(revision)))
	w.Header().Set("Cache-Control", "no-store")
	return reply(w, body)
}

func (s *server) repository(w http.ResponseWriter, r *http.Request) error {
	repository, err := s.library.Repository(r.Context())
	return replyRevised(w, repository, repository.Revision, err)
}

func (s *server) saveRepository(w http.ResponseWriter, r *http.Request) error {
	revision, err := replacedRevision(r, "what is changed")
	if err != nil {
		return err
	}
	repository, err := readSmallJSON[collection.Repository](w, r, "a repository", maxDescription)
	if repository.Revision = revision; err == nil {
		err = s.library.SaveRepository(r.Context(), &repository)
	}
	return replyRevised(w, repository, repository.Revision, err)
}

func (s *server) collections(w http.ResponseWriter, r *http.Request) error {
	list, err := s.library.Collections(r.Context())
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "no-store")
	return reply(w, list)
}

func (s *server) createCollection(w http.ResponseWriter, r *http.Request) error {
	c, err := readSmallJSON[collection.Collection](w, r, "a collection", maxDescription)
	if err != nil {
		return err
	}
	view, err := s.library.CreateCollection(r.Context(), c)
	return replyRevised(w, view, view.Revision, err)
}

func (s *server) collection(w http.ResponseWriter, r *http.Request) error {
	view, err := s.library.Collection(r.Context(), pathCollection(r))
	return replyRevised(w, view, view.Revision, err)
}

func (s *server) saveCollection(w http.ResponseWriter, r *http.Request) error {
	revision, err := replacedRevision(r, "what is changed")
	if err != nil {
		return err
	}
	view, err := readSmallJSON[collection.View](w, r, "a collection", maxDescription)
	if err != nil {
		return err
	} else if view.Items == nil { // or a client that sent only the description would empty it
		return problem(http.StatusBadRequest, "the body must list the items, even if there are none")
	}
	view.ID, view.Revision = pathCollection(r), revision
	view, err = s.library.SaveCollection(r.Context(), view.Collection, view.Items)
	return replyRevised(w, view, view.Revision, err)
}

func (s *server) deleteCollection(w http.ResponseWriter, r *http.Request) error {
	revision, err := replacedRevision(r, "what is changed")
	if err != nil {
		return err
	}
	return done(w, s.library.DeleteCollection(r.Context(), pathCollection(r), revision))
}

func (s *server) addToCollection(w http.ResponseWriter, r *http.Request) error {
	additions, err := readJSON[collection.Additions](w, r, "a list of items")
	if err != nil {
		return err
	}
	added, err := s.library.AddToCollection(r.Context(), pathCollection(r), additions.Items)
	return replyRevised(w, added, added.Revision, err)
}

// collectionFile sends JSON, so that no browser shows an instructor's XML as a page of the library's.
func (s *server) collectionFile(w http.ResponseWriter, r *http.Request) error {
	item, _ := strconv.Atoi(r.PathValue("item")) // no item has 0
	file, err := s.library.CollectionFile(r.Context(), pathCollection(r), collection.ItemID(item))
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "no-store")
	return reply(w, file)
}
