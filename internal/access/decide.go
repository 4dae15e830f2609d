package access

import (
	"fmt"
	"slices"
)

// Directory is the records that a decision rests on. Each method gives nil for one that is missing.
type Directory interface {
	User(UserID) *User
	Group(GroupID) *Group
	IPList(IPListID) *IPList
	Service(ServiceID) *Service
	HasUsers() bool
}

// Step is the rule that settled a Decision.
type Step string

// The steps. ByUser, ByGroup and ByAddress are the specification's three.
const (
	ByOwner   Step = "owner"
	ByNeed    Step = "open"
	ByAccount Step = "account"
	ByStatus  Step = "status"
	ByRights  Step = "rights"
	ByExpiry  Step = "expiry"
	ByUser    Step = "user"
	ByGroup   Step = "group"
	ByAddress Step = "address"
	ByDefault Step = "default"
)

// Decision is an answer with its reason.
type Decision struct {
	Allowed bool   `json:"allowed"`
	Step    Step   `json:"step"`
	Reason  string `json:"reason"`
}

func allow(step Step, format string, args ...any) Decision {
	return Decision{true, step, fmt.Sprintf(format, args...)}
}

func deny(step Step, format string, args ...any) Decision {
	return Decision{false, step, fmt.Sprintf(format, args...)}
}

// Decide says whether a visitor may have something on a day. Every request passes through it.
func Decide(d Directory, visitor Visitor, need Need, today Day) Decision {
	if visitor.Owner {
		return allow(ByOwner, "the library is open in your own program")
	}
	q := question{Directory: d, visitor: visitor, today: today}
	if visitor.User != "" && need.kind != anyone {
		if q.user = d.User(visitor.User); q.user == nil {
			return deny(ByAccount, "there is no user %s", visitor.User)
		} else if q.user.Expires.Past(today) {
			return deny(ByAccount, "the account %s expired after %s", visitor.User, q.user.Expires)
		}
	}
	switch need.kind {
	case anyone:
		return allow(ByNeed, "it is open to anyone")
	case own:
		return q.identity(need)
	case service:
		return q.service(need.service)
	case media:
		return q.media(q.asked(need.use), need.holdings)
	case browsing, filling, reserving:
		return q.collection(need)
	default:
		return deny(ByDefault, "nothing allows it")
	}
}

type question struct {
	Directory
	visitor Visitor
	// user is nil for a visitor who has not signed in.
	user  *User
	today Day
}

func (q question) identity(need Need) Decision {
	switch {
	case q.user == nil:
		return deny(ByAccount, "it is only for those who have signed in")
	case need.user != q.user.ID:
		return deny(ByAccount, "it is another user’s")
	}
	return allow(ByAccount, "%s has signed in", q.user.ID)
}

func (q question) service(id ServiceID) Decision {
	if q.user == nil && (id == Cataloguing || id == Administration) {
		return deny(ByAccount, "%s is only for staff who have signed in", id)
	}
	return q.threeSteps([]ServiceID{id}, nil)
}

// media allows what one of its containers allows, unless the rights of any forbid it.
func (q question) media(use Use, holdings []Holding) Decision {
	decision := deny(ByStatus, "it has not been published")
	if !slices.ContainsFunc(holdings, func(h Holding) bool { return h.Published }) && !q.service(Cataloguing).Allowed {
		return decision // before its rights, which would tell that it exists
	}
	permitted := false
	for _, holding := range holdings {
		for _, term := range holding.Terms {
			switch {
			case !term.inForce(q.today):
			case term.Restricts && term.Use == Display:
				return deny(ByRights, "it is under embargo%s", until(term))
			case term.Restricts && term.Use == use:
				return deny(ByRights, "copying it is restricted%s", until(term))
			case term.Use == use:
				permitted = permitted || !term.Restricts && (holding.Published || q.service(Cataloguing).Allowed)
			}
		}
	}
	for _, holding := range holdings {
		if holding.Published || q.service(Cataloguing).Allowed {
			ids := []ServiceID{ServiceID(holding.ID), Media}
			for _, former := range holding.Former {
				ids = append(ids, ServiceID(former))
			}
			if decision = q.threeSteps(ids, holding.Reserves); decision.Allowed {
				break
			}
		}
	}
	switch {
	case len(holdings) == 0 && q.service(Cataloguing).Allowed:
		return allow(ByStatus, "it is in no container, and staff may use it")
	case decision.Allowed && use == Replicate && !permitted:
		return deny(ByRights, "its rights give no permission to copy it")
	}
	return decision
}

