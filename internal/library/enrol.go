package library

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"reprise/internal/access"
	"reprise/internal/access/password"
	"reprise/internal/api"
	"reprise/internal/library/store"
)

// Enrol does all of an enrolment or none. A new group is allowed the catalogue.
func (l *Library) Enrol(ctx context.Context, group access.GroupID, enrolment api.Enrolment) (done api.Enrolled, err error) {
	for i, student := range enrolment.Students {
		if enrolment.Students[i].ID, err = access.Name[access.UserID](string(student.ID)); err != nil {
			return done, &RefusedError{err}
		}
	}
	fresh, err := l.freshPasswords(ctx, enrolment)
	if err != nil {
		return done, err
	}
	err = l.govern(ctx, func(tx *store.Tx) error {
		done = api.Enrolled{Passwords: map[access.UserID]string{}}
		if err := prepareGroup(tx, group, enrolment); err != nil {
			return err
		}
		listed := map[access.UserID]bool{}
		for _, student := range enrolment.Students {
			if listed[student.ID] {
				continue
			}
			listed[student.ID] = true
			if err := errors.Join(enrolOne(tx, group, student, &done), givePassword(tx, student.ID, fresh[student.ID], &done)); err != nil {
				return err
			}
		}
		return Users.amend(tx, func(u *access.User) bool {
			leaves := enrolment.Replace && !listed[u.ID] && drop(&u.Groups, group)
			if leaves {
				done.Removed = append(done.Removed, u.ID)
			}
			return leaves
		})
	})
	return done, err
}

func prepareGroup(tx *store.Tx, id access.GroupID, enrolment api.Enrolment) error {
	before, err := Groups.kind.Get(tx, string(id))
	if err != nil {
		return err
	}
	group := *cmp.Or(before, &access.Group{ID: id})
	if group.Name, group.Expires = cmp.Or(enrolment.Name, group.Name), cmp.Or(enrolment.Expires, group.Expires); before != nil && group == *before {
		return nil
	} else if err := Groups.put(tx, &group); err != nil || before != nil {
		return err
	}
	catalogue, err := Services.kind.Get(tx, string(access.Catalogue))
	if err != nil {
		return err
	}
	catalogue = cmp.Or(catalogue, &access.Service{ID: access.Catalogue})
	catalogue.Allowed = append(catalogue.Allowed, id)
	return Services.put(tx, catalogue)
}

// enrolOne leaves a user's names as they are, unless they have none.
func enrolOne(tx *store.Tx, group access.GroupID, student api.Student, done *api.Enrolled) error {
	user, err := Users.kind.Get(tx, string(student.ID))
	switch {
	case err != nil:
		return err
	case user == nil:
		user, done.Added = &access.User{ID: student.ID}, append(done.Added, student.ID)
	case slices.Contains(user.Groups, group):
		done.Stayed = append(done.Stayed, user.ID)
	default:
		done.Joined = append(done.Joined, user.ID)
	}
	if user.Expires.Past(access.DayOf(time.Now())) {
		done.Expired = append(done.Expired, user.ID)
	}
	if slices.Contains(user.Groups, group) {
		return nil
	}
	if user.Groups = append(user.Groups, group); user.FirstName+user.LastName == "" {
		user.FirstName, user.LastName = student.FirstName, student.LastName
	}
	return Users.put(tx, user)
}

type freshPassword struct {
	text string
	hash password.Hash
}

// freshPasswords does the slow hashing before the store is locked. Only new users get
// one, since one who has no password already signs in through the directory.
func (l *Library) freshPasswords(ctx context.Context, enrolment api.Enrolment) (map[access.UserID]freshPassword, error) {
	fresh := map[access.UserID]freshPassword{}
	for _, student := range enrolment.Students {
		if !enrolment.Passwords {
			break
		}
		_, err := Users.Get(ctx, l, string(student.ID))
		if errors.Is(err, ErrNotFound) {
			made := freshPassword{text: password.Random()}
			made.hash, err = password.New(ctx, made.text)
			fresh[student.ID] = made
		}
		if err != nil {
			return nil, err
		}
	}
	return fresh, nil
}

func givePassword(tx *store.Tx, user access.UserID, fresh freshPassword, done *api.Enrolled) error {
	if fresh.hash == "" || !slices.Contains(done.Added, user) {
		return nil
	}
	done.Passwords[user] = fresh.text
	return setPassword(tx, user, fresh.hash)
}
