package library

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"time"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/library/store"
)

// ErrSignedOut is a token's answer once it is of no more use.
var ErrSignedOut = errors.New("your sign-in has expired or been revoked; sign in again")

// token is kept under its user and a digest, so that whoever reads the store or a backup cannot use it.
type token struct {
	Key     string        `json:"key"`
	User    access.UserID `json:"user"`
	Expires time.Time     `json:"expires"`
}

const tokens store.Kind[token] = "token"

func tokenKey(secret api.Token) string {
	encoded, _, _ := strings.Cut(string(secret), ".")
	decoded, _ := base64.RawURLEncoding.DecodeString(encoded)
	user, _ := access.Name[access.UserID](string(decoded)) // nobody has the empty name
	return fmt.Sprintf("%s %x", user, sha256.Sum256([]byte(secret)))
}

// issue also clears away the user's tokens that have expired.
func issue(tx *store.Tx, user access.UserID, life time.Duration) (api.Session, error) {
	now := time.Now().UTC()
	session := api.Session{
		Token: api.Token(base64.RawURLEncoding.EncodeToString([]byte(user)) + "." + rand.Text() + rand.Text()), User: user, Expires: now.Add(life),
	}
	key := tokenKey(session.Token)
	err := tokens.DeleteFunc(tx, string(user)+" ", func(t *token) bool { return t.Expires.Before(now) })
	return session, errors.Join(err, tokens.Put(tx, key, &token{key, user, session.Expires}))
}

func revoke(tx *store.Tx, user access.UserID) error {
	return tokens.DeleteAll(tx, string(user)+" ")
}

// Bearer gives the user who was given a token, or ErrSignedOut.
func (l *Library) Bearer(ctx context.Context, secret api.Token) (access.UserID, error) {
	f, err := l.facts(ctx)
	if err != nil {
		return "", err
	}
	// A miss is an error so that it is not remembered, and guesses cannot crowd out real tokens.
	t, err := f.tokens.get(l.source(ctx), tokenKey(secret), func(tx *store.Tx, key string) (*token, error) {
		t, err := tokens.Get(tx, key)
		if err == nil && t == nil {
			err = ErrSignedOut
		}
		return t, err
	})
	if err != nil {
		return "", err
	} else if time.Now().After(t.Expires) {
		return "", ErrSignedOut
	}
	return t.User, nil
}

// SignOut revokes one token.
func (l *Library) SignOut(ctx context.Context, secret api.Token) error {
	return l.governOnly(ctx, store.Personal, func(tx *store.Tx) error { return tokens.Delete(tx, tokenKey(secret)) })
}

// Revoke signs a user out everywhere.
func (l *Library) Revoke(ctx context.Context, user access.UserID) error {
	return l.governOnly(ctx, store.Personal, func(tx *store.Tx) error {
		if _, err := Users.existing(tx, string(user)); err != nil {
			return err
		}
		return errors.Join(revoke(tx, user), tx.Log(api.Changed, Users.subject(string(user)), "signed out everywhere"))
	})
}
