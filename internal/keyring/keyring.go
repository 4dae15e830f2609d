// Package keyring keeps a sign-in for each server in the system's keyring.
// A locked keyring asks the user to unlock it, so no function here is for the UI thread.
package keyring

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	system "github.com/zalando/go-keyring"

	"reprise/internal/api"
)

const service = "Reprise"

// patience leaves time to answer the keyring's question, and ends the wait for one that has hung.
const patience = time.Minute

// Load gives the sign-in that is kept for a server, even if it has expired.
// Name the server as client.Address does, so that all ways of writing it find the same one.
func Load(server string) (api.Session, bool) {
	secret, err := ask(func() (string, error) { return system.Get(service, server) })
	var session api.Session
	if err != nil || json.Unmarshal([]byte(secret), &session) != nil || session.Token == "" {
		return api.Session{}, false
	}
	return session, true
}

// Save replaces a server's sign-in. It fails if there is no keyring.
func Save(server string, session api.Session) error {
	secret, err := json.Marshal(session)
	if err == nil {
		_, err = ask(func() (string, error) { return "", system.Set(service, server, string(secret)) })
	}
	if err != nil {
		return fmt.Errorf("the sign-in cannot be kept in the system's keyring: %w", err)
	}
	return nil
}

// Forget removes a server's sign-in. Having none, or no keyring, is not an error.
func Forget(server string) error {
	_, err := ask(func() (string, error) { return "", system.Delete(service, server) })
	if err != nil && !errors.Is(err, system.ErrNotFound) && !absent(err) {
		return fmt.Errorf("the sign-in cannot be removed from the system's keyring: %w", err)
	}
	return nil
}

func ask(question func() (string, error)) (string, error) {
	type answer struct {
		text string
		err  error
	}
	answered := make(chan answer, 1)
	go func() {
		var a answer
		if a.err = reachable(); a.err == nil {
			a.text, a.err = question()
		}
		answered <- a
	}()
	select {
	case a := <-answered:
		return a.text, a.err
	case <-time.After(patience):
		return "", errors.New("it did not answer")
	}
}
