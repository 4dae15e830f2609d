//go:build !linux

package keyring

import (
	"errors"

	system "github.com/zalando/go-keyring"
)

func reachable() error { return nil }

// absent reports whether an error means that there is no keyring at all.
func absent(err error) bool { return errors.Is(err, system.ErrUnsupportedPlatform) }