func until(term Term) string {
	if term.End == "" {
		return ""
	}
	return " through " + string(term.End)
}

// threeSteps takes some services as one: within a step, a denial by any of them wins.
func (q question) threeSteps(ids []ServiceID, reserves []Service) Decision {
	var services []Service
	for _, id := range ids {
		if s := q.Service(id); s != nil && s.Expires.Past(q.today) {
			return deny(ByExpiry, "the service %s expired after %s", id, s.Expires)
		} else if s != nil {
			services = append(services, *s)
		}
	}
	for _, course := range reserves {
		if !course.Expires.Past(q.today) {
			course.ID = ServiceID("the reserves of “" + course.Name + "”")
			services = append(services, course)
		}
	}
	if q.user != nil {
		if decision, settled := q.byUser(ids); settled {
			return decision
		}
		if decision, settled := q.byGroup(services); settled {
			return decision
		}
		if decision, settled := q.byTeaching(services); settled {
			return decision
		}
	}
	if decision, settled := q.byAddress(services); settled {
		return decision
	}
	if q.user == nil && q.visitor.Nearby && !q.HasUsers() {
		return allow(ByAddress, "the library has no users yet, so its own computer may read it")
	}
	return deny(ByDefault, "no rule allows %s", ids[0])
}

func (q question) byUser(ids []ServiceID) (_ Decision, settled bool) {
	among := func(own []ServiceID) int {
		return slices.IndexFunc(ids, func(id ServiceID) bool { return slices.Contains(own, id) })
	}
	if i := among(q.user.Denied); i >= 0 {
		return deny(ByUser, "%s is denied %s", q.user.ID, ids[i]), true
	}
	if i := among(q.user.Allowed); i >= 0 {
		return allow(ByUser, "%s is allowed %s", q.user.ID, ids[i]), true
	}
	return Decision{}, false
}

func (q question) byGroup(services []Service) (decision Decision, settled bool) {
	for _, id := range q.user.Groups {
		if !q.current(id) {
			continue
		}
		for _, s := range services {
			if slices.Contains(s.Denied, id) {
				return deny(ByGroup, "the group %s is denied %s", id, s.ID), true
			} else if !settled && slices.Contains(s.Allowed, id) {
				decision, settled = allow(ByGroup, "the group %s is allowed %s", id, s.ID), true
			}
		}
	}
	return decision, settled
}

func (q question) current(id GroupID) bool {
	group := q.Group(id)
	return group != nil && !group.Expires.Past(q.today)
}

func (q question) byAddress(services []Service) (_ Decision, settled bool) {
	for _, s := range services {
		for _, id := range s.IPLists {
			list := q.IPList(id)
			if list != nil && !list.Expires.Past(q.today) && slices.ContainsFunc(list.Addresses, func(r Range) bool { return r.Contains(q.visitor.Address) }) {
				return allow(ByAddress, "%s is in the IP list %s, which is allowed %s", q.visitor.Address, id, s.ID), true
			}
		}
	}
	return Decision{}, false
}

// GroupsOf gives those of a user's groups that have not expired.
func GroupsOf(d Directory, user *User, today Day) []GroupID {
	q := question{Directory: d, today: today}
	return slices.DeleteFunc(slices.Clone(user.Groups), func(id GroupID) bool { return !q.current(id) })
}
