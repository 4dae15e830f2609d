package server

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// Listen opens a loopback address. It refuses any other, because the API has no
// accounts and would serve everything to anyone.
func Listen(address string) (net.Listener, error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return nil, fmt.Errorf("%q is not an address like 127.0.0.1:8470", address)
	}
	if !loopback(host) {
		return nil, fmt.Errorf("%q is not a loopback address; with no accounts yet, the server listens only on one such as 127.0.0.1:%s", address, port)
	}
	if strings.EqualFold(host, "localhost") { // whatever the hosts file makes of it
		host = "127.0.0.1"
	}
	return net.Listen("tcp", net.JoinHostPort(host, port))
}

// Serve answers requests until ctx is done, then lets those under way finish.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{Handler: loopbackHostOnly(handler), ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 3*time.Second)
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close()
}

// loopbackHostOnly stops a web page from reading the library by pointing its own name at 127.0.0.1.
func loopbackHostOnly(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !loopback((&url.URL{Host: r.Host}).Hostname()) {
			fail(w, problem(http.StatusMisdirectedRequest, "this server answers only to localhost or a loopback address"))
			return
		}
		next.ServeHTTP(w, r)
	})
}
