// Package password hashes passwords with argon2id, in the PHC string format.
package password

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"
)

// Hash is a password's, with its salt and costs.
type Hash string

// The costs are the least that OWASP recommends, since a whole class signs in at once.
const (
	memory, passes, lanes = 19 << 10, 2, 1
	costs                 = "m=%d,t=%d,p=%d"
	// These count characters.
	shortest, longest = 10, 1024
)

// running bounds the memory and the cores that sign-ins can take from playing.
var running = make(chan struct{}, max(runtime.GOMAXPROCS(0)/2, 1))

func derive(ctx context.Context, password string, salt []byte, m, t uint32, p uint8) ([]byte, error) {
	select {
	case running <- struct{}{}:
		defer func() { <-running }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	// Keyboards differ in how they send an accented letter.
	return argon2.IDKey([]byte(norm.NFKC.String(password)), salt, t, m, p, 32), nil
}

// ErrUnfit is wrapped by the refusal of a new password.
var ErrUnfit = errors.New("that cannot be a password")

// New hashes a new password.
func New(ctx context.Context, password string) (Hash, error) {
	if length := utf8.RuneCountInString(password); length < shortest || length > longest {
		return "", fmt.Errorf("%w: it must have from %d to %d characters", ErrUnfit, shortest, longest)
	}
	salt := make([]byte, 16)
	_, _ = rand.Read(salt) // it never fails
	key, err := derive(ctx, password, salt, memory, passes, lanes)
	encode := base64.RawStdEncoding.EncodeToString
	return Hash(fmt.Sprintf("$argon2id$v=%d$"+costs+"$%s$%s", argon2.Version, memory, passes, lanes, encode(salt), encode(key))), err
}

// Matches takes as long for the empty Hash, which nothing matches, so that time does not tell who has an account.
func (h Hash) Matches(ctx context.Context, password string) (bool, error) {
	if h == "" {
		_, err := derive(ctx, password, make([]byte, 16), memory, passes, lanes)
		return false, err
	}
	var m, t uint32
	var p uint8
	parts := append(strings.Split(string(h), "$"), make([]string, 5)...)
	_, badCosts := fmt.Sscanf(parts[3], costs, &m, &t, &p)
	salt, badSalt := base64.RawStdEncoding.DecodeString(parts[4])
	want, badKey := base64.RawStdEncoding.DecodeString(parts[5])
	if parts[1] != "argon2id" || errors.Join(badCosts, badSalt, badKey) != nil || t == 0 || p == 0 {
		return false, errors.New("the stored password is damaged; set it again")
	}
	key, err := derive(ctx, password, salt, m, t, p)
	return err == nil && subtle.ConstantTimeCompare(key, want) == 1, err
}

// Random makes a password of 80 bits that is easy to read out, as in "k3vq-7tzm-a2xd-w6pn".
func Random() string {
	text := strings.ToLower(rand.Text())
	return strings.Join([]string{text[:4], text[4:8], text[8:12], text[12:16]}, "-")
}
