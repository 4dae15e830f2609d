package access

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/catalog"
)

// The names by which records refer to each other. See Name.
type (
	// UserID is the name with which a user signs in.
	UserID string
	// GroupID names a group.
	GroupID string
	// IPListID names an IP list.
	IPListID string
	// ServiceID is one of the constants, or the ID of a container, which stands for its media.
	ServiceID string
)

// The services that every library has.
const (
	Catalogue      ServiceID = "catalogue"
	Cataloguing    ServiceID = "cataloguing"
	Administration ServiceID = "administration"
	// Monitoring is the server's metrics.
	Monitoring ServiceID = "monitoring"
	// Media is that of every container.
	Media ServiceID = "media"
)

// Name gives the one spelling of a user's, group's or IP list's name, whatever its case and the space around it.
func Name[ID UserID | GroupID | IPListID](text string) (ID, error) {
	const longest = 128
	name := norm.NFC.String(strings.ToLower(strings.TrimSpace(text)))
	fits := func(c rune) bool {
		return unicode.In(c, unicode.L, unicode.M, unicode.Nd) || strings.ContainsRune("._-@'+", c)
	}
	if strings.IndexFunc(name, func(c rune) bool { return unicode.In(c, unicode.L, unicode.Nd) }) != 0 ||
		len(name) > longest || strings.ContainsFunc(name, func(c rune) bool { return !fits(c) }) {
		return "", fmt.Errorf("%q is not a name, which begins with a letter or digit and has up to %d of those and . _ - @ ' +", text, longest)
	}
	return ID(name), nil
}

// ParseService reads the name of a service.
func ParseService(text string) (ServiceID, error) {
	switch id := ServiceID(strings.ToLower(strings.TrimSpace(text))); id {
	case Catalogue, Cataloguing, Administration, Monitoring, Media:
		return id, nil
	}
	if id, _ := catalog.ParseID(text); id.Type() == catalog.TypeContainer {
		return ServiceID(id), nil
	}
	return "", fmt.Errorf("%q is not a service; give catalogue, media, cataloguing, administration, monitoring or the ID of a container", text)
}

// Stamps is what the four kinds of record share. The library sets all but Expires.
type Stamps struct {
	Expires  Day                `json:"expires,omitempty"`
	Revision int                `json:"revision,omitempty"`
	Created  catalog.AccessInfo `json:"created,omitzero"`
	Updated  catalog.AccessInfo `json:"updated,omitzero"`
}

// Stamped gives a record's Stamps.
func (s *Stamps) Stamped() *Stamps { return s }

// Record is a *User, *Group, *IPList or *Service.
type Record interface {
	Stamped() *Stamps
	// Key gives the ID.
	Key() string
	// Tidy spells the record's names as they are kept, or says which is wrong.
	Tidy() error
}

// RecordOf is a pointer to a T that is a Record.
type RecordOf[T any] interface {
	*T
	Record
}

// User is someone who may sign in.
type User struct {
	ID        UserID      `json:"id"`
	FirstName string      `json:"first_name,omitempty"`
	LastName  string      `json:"last_name,omitempty"`
	Groups    []GroupID   `json:"groups,omitempty"`
	Allowed   []ServiceID `json:"allowed,omitempty"`
	Denied    []ServiceID `json:"denied,omitempty"`
	Stamps
}

// FullName gives the name to greet the user by.
func (u *User) FullName() string {
	return cmp.Or(strings.TrimSpace(u.FirstName+" "+u.LastName), string(u.ID))
}

// Group is users who are treated alike, such as a class. They name it.
type Group struct {
	ID   GroupID `json:"id"`
	Name string  `json:"name,omitempty"`
	Stamps
}

// IPList is privileged addresses, such as those of the library's own computers.
type IPList struct {
	ID        IPListID `json:"id"`
	Name      string   `json:"name,omitempty"`
	Addresses []Range  `json:"addresses,omitempty"`
	Stamps
}

// Service says which groups and addresses may use something.
type Service struct {
	ID       ServiceID  `json:"id"`
	Name     string     `json:"name,omitempty"`
	Location string     `json:"location,omitempty"`
	Allowed  []GroupID  `json:"allowed,omitempty"`
	Denied   []GroupID  `json:"denied,omitempty"`
	IPLists  []IPListID `json:"ip_lists,omitempty"`
	Stamps
	// instructors are those of a course's reserves.
	instructors []UserID
}

// Key implements Record.
func (u *User) Key() string { return string(u.ID) }

// Key implements Record.
func (g *Group) Key() string { return string(g.ID) }

// Key implements Record.
func (l *IPList) Key() string { return string(l.ID) }

// Key implements Record.
func (s *Service) Key() string { return string(s.ID) }

// Tidy implements Record.
func (u *User) Tidy() (err error) {
	u.ID, err = Name[UserID](string(u.ID))
	u.FirstName, u.LastName = catalog.CleanLine(u.FirstName), catalog.CleanLine(u.LastName)
	return errors.Join(err, u.Expires.Check(), respell(&u.Groups, Name), respell(&u.Allowed, ParseService), respell(&u.Denied, ParseService))
}

// Tidy implements Record.
func (g *Group) Tidy() (err error) {
	g.ID, err = Name[GroupID](string(g.ID))
	g.Name = catalog.CleanLine(g.Name)
	return errors.Join(err, g.Expires.Check())
}

// Tidy implements Record.
func (l *IPList) Tidy() (err error) {
	l.ID, err = Name[IPListID](string(l.ID))
	l.Name = catalog.CleanLine(l.Name)
	return errors.Join(err, l.Expires.Check())
}

// Tidy implements Record.
func (s *Service) Tidy() (err error) {
	s.ID, err = ParseService(string(s.ID))
	s.Name, s.Location = catalog.CleanLine(s.Name), catalog.CleanLine(s.Location)
	return errors.Join(err, s.Expires.Check(), respell(&s.Allowed, Name), respell(&s.Denied, Name), respell(&s.IPLists, Name))
}

// respell also drops repeats.
func respell[ID ~string](ids *[]ID, parse func(string) (ID, error)) error {
	var spelled []ID
	seen := map[ID]bool{}
	for _, text := range *ids {
		id, err := parse(string(text))
		if err != nil {
			return err
		} else if !seen[id] {
			spelled, seen[id] = append(spelled, id), true
		}
	}
	*ids = spelled
	return nil
}
