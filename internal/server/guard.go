package server

import (
	"context"
	"errors"
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/library"
)

// need says what a request asks for.
type need func(*http.Request) (access.Need, error)

func always(n access.Need) need { return func(*http.Request) (access.Need, error) { return n, nil } }

var (
	anyone         = always(access.Anyone())
	readers        = always(access.ToUse(access.Catalogue))
	staff          = always(access.ToUse(access.Cataloguing))
	administrators = always(access.ToUse(access.Administration))
	monitors       = always(access.ToUse(access.Monitoring))
)

// itsUser is the need of what belongs to the user in the path.
func itsUser(r *http.Request) (access.Need, error) {
	return access.ToBe(access.UserID(r.PathValue("user"))), nil
}

// listeners is the need of the file in the path.
func (s *server) listeners(r *http.Request) (access.Need, error) {
	digest, err := pathDigest(r)
	if err != nil {
		return access.Need{}, err
	}
	return s.library.FileNeed(r.Context(), digest)
}

// guarded is the only way to a route's handler.
func (s *server) guarded(route route) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		r, err := s.admit(r, route.need)
		if err == nil {
			err = route.handle(w, r)
		}
		visitor := access.VisitorOf(r.Context())
		if witness, is := w.(Witness); is {
			witness.Witness(visitor.User, err)
		}
		if err == nil {
			return
		}
		if !visitor.Staff && problemOf(err).Status == http.StatusInternalServerError { // its words may name files and hosts
			err = problem(http.StatusInternalServerError, "the server has failed; its log says why")
		}
		fail(w, err)
	}
}

// Witness is a ResponseWriter that wants to know who asked, and what went wrong.
type Witness interface {
	Witness(user access.UserID, failure error)
}

// admit gives the request with its visitor in its context, or why they are refused.
func (s *server) admit(r *http.Request, of need) (*http.Request, error) {
	visitor, err := s.visitor(r)
	if r = r.WithContext(access.WithVisitor(r.Context(), visitor)); err != nil {
		return r, err
	}
	var asked access.Need
	if !visitor.Owner {
		if asked, err = of(r); err != nil {
			return r, err
		}
	}
	return r, s.require(r.Context(), asked)
}

// require gives nil if the context's visitor may have something.
func (s *server) require(ctx context.Context, asked access.Need) error {
	visitor := access.VisitorOf(ctx)
	decision, err := s.library.Decide(ctx, visitor, asked)
	if err != nil || decision.Allowed {
		return err
	}
	_, accounts, err := s.library.Account(ctx)
	switch {
	case err != nil:
		return err
	case visitor.User == "" && accounts:
		return problem(http.StatusUnauthorized, "sign in to use this library")
	case decision.Step == access.ByStatus: // as for a file that the library never had
		return problem(http.StatusNotFound, "that is not in this library")
	case visitor.User == "" && decision.Step != access.ByRights:
		return problem(http.StatusForbidden, "this server has no users yet, so it is read-only, and only for its own computer; its librarian adds them with `reprisectl user add`")
	}
	return problem(http.StatusForbidden, "%s", refusal(decision))
}

// refusal tells of rights and accounts, but keeps the rules of groups and addresses to administrators.
func refusal(decision access.Decision) string {
	if decision.Step == access.ByRights || decision.Step == access.ByAccount {
		return decision.Reason
	}
	return "your account does not allow that; ask the library if you think that it should"
}

// may is require for a choice, and not a refusal.
func (s *server) may(ctx context.Context, asked access.Need) (bool, error) {
	decision, err := s.library.Decide(ctx, access.VisitorOf(ctx), asked)
	return decision.Allowed, err
}

func (s *server) visitor(r *http.Request) (visitor access.Visitor, err error) {
	if s.own {
		return access.Visitor{Owner: true, Staff: true}, nil
	}
	from, _ := netip.ParseAddrPort(r.RemoteAddr) // no rule allows the zero address
	visitor.Address = from.Addr().Unmap()
	// The host keeps out a web page that points its own name at this computer.
	visitor.Nearby = visitor.Address.IsLoopback() && api.Loopback((&url.URL{Host: r.Host}).Hostname()) && !forwarded(r)
	if r.Header.Get("Authorization") == "" || r.Method == http.MethodPost && r.URL.Path == api.Root+sessionsPath {
		return visitor, nil
	}
	if visitor.User, err = s.library.Bearer(r.Context(), bearer(r)); errors.Is(err, library.ErrSignedOut) {
		return visitor, problem(http.StatusUnauthorized, "%v", err)
	} else if err != nil {
		return visitor, err
	}
	decision, err := s.library.Decide(r.Context(), visitor, access.ToUse(access.Cataloguing))
	visitor.Staff = decision.Allowed
	return visitor, err
}

func bearer(r *http.Request) api.Token {
	if scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		return api.Token(strings.TrimSpace(token))
	}
	return ""
}

func forwarded(r *http.Request) bool {
	return r.Header.Get("X-Forwarded-For") != "" || r.Header.Get("Forwarded") != "" || r.Header.Get("X-Real-Ip") != "" || r.Header.Get("Via") != ""
}
