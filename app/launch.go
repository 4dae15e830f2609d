package app

import (
	"os"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"github.com/adrg/xdg"

	"reprise/internal/client"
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
	address, _ := client.Address(o.Server) // opening it says what is wrong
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
	args := make([]string, len(options.Files))
	for i, argument := range options.Files {
		args[i] = whole(argument)
	}
	return instance.Claim(claimFolder(), options.claimKey(), args)
}

// reclaim has later launches hand their arguments to this program for the library that it has moved to.
func (s *shell) reclaim(options Options) {
	if s.claimed != nil {
		s.claimed.Release()
		s.claimed = instance.TryClaim(claimFolder(), options.claimKey())
		s.claimed.Serve(s.relaunched)
	}
}

func claimFolder() string {
	if _, err := os.Stat(xdg.RuntimeDir); err != nil {
		return filepath.Join(xdg.StateHome, "reprise")
	}
	return filepath.Join(xdg.RuntimeDir, "reprise")
}

func (o Options) claimKey() string {
	return strings.Join([]string{o.identity(), os.Getenv("DISPLAY"), os.Getenv("WAYLAND_DISPLAY")}, "\n")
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
