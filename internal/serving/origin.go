package serving

import (
	"encoding/json"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"reprise/internal/access"
	"reprise/internal/api"
)

func (p *Port) isProxy(address netip.Addr) bool {
	return slices.ContainsFunc(p.Proxies, func(r access.Range) bool { return r.Contains(address) })
}

// visitor gives the address that a request is from. Anyone can put addresses in X-Forwarded-For, and each
// proxy adds its own caller's at the end, so the last that is not a proxy's is the only one to believe.
// A proxy that names nobody gives no address, lest the privileges of its own go to all.
func (p *Port) visitor(r *http.Request) netip.AddrPort {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	if !p.isProxy(peer.Addr()) {
		return peer
	}
	var address netip.Addr
	for _, hop := range slices.Backward(strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")) {
		hop = strings.TrimSpace(hop)
		if withPort, err := netip.ParseAddrPort(hop); err == nil {
			hop = withPort.Addr().String()
		}
		if address, _ = netip.ParseAddr(hop); !p.isProxy(address) {
			break
		}
	}
	return netip.AddrPortFrom(address, 0)
}

// answersTo keeps a web page from reading the library by pointing its own name at it. With TLS the certificate does that.
func (p *Port) answersTo(r *http.Request) bool {
	host := (&url.URL{Host: r.Host}).Hostname()
	if _, err := netip.ParseAddr(host); err == nil || strings.EqualFold(host, "localhost") {
		return true
	} else if len(p.Hosts) > 0 {
		return slices.ContainsFunc(p.Hosts, func(own string) bool { return strings.EqualFold(own, strings.TrimSuffix(host, ".")) })
	}
	return p.tls != nil || p.PlainHTTP || len(p.Proxies) > 0
}

// admitted refuses a request that is for another server, and bounds an upload.
func (p *Port) admitted(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !p.answersTo(r) {
			w.Header().Set("Content-Type", "application/problem+json")
			w.WriteHeader(http.StatusMisdirectedRequest)
			_ = json.NewEncoder(w).Encode(api.Problem{Status: http.StatusMisdirectedRequest, Detail: "this server does not answer to that name; check the address that the library gave you"})
			return
		}
		if r.URL.Path == api.Root+"/uploads" {
			r.Body = http.MaxBytesReader(w, r.Body, p.MaxUpload)
		}
		next.ServeHTTP(w, r)
	})
}
