package access

import (
	"net/netip"
	"slices"
)

// Collection is what the rules need to know of one. The zero Collection stands for one that is missing.
type Collection struct {
	// Key tells it from every other.
	Key       string
	Title     string
	Published bool
	// Course is nil for a collection that is not one.
	Course *Course
}

// Course is who takes and who teaches a course, and its last day.
type Course struct {
	Groups      []GroupID `json:"groups,omitempty"`
	Instructors []UserID  `json:"instructors,omitempty"`
	Expires     Day       `json:"expires"`
}

// ToBrowse is the Need of a collection, its items and their files.
func ToBrowse(c Collection) Need { return Need{kind: browsing, collection: &c} }

// ToFill is the Need of changing a collection's items and description.
func ToFill(c Collection) Need { return Need{kind: filling, collection: &c} }

// ToReserve is the Need of putting a container in a collection.
func ToReserve(c Collection, holding Holding) Need {
	// What a course allows cannot be the ground for adding to it.
	holding.Reserves = slices.DeleteFunc(slices.Clone(holding.Reserves), func(s Service) bool { return s.ID == ServiceID(c.Key) })
	return Need{kind: reserving, collection: &c, holdings: []Holding{holding}}
}

// Reserves gives what a collection adds to the Holding of each container in it.
func (c Collection) Reserves() []Service {
	if c.Course == nil || !c.Published {
		return nil
	}
	return []Service{{
		ID: ServiceID(c.Key), Name: c.Title, Allowed: c.Course.Groups, instructors: c.Course.Instructors, Stamps: Stamps{Expires: c.Course.Expires},
	}}
}

// collection denies by status whatever the visitor may not even know of.
func (q question) collection(need Need) Decision {
	c := need.collection
	if c.Key == "" {
		return deny(ByStatus, "there is no such collection")
	} else if decision := q.service(Cataloguing); decision.Allowed {
		return decision
	}
	switch seen := q.browse(c); {
	case !seen.Allowed, need.kind == browsing:
		return seen
	case c.Course == nil || !slices.Contains(c.Course.Instructors, q.user.ID):
		return deny(ByAccount, "only its instructors and the library’s staff can change “%s”", c.Title)
	case need.kind == reserving:
		// What may be heard only in the library cannot be lent to a class that is elsewhere.
		q.visitor.Address = netip.Addr{}
		return q.media(Display, need.holdings)
	default:
		return seen
	}
}

func (q question) browse(c *Collection) Decision {
	switch {
	case !c.Published:
		return deny(ByStatus, "it has not been published")
	case c.Course == nil:
		return q.service(Catalogue)
	case q.user == nil:
		return deny(ByStatus, "a course is only for those who have signed in")
	case c.Course.Expires.Past(q.today):
		return deny(ByStatus, "the course ended after %s", c.Course.Expires)
	case !q.service(Catalogue).Allowed:
		return deny(ByStatus, "a course is part of the catalogue, which %s may not read", q.user.ID)
	case slices.Contains(c.Course.Instructors, q.user.ID):
		return allow(ByUser, "%s teaches “%s”", q.user.ID, c.Title)
	}
	for _, id := range q.user.Groups {
		if slices.Contains(c.Course.Groups, id) && q.current(id) {
			return allow(ByGroup, "the group %s takes “%s”", id, c.Title)
		}
	}
	return deny(ByStatus, "%s neither takes nor teaches “%s”", q.user.ID, c.Title)
}

// byTeaching treats a course's instructors as one more of its groups.
func (q question) byTeaching(services []Service) (_ Decision, settled bool) {
	for _, s := range services {
		if slices.Contains(s.instructors, q.user.ID) {
			return allow(ByGroup, "as its instructor, %s is allowed %s", q.user.ID, s.ID), true
		}
	}
	return Decision{}, false
}
