// Package serving puts a library's API on a port: TLS, proxies, time and size limits, logs, metrics and a graceful end.
package serving

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"time"

	"reprise/internal/access"
	"reprise/internal/library"
	"reprise/internal/server"
)

// Config is how a library is served.
type Config struct {
	Address string
	// Certificate and Key are PEM files, which are read again when they change. Without them
	// the Address must be a loopback one, unless PlainHTTP is set.
	Certificate, Key string
	PlainHTTP        bool
	// Proxies are trusted to say whom they forward a request for.
	Proxies []access.Range
	// Hosts, if there are any, are the only names that the server answers to.
	Hosts  []string
	SignIn library.SignInPolicy
	// MaxUpload is the largest media file, in bytes.
	MaxUpload int64
	// Stall is how long a request may send or take nothing, and Grace how long it may go on once the server is told to stop.
	Stall, Grace time.Duration
	Log          *slog.Logger
}

// Port is an open port that has yet to be served.
type Port struct {
	Config
	listener net.Listener
	tls      *tls.Config
}

// Listen opens the port.
func Listen(config Config) (*Port, error) {
	host, number, err := net.SplitHostPort(config.Address)
	if err != nil {
		return nil, fmt.Errorf("%q is not an address like 127.0.0.1:8470 or :8470", config.Address)
	}
	if strings.EqualFold(host, "localhost") { // whatever the hosts file makes of it
		host = "127.0.0.1"
	}
	p := &Port{Config: config}
	address, _ := netip.ParseAddr(host) // a name is not known to be loopback
	switch secure := config.Certificate != ""; {
	case secure != (config.Key != ""):
		return nil, errors.New("TLS needs both a certificate and its key")
	case secure:
		certificates := &certificates{certificate: config.Certificate, key: config.Key, log: config.Log}
		if err := certificates.load(); err != nil {
			return nil, err
		}
		p.tls = &tls.Config{GetCertificate: certificates.get, MinVersion: tls.VersionTLS12}
	case !address.IsLoopback() && !config.PlainHTTP:
		return nil, fmt.Errorf("%q is not a loopback address, so passwords would cross the network unencrypted; give --tls-cert and --tls-key, or --plain-http if something else protects them", config.Address)
	}
	p.listener, err = net.Listen("tcp", net.JoinHostPort(host, number))
	return p, err
}

// URL gives the address that is listened on.
func (p *Port) URL() string {
	if p.tls != nil {
		return "https://" + p.listener.Addr().String()
	}
	return "http://" + p.listener.Addr().String()
}

// Close closes a Port that will not be served after all.
func (p *Port) Close() error { return p.listener.Close() }

// Serve answers requests until ctx is done, then lets those under way finish.
func (p *Port) Serve(ctx context.Context, lib *library.Library) error {
	metrics := newMetrics()
	return p.serve(ctx, p.observed(metrics, p.admitted(server.Monitored(lib, p.SignIn, metrics.handler()))))
}

func (p *Port) serve(ctx context.Context, handler http.Handler) error {
	s := &http.Server{
		Handler: handler, TLSConfig: p.tls, ErrorLog: slog.NewLogLogger(p.Log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: min(10*time.Second, p.Stall), IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 256 << 10,
		HTTP2: &http.HTTP2Config{WriteByteTimeout: p.Stall},
	}
	failed := make(chan error, 1)
	go func() {
		if p.tls != nil {
			failed <- s.ServeTLS(p.listener, "", "")
		} else {
			failed <- s.Serve(p.listener)
		}
	}()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	p.Log.Info("stopping")
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), p.Grace)
	defer cancel()
	if err := s.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	p.Log.Warn("ending the requests that have not finished")
	return s.Close()
}
