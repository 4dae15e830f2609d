package access

import (
	"net/netip"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

const (
	yesterday, today, tomorrow Day = "2027-01-09", "2027-01-10", "2027-01-11"

	disc, duplicate ServiceID = "T/Container/1", "T/Container/2"
)

// school has one user, who is in two groups and at an address of one list.
type school struct {
	user     *User
	groups   map[GroupID]*Group
	list     IPList
	services map[ServiceID]*Service
	visitor  Visitor
	holding  Holding
	use      Use
	others   []Holding
}

func (s *school) User(UserID) *User             { return s.user }
func (s *school) Group(id GroupID) *Group       { return s.groups[id] }
func (s *school) IPList(IPListID) *IPList       { return &s.list }
func (s *school) Service(id ServiceID) *Service { return s.services[id] }
func (s *school) HasUsers() bool                { return s.user != nil }

func newSchool(t *testing.T) *school {
	room, err := ParseRange("192.0.2.0/24")
	require.NoError(t, err)
	return &school{
		user: &User{ID: "s1", Groups: []GroupID{"a", "b"}}, groups: map[GroupID]*Group{"a": {}, "b": {}}, list: IPList{Addresses: []Range{room}},
		services: map[ServiceID]*Service{Media: {ID: Media}, disc: {ID: disc}, duplicate: {ID: duplicate}},
		visitor:  Visitor{User: "s1", Address: netip.MustParseAddr("::ffff:192.0.2.7")}, use: Display,
		holding: Holding{ID: catalog.ID(disc), Former: []catalog.ID{catalog.ID(duplicate)}, Published: true},
	}
}

func (s *school) decide() Decision {
	return Decide(s, s.visitor, ToMedia(s.use, append(s.others, s.holding)...), today)
}

// TestTheThreeSteps tries every combination of the five kinds of rule, each on either service.
func TestTheThreeSteps(t *testing.T) {
	for combination := range 1 << 10 {
		s := newSchool(t)
		rule := func(n int, set func(ServiceID)) bool {
			if combination&(1<<n) != 0 {
				set([]ServiceID{Media, disc}[combination>>(n+5)&1])
			}
			return combination&(1<<n) != 0
		}
		userDenied := rule(0, func(id ServiceID) { s.user.Denied = []ServiceID{id} })
		userAllowed := rule(1, func(id ServiceID) { s.user.Allowed = []ServiceID{id} })
		groupDenied := rule(2, func(id ServiceID) { s.services[id].Denied = []GroupID{"b"} })
		groupAllowed := rule(3, func(id ServiceID) { s.services[id].Allowed = []GroupID{"a"} })
		privileged := rule(4, func(id ServiceID) { s.services[id].IPLists = []IPListID{"room"} })
		want := Decision{Step: ByDefault}
		switch {
		case userDenied || userAllowed:
			want = Decision{Allowed: !userDenied, Step: ByUser}
		case groupDenied || groupAllowed:
			want = Decision{Allowed: !groupDenied, Step: ByGroup}
		case privileged:
			want = Decision{Allowed: true, Step: ByAddress}
		}
		got := s.decide()
		want.Reason = got.Reason
		require.Equal(t, want, got, "%010b", combination)
	}
}

func TestWhatComesBeforeAndAfterThem(t *testing.T) {
	embargo, copying := Term{Use: Display, Restricts: true, End: today}, Term{Use: Replicate}
	atTheDesk := func(s *school) { s.visitor.User, s.services[Media].IPLists = "", []IPListID{"room"} }
	for name, test := range map[string]struct {
		change  func(*school)
		allowed bool
		step    Step
	}{
		"a last day":             {func(s *school) { s.user.Expires, s.groups["a"].Expires, s.services[disc].Expires = today, today, today }, true, ByGroup},
		"an expired user":        {func(s *school) { s.user.Expires, s.services[Media].IPLists = yesterday, []IPListID{"room"} }, false, ByAccount},
		"a removed user":         {func(s *school) { s.user = nil }, false, ByAccount},
		"an expired group":       {func(s *school) { s.groups["a"].Expires = yesterday }, false, ByDefault},
		"an expired service":     {func(s *school) { s.services[disc].Expires = yesterday }, false, ByExpiry},
		"a library's computer":   {atTheDesk, true, ByAddress},
		"an expired list":        {func(s *school) { atTheDesk(s); s.list.Expires = yesterday }, false, ByDefault},
		"no address":             {func(s *school) { atTheDesk(s); s.visitor.Address = netip.Addr{} }, false, ByDefault},
		"a merged denial":        {func(s *school) { s.services[duplicate].Denied = []GroupID{"a"} }, false, ByGroup},
		"unpublished":            {func(s *school) { s.holding.Published = false }, false, ByStatus},
		"unpublished, for staff": {func(s *school) { s.holding.Published, s.user.Allowed = false, []ServiceID{Cataloguing} }, true, ByGroup},
		"an embargo":             {func(s *school) { s.holding.Terms, s.user.Allowed = []Term{{Use: Display}, embargo}, []ServiceID{disc} }, false, ByRights},
		"another's embargo":      {func(s *school) { s.others = []Holding{{ID: "T/Container/3", Terms: []Term{embargo}}} }, false, ByRights},
		"a past embargo":         {func(s *school) { s.holding.Terms = []Term{{Use: Display, Restricts: true, End: yesterday}} }, true, ByGroup},
		"a coming embargo":       {func(s *school) { s.holding.Terms = []Term{{Use: Display, Restricts: true, Begin: tomorrow}} }, true, ByGroup},
		"a copy":                 {func(s *school) { s.use = Replicate }, false, ByRights},
		"a permitted copy":       {func(s *school) { s.use, s.holding.Terms = Replicate, []Term{copying} }, true, ByGroup},
		"a copy under embargo":   {func(s *school) { s.use, s.holding.Terms = Replicate, []Term{copying, embargo} }, false, ByRights},
		"a restricted copy": {func(s *school) {
			s.use, s.holding.Terms = Replicate, []Term{copying, {Use: Replicate, Restricts: true}}
		}, false, ByRights},
		"the owner's copy":     {func(s *school) { s.use, s.visitor.Owner, s.holding.Terms = Replicate, true, []Term{embargo} }, true, ByOwner},
		"before any user":      {func(s *school) { s.user, s.visitor = nil, Visitor{Nearby: true} }, true, ByAddress},
		"after the first user": {func(s *school) { s.visitor = Visitor{Nearby: true} }, false, ByDefault},
	} {
		s := newSchool(t)
		s.services[Media].Allowed = []GroupID{"a"}
		test.change(s)
		got := s.decide()
		assert.Equal(t, Decision{test.allowed, test.step, got.Reason}, got, name)
	}
	assert.False(t, Decide(newSchool(t), Visitor{User: "s1"}, Need{}, today).Allowed)
}

func TestRanges(t *testing.T) {
	for text, ends := range map[string][4]string{
		"10.1.2.3":              {"10.1.2.2", "10.1.2.3", "10.1.2.3", "10.1.2.4"},
		"10.1.2.3/23":           {"10.1.1.255", "10.1.2.0", "10.1.3.255", "10.1.4.0"},
		"10.0.0.5 - 10.0.1.9":   {"10.0.0.4", "10.0.0.5", "::ffff:10.0.1.9", "::a00:6"},
		"2001:DB8::/33":         {"2001:db7::", "2001:db8::%eth0", "2001:db8:7fff:ffff::1", "2001:db8:8000::"},
		"::ffff:10.0.0.0/120":   {"9.255.255.255", "10.0.0.0", "10.0.0.255", "10.0.1.0"},
		"0.0.0.0/0":             {"::1", "0.0.0.0", "255.255.255.255", "2001:db8::1"},
		"fe80::1-fe80::ff%eth0": {"fe80::", "fe80::1", "fe80::ff", "254.128.0.2"},
	} {
		r, err := ParseRange(text)
		require.NoError(t, err)
		for i, address := range ends {
			assert.Equal(t, i == 1 || i == 2, r.Contains(netip.MustParseAddr(address)), "%s in %s", address, text)
		}
	}
	for text, cause := range map[string]string{"": "not an IP", "10.1.*": "not an IP", "10.0.0.0/33": "not an IP", "10.0.0.9-10.0.0.1": "ends before", "10.0.0.1-::1": "mixes"} {
		_, err := ParseRange(text)
		assert.ErrorContains(t, err, cause, text)
	}
}
