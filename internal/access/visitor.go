// Package access is the rules of who may do what: users, groups, IP lists and
// services, and the one function that decides. It does no I/O.
package access

import (
	"context"
	"net/netip"
)

// Visitor is whoever makes a request.
type Visitor struct {
	// User is "" for someone who has not signed in.
	User    UserID
	Address netip.Addr
	// Owner has the library's folder open in their own program, and so can read and change all of it anyway.
	Owner bool
	// Nearby is a program on the server's own computer, which no proxy speaks for.
	Nearby bool
	// Staff may catalogue, and so see unpublished records and administrative notes.
	Staff bool
}

type visitorKey struct{}

// WithVisitor says on whose behalf the work under a context is done.
func WithVisitor(ctx context.Context, visitor Visitor) context.Context {
	return context.WithValue(ctx, visitorKey{}, visitor)
}

// VisitorOf gives what WithVisitor said. Work that no request asked for is the owner's.
func VisitorOf(ctx context.Context) Visitor {
	if visitor, said := ctx.Value(visitorKey{}).(Visitor); said {
		return visitor
	}
	return Visitor{Owner: true, Staff: true}
}
