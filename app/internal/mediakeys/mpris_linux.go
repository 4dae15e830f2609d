package mediakeys

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/godbus/dbus/v5"
	"github.com/godbus/dbus/v5/prop"
)

const (
	path       = "/org/mpris/MediaPlayer2"
	rootFace   = "org.mpris.MediaPlayer2"
	playerFace = rootFace + ".Player"
	busName    = rootFace + ".reprise"
	// jump is more than the position moves between two states unless the user seeks.
	jump = time.Second
)

// Serve offers the controls until ctx ends. publish never waits. Without a session bus nothing happens.
func Serve(ctx context.Context, controls Controls) (publish func(State)) {
	states := make(chan State, 1)
	go func() { _ = serve(ctx, controls, states) }() // there are then no media keys, which harms nothing
	return func(state State) {
		select {
		case <-states:
		default:
		}
		states <- state
	}
}

func serve(ctx context.Context, controls Controls, states <-chan State) (err error) {
	defer func() {
		if cause := recover(); cause != nil { // prop can only panic when the bus goes away
			err = fmt.Errorf("%v", cause)
		}
	}()
	bus, err := dbus.SessionBusPrivateNoAutoStartup(dbus.WithContext(ctx))
	if err != nil {
		return err
	}
	defer func() { _ = bus.Close() }()
	if err := errors.Join(bus.Auth(nil), bus.Hello()); err != nil {
		return err
	}
	properties, err := export(bus, controls)
	if err != nil {
		return err
	}
	if reply, err := bus.RequestName(busName, dbus.NameFlagDoNotQueue); err != nil || reply != dbus.RequestNameReplyPrimaryOwner {
		if _, err := bus.RequestName(fmt.Sprintf("%s.instance%d", busName, os.Getpid()), dbus.NameFlagDoNotQueue); err != nil {
			return err
		}
	}
	for told := (State{}); ; {
		select {
		case <-ctx.Done():
			return nil
		case state := <-states:
			properties.SetMust(playerFace, "Position", state.Position.Microseconds())
			if state.Title != told.Title || state.Length != told.Length {
				properties.SetMust(playerFace, "Metadata", metadata(state))
			}
			if status(state) != status(told) {
				properties.SetMust(playerFace, "PlaybackStatus", status(state))
			}
			if (state.Position - told.Position).Abs() > jump {
				_ = bus.Emit(path, playerFace+".Seeked", state.Position.Microseconds())
			}
			told = state
		}
	}
}

func status(state State) string {
	switch {
	case state.Playing:
		return "Playing"
	case state.Open:
		return "Paused"
	}
	return "Stopped"
}

func metadata(state State) map[string]dbus.Variant {
	return map[string]dbus.Variant{
		"mpris:trackid": dbus.MakeVariant(dbus.ObjectPath("/org/reprise/Recording")),
		"mpris:length":  dbus.MakeVariant(state.Length.Microseconds()),
		"xesam:title":   dbus.MakeVariant(strings.ToValidUTF8(strings.ReplaceAll(state.Title, "\x00", ""), "")), // or the bus would hang up
	}
}

func export(bus *dbus.Conn, c Controls) (*prop.Properties, error) {
	method := func(do func()) func() *dbus.Error { return func() *dbus.Error { do(); return nil } }
	err := errors.Join(
		bus.ExportMethodTable(map[string]any{"Raise": method(c.Raise)}, path, rootFace),
		bus.ExportMethodTable(map[string]any{
			"Play": method(c.Play), "Pause": method(c.Pause), "Stop": method(c.Pause), "PlayPause": method(c.PlayPause),
			"Next": method(c.Next), "Previous": method(c.Previous),
			"Seek": func(by int64) *dbus.Error { c.SeekBy(time.Duration(by) * time.Microsecond); return nil },
			"SetPosition": func(_ dbus.ObjectPath, to int64) *dbus.Error {
				c.SeekTo(time.Duration(to) * time.Microsecond)
				return nil
			},
		}, path, playerFace))
	if err != nil {
		return nil, err
	}
	properties := prop.Map{
		rootFace: {
			"Identity": {Value: "Reprise"}, "DesktopEntry": {Value: "org.reprise.Reprise"},
			"CanRaise": {Value: true}, "CanQuit": {Value: false}, "HasTrackList": {Value: false},
			"SupportedUriSchemes": {Value: []string{}}, "SupportedMimeTypes": {Value: []string{}},
		},
		playerFace: {
			"PlaybackStatus": {Value: status(State{}), Emit: prop.EmitTrue}, "Metadata": {Value: metadata(State{}), Emit: prop.EmitTrue},
			"Position": {Value: int64(0)}, "Rate": {Value: 1.0}, "MinimumRate": {Value: 1.0}, "MaximumRate": {Value: 1.0}, "Volume": {Value: 1.0},
		},
	}
	for _, ability := range []string{"CanControl", "CanPlay", "CanPause", "CanSeek", "CanGoNext", "CanGoPrevious"} {
		properties[playerFace][ability] = &prop.Prop{Value: true}
	}
	return prop.Export(bus, path, properties)
}
