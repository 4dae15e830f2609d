package keyring

import (
	"errors"

	"github.com/godbus/dbus/v5"
)

var errNoBus = errors.New("there is no desktop session")

// reachable looks for the session's bus first, since go-keyring would start one and leave it running.
func reachable() error {
	bus, err := dbus.SessionBusPrivateNoAutoStartup()
	if err != nil {
		return errNoBus
	}
	_ = bus.Close() // it was never used
	return nil
}

// absent reports whether an error means that there is no keyring at all.
func absent(err error) bool {
	var refusal dbus.Error
	return errors.Is(err, errNoBus) || errors.As(err, &refusal) && refusal.Name == "org.freedesktop.DBus.Error.ServiceUnknown"
}
