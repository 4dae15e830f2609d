package app

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"github.com/adrg/xdg"

	"reprise/internal/instance"
	"reprise/v2x"
)

// identity is the same for all ways of naming one library.
func (o Options) identity() string {
	if o.Server != "" {
		return o.serverAddress()
	}
	folder := o.Library
	if folder == "" {
		folder = personalFolder()
	}
	return resolved(whole(folder))
}

// resolved follows the links in as much of a path as exists.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(resolved(parent), filepath.Base(path))
	}
	return path
}

// serverAddress is the server as links name it, without any password.
func (o Options) serverAddress() string {
	address := strings.TrimRight(o.Server, "/")
	if address != "" && !strings.Contains(address, "://") {
		address = "http://" + address
	}
	if parsed, err := url.Parse(address); err == nil {
		parsed.User = nil
		return parsed.String()
	}
	return address
}

// whole makes an argument mean the same in any working folder.
func whole(argument string) string {
	if path, err := filepath.Abs(argument); err == nil && !isAddress(argument) {
		return path
	}
	return argument
}

func isAddress(argument string) bool {
	return v2x.IsLink(argument) || strings.Contains(argument, "://")
}

// claim hands the arguments to the program that has this library open on this screen, if one has.
func claim(options Options) (claimed *instance.Instance, handedOver bool) {
	folder := xdg.RuntimeDir
	if _, err := os.Stat(folder); err != nil {
		folder = xdg.StateHome
	}
	args := make([]string, len(options.Files))
	for i, argument := range options.Files {
		args[i] = whole(argument)
	}
	key := strings.Join([]string{options.identity(), os.Getenv("DISPLAY"), os.Getenv("WAYLAND_DISPLAY")}, "\n")
	return instance.Claim(filepath.Join(folder, "reprise"), key, args)
}

// relaunched opens what a second launch was given. It is called on another goroutine.
func (s *shell) relaunched(args []string) (taken bool) {
	const patience = 2 * time.Second
	opening, done := readFiles(args), make(chan bool, 1)
	fyne.Do(func() {
		if done <- len(s.frames) > 0; len(s.frames) > 0 {
			s.carryOut(nil, opening, false).Window.RequestFocus()
		}
	})
	select {
	case taken = <-done:
		return taken
	case <-s.ctx.Done():
		return false
	case <-time.After(patience): // busy, but alive
		return true
	}
}
