package store

import (
	"errors"
	"net/url"
	"strings"
)

// URL names a PostgreSQL database. It may hold a password, which it does not print.
type URL string

var errNotURL = errors.New("the database must be a URL such as postgres://reprise@db.example.edu/music, with signs such as @ / ? # % in its password percent-encoded")

func (u URL) parse() (*url.URL, error) {
	parsed, err := url.Parse(string(u))
	// Another @ means that a password has spilled into parts that are shown.
	if err != nil || !strings.HasPrefix(string(u), "postgres://") && !strings.HasPrefix(string(u), "postgresql://") ||
		strings.Contains(string(u), "#") || strings.Contains(parsed.EscapedPath(), "@") {
		return nil, errNotURL // the parser's own error quotes the URL
	}
	for setting := range strings.SplitSeq(parsed.RawQuery, "&") {
		if name, _, named := strings.Cut(setting, "="); setting != "" && (!named || strings.Contains(name, "@")) {
			return nil, errNotURL
		}
	}
	return parsed, nil
}

// String gives only the user, host and database.
func (u URL) String() string {
	parsed, err := u.parse()
	if err != nil {
		return "the database"
	}
	shown := url.URL{Scheme: parsed.Scheme, Host: parsed.Host, Path: parsed.Path}
	if name := parsed.User.Username(); name != "" {
		shown.User = url.User(name)
	}
	return shown.String()
}

// UnmarshalText refuses what is not a PostgreSQL URL.
func (u *URL) UnmarshalText(text []byte) error {
	*u = URL(strings.TrimSpace(string(text)))
	_, err := u.parse()
	return err
}
