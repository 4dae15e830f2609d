package server

import (
	"cmp"
	"net/http"
	"slices"
	"time"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
)

func (s *server) administrationRoutes() []route {
	return slices.Concat(
		registerRoutes(s, "/users", "user", library.Users, access.Name[access.UserID]),
		registerRoutes(s, "/groups", "group", library.Groups, access.Name[access.GroupID]),
		registerRoutes(s, "/ip-lists", "list", library.IPLists, access.Name[access.IPListID]),
		registerRoutes(s, "/services", "service", library.Services, access.ParseService),
		[]route{
			{http.MethodPut, "/users/{user}/password", administrators, s.setPassword},
			{http.MethodDelete, "/users/{user}/tokens", administrators, s.revoke},
			{http.MethodPost, "/groups/{group}/enrolments", administrators, s.enrol},
			{http.MethodGet, "/decisions", administrators, s.explain},
			{http.MethodGet, "/events", administrators, s.events},
		})
}

// named reads the name in a path.
func named[ID ~string](r *http.Request, wildcard string, parse func(string) (ID, error)) (ID, error) {
	id, err := parse(r.PathValue(wildcard))
	if err != nil {
		return id, problem(http.StatusBadRequest, "%v", err)
	}
	return id, nil
}

func registerRoutes[T any, R access.RecordOf[T], ID ~string](s *server, path, wildcard string, register library.Register[T, R], parse func(string) (ID, error)) []route {
	one := func(handle func(w http.ResponseWriter, r *http.Request, id string, revision int) error) func(http.ResponseWriter, *http.Request) error {
		return func(w http.ResponseWriter, r *http.Request) error {
			id, err := named(r, wildcard, parse)
			var revision int
			if err == nil && (r.Method == http.MethodPut || r.Method == http.MethodDelete) {
				revision, err = replacedRevision(r, "the "+wildcard+`, or "0" for a new one`)
			}
			if err != nil {
				return err
			}
			return handle(w, r, string(id), revision)
		}
	}
	tagged := func(w http.ResponseWriter, record R, err error) error {
		if err != nil {
			return err
		}
		w.Header().Set("ETag", revisionTag(int64(record.Stamped().Revision)))
		return reply(w, record)
	}
	item := path + "/{" + wildcard + "}"
	return []route{
		{http.MethodGet, path, administrators, func(w http.ResponseWriter, r *http.Request) error {
			all, err := register.All(r.Context(), s.library)
			if err != nil {
				return err
			}
			return reply(w, api.List[T]{Items: all})
		}},
		{http.MethodGet, item, administrators, one(func(w http.ResponseWriter, r *http.Request, id string, _ int) error {
			record, err := register.Get(r.Context(), s.library, id)
			return tagged(w, record, err)
		})},
		{http.MethodPut, item, administrators, one(func(w http.ResponseWriter, r *http.Request, id string, revision int) error {
			body, err := readJSON[T](w, r, "a "+wildcard)
			if err != nil {
				return err
			}
			record := R(&body)
			if given, _ := parse(record.Key()); string(given) != id {
				return problem(http.StatusBadRequest, "the body’s id is %q, and the path’s is %q", record.Key(), id)
			}
			record.Stamped().Revision = revision
			return tagged(w, record, register.Put(r.Context(), s.library, record))
		})},
		{http.MethodDelete, item, administrators, one(func(w http.ResponseWriter, r *http.Request, id string, revision int) error {
			return done(w, register.Delete(r.Context(), s.library, id, revision))
		})},
	}
}

func (s *server) setPassword(w http.ResponseWriter, r *http.Request) error {
	user, err := named(r, "user", access.Name[access.UserID])
	if err != nil {
		return err
	}
	change, err := readSmallJSON[api.PasswordChange](w, r, "a new password", maxCredentials)
	if err != nil {
		return err
	}
	return done(w, s.library.SetPassword(r.Context(), user, change.New))
}

func (s *server) revoke(w http.ResponseWriter, r *http.Request) error {
	user, err := named(r, "user", access.Name[access.UserID])
	if err != nil {
		return err
	}
	return done(w, s.library.Revoke(r.Context(), user))
}

func (s *server) enrol(w http.ResponseWriter, r *http.Request) error {
	group, err := named(r, "group", access.Name[access.GroupID])
	if err != nil {
		return err
	}
	enrolment, err := readJSON[api.Enrolment](w, r, "an enrolment")
	if err != nil {
		return err
	}
	enrolled, err := s.library.Enrol(r.Context(), group, enrolment)
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "no-store")
	return reply(w, enrolled)
}

func (s *server) explain(w http.ResponseWriter, r *http.Request) error {
	q, err := api.ParseQuestion(r.URL.Query())
	if err != nil {
		return problem(http.StatusBadRequest, "%v", err)
	}
	asked, use := access.ToUse(q.Service), access.Display
	if q.Replicate {
		use = access.Replicate
	}
	if id := catalog.ID(q.Service); id.Type() == catalog.TypeContainer {
		holding, err := s.library.Holding(r.Context(), id)
		if err != nil {
			return err
		}
		asked = access.ToMedia(use, holding)
	} else if q.Replicate {
		return problem(http.StatusBadRequest, "only a container’s media can be replicated; give its ID")
	}
	visitor := access.Visitor{User: q.User, Address: q.Address, Nearby: q.Address.IsLoopback()}
	decision, err := s.library.DecideOn(r.Context(), visitor, asked, cmp.Or(q.Day, access.DayOf(time.Now())))
	if err != nil {
		return err
	}
	return reply(w, decision)
}

func (s *server) events(w http.ResponseWriter, r *http.Request) error {
	query, err := api.ParseEventQuery(r.URL.Query())
	if err != nil {
		return problem(http.StatusBadRequest, "%v", err)
	}
	events, err := s.library.Events(r.Context(), query)
	if err != nil {
		return err
	}
	return reply(w, api.Events{Events: events})
}
