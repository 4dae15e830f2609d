package server

import (
	"errors"
	"net/http"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

const sessionsPath = "/sessions"

// maxCredentials is all that someone who has not signed in can have the server hold.
const maxCredentials = 16 << 10

func (s *server) info(w http.ResponseWriter, r *http.Request) error {
	ctx := r.Context()
	if s.own {
		return reply(w, api.Info{Administrator: true})
	}
	user, accounts, err := s.library.Account(ctx)
	reads, readsErr := s.may(ctx, access.ToUse(access.Catalogue))
	administers, administersErr := s.may(ctx, access.ToUse(access.Administration))
	if err := errors.Join(err, readsErr, administersErr); err != nil {
		return err
	}
	info := api.Info{ReadOnly: !access.VisitorOf(ctx).Staff, Closed: !reads, Administrator: administers, Accounts: accounts}
	if user != nil {
		info.User, info.Name = user.ID, user.FullName()
	}
	return reply(w, info)
}

func (s *server) signIn(w http.ResponseWriter, r *http.Request) error {
	given, err := readSmallJSON[api.Credentials](w, r, "a user and a password", maxCredentials)
	if err != nil {
		return err
	}
	session, err := s.library.SignIn(r.Context(), given, s.policy)
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "no-store")
	return reply(w, session)
}

// signOut works for a user whose account has expired, and does nothing for one who has no token.
func (s *server) signOut(w http.ResponseWriter, r *http.Request) error {
	if access.VisitorOf(r.Context()).User == "" {
		return done(w, nil)
	}
	return done(w, s.library.SignOut(r.Context(), bearer(r)))
}

func (s *server) changePassword(w http.ResponseWriter, r *http.Request) error {
	change, err := readSmallJSON[api.PasswordChange](w, r, "an old and a new password", maxCredentials)
	if err != nil {
		return err
	}
	return done(w, s.library.ChangePassword(r.Context(), access.UserID(r.PathValue("user")), change))
}

func (s *server) permissions(w http.ResponseWriter, r *http.Request) error {
	ctx, visitor := r.Context(), access.VisitorOf(r.Context())
	id, err := pathID(r)
	if err != nil {
		return err
	}
	holding, err := s.library.Holding(ctx, id)
	if (err == nil && !holding.Published || id.Type() != catalog.TypeContainer) && !visitor.Staff {
		return problem(http.StatusNotFound, "%s is not in this library", id)
	} else if err != nil {
		return err
	}
	var permissions api.Permissions
	for use, decision := range map[access.Use]*access.Decision{access.Display: &permissions.Display, access.Replicate: &permissions.Replicate} {
		if *decision, err = s.library.Decide(ctx, visitor, access.ToMedia(use, holding)); err != nil {
			return err
		} else if decision.Allowed {
			decision.Reason = ""
		} else {
			decision.Reason = refusal(*decision)
		}
	}
	return reply(w, permissions)
}
