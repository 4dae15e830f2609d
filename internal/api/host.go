package api

import (
	"net/netip"
	"strings"
)

// Loopback reports whether a URL's host is this computer, without asking the hosts file or DNS.
func Loopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}
