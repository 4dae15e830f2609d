package client

import (
	"fmt"
	"net/url"
	"strings"

	"reprise/internal/api"
)

// Address gives the one way of writing a server's address, without any name or password.
// One with no scheme means https, unless it is this computer's.
func Address(typed string) (string, error) {
	text := strings.TrimSpace(typed)
	schemeless := !strings.Contains(text, "://")
	if schemeless {
		text = "https://" + text
	}
	parsed, err := url.Parse(text)
	if err != nil || parsed.Hostname() == "" || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return "", fmt.Errorf("%q is not a server address like https://music.example.edu or http://127.0.0.1:8470", typed)
	}
	if schemeless && api.Loopback(parsed.Hostname()) {
		parsed.Scheme = "http"
	}
	usualPort := map[string]string{"http": ":80", "https": ":443"}[parsed.Scheme]
	host := strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(parsed.Host), usualPort), ":")
	return (&url.URL{Scheme: parsed.Scheme, Host: host, Path: strings.TrimRight(parsed.Path, "/")}).String(), nil
}

// Server gives the server's Address, or "" for a library in this program.
func (c *Client) Server() string { return c.server }

// Exposed reports whether what is sent to the server crosses a network unencrypted.
func (c *Client) Exposed() bool {
	parsed, err := url.Parse(c.server)
	return err == nil && parsed.Scheme == "http" && !api.Loopback(parsed.Hostname())
}
