package access

import (
	"fmt"
	"net/netip"
	"strings"
)

// Range is some IP addresses: one, a prefix such as 10.1.0.0/16, or two ends with a hyphen between.
type Range struct {
	text        string
	first, last netip.Addr
}

// ParseRange reads a Range, of IPv4 or IPv6.
func ParseRange(text string) (Range, error) {
	r := Range{text: strings.Join(strings.Fields(text), "")}
	if prefix, err := netip.ParsePrefix(r.text); err == nil {
		r.first = prefix.Masked().Addr()
		last := r.first.AsSlice()
		for bit := prefix.Bits(); bit < 8*len(last); bit++ {
			last[bit/8] |= 0x80 >> (bit % 8)
		}
		r.last, _ = netip.AddrFromSlice(last)
	} else {
		from, to, isRange := strings.Cut(r.text, "-")
		if !isRange {
			to = from
		}
		r.first, _ = netip.ParseAddr(from)
		r.last, _ = netip.ParseAddr(to)
	}
	switch r.first, r.last = plain(r.first), plain(r.last); {
	case !r.first.IsValid() || !r.last.IsValid():
		return Range{}, fmt.Errorf("%q is not an IP address, a prefix like 10.1.0.0/16 or a range like 10.1.0.5-10.1.0.90", text)
	case r.first.Is4() != r.last.Is4():
		return Range{}, fmt.Errorf("%q mixes IPv4 and IPv6", text)
	case r.last.Less(r.first):
		return Range{}, fmt.Errorf("%q ends before it begins", text)
	}
	return r, nil
}

// plain makes one address of the ways in which a socket may report it.
func plain(address netip.Addr) netip.Addr { return address.Unmap().WithZone("") }

// Contains reports whether an address lies in the range.
func (r Range) Contains(address netip.Addr) bool {
	address = plain(address)
	return address.IsValid() && r.first.Compare(address) <= 0 && address.Compare(r.last) <= 0
}

func (r Range) String() string { return r.text }

// MarshalText implements encoding.TextMarshaler.
func (r Range) MarshalText() ([]byte, error) { return []byte(r.text), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (r *Range) UnmarshalText(text []byte) (err error) {
	*r, err = ParseRange(string(text))
	return err
}
