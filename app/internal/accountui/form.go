// Package accountui asks for what a server needs: its address, a name and password, a new password.
package accountui

import (
	"context"
	"errors"
	"net/http"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
)

const width = 420

// Host gives a server's address as a student knows it.
func Host(server string) string {
	_, host, _ := strings.Cut(server, "://")
	return host
}

// form is fields, one above another, that are sent to a server together. It is for the UI thread.
type form struct {
	frame  *frame.Frame
	column *fyne.Container
	status *widget.RichText
	// agreement is nil unless the password would cross the network unencrypted.
	agreement *kit.Check
	// cancel is nil unless an answer is awaited.
	cancel context.CancelFunc
}

func newForm(f *frame.Frame, introduction string) *form {
	return &form{frame: f, column: kit.Column(10, nil, frame.Flush(kit.NewParagraph(introduction, kit.Quiet))), status: kit.NewParagraph("", kit.Quiet)}
}

// field adds one, in which Enter does next.
func (m *form) field(label string, secret bool, next func()) *kit.Entry {
	entry := kit.NewEntry()
	entry.Password, entry.OnSubmitted = secret, func(string) { next() }
	m.column.Add(kit.Column(3, nil, kit.NewText(label, kit.Strong), entry))
	return entry
}

// askAgreement adds the question that a connection without encryption calls for.
func (m *form) askAgreement(library *client.Client) {
	if library.Exposed() {
		m.agreement = kit.NewCheck("Send my password unencrypted", false, nil)
		warning := kit.NewParagraph("This connection is not encrypted, so others on the network could read your password.", kit.Style{Color: theme.ColorNameError})
		m.column.Add(kit.Column(2, nil, frame.Flush(warning), m.agreement))
	}
}

func (m *form) agreed(library *client.Client) bool {
	switch {
	case m.agreement == nil:
	case m.agreement.Checked:
		library.AllowExposed()
	default:
		m.complain("Nothing has been sent. Tick the box to agree, or ask the library for an address that begins with https.")
		return false
	}
	return true
}

// object ends the form with room for two lines of status, so that the buttons seldom move.
func (m *form) object() fyne.CanvasObject {
	room := kit.Inset(kit.Gap(0), kit.Body.Measure("M").Height, 0)
	m.column.Add(container.NewStack(room, frame.Flush(m.status)))
	return m.column
}

func (m *form) say(text string, style kit.Style) {
	m.status.Segments = kit.NewParagraph(text, style).Segments
	m.status.Refresh()
	m.frame.Rearrange()
}

func (m *form) complain(text string) { m.say(text, kit.Style{Color: theme.ColorNameError}) }

func (m *form) focus(entry *kit.Entry) { entry.Take(m.frame.Window.Canvas()) }

// stop gives up the answer that is awaited, if one is.
func (m *form) stop() {
	if m.cancel != nil {
		m.cancel()
		m.cancel = nil
	}
}

// send asks off the UI thread, unless an answer is awaited already.
func send[T any](m *form, doing string, ask func(context.Context) (T, error), done func(T, error)) {
	if m.cancel != nil {
		return
	}
	ctx, cancel := context.WithCancel(m.frame.Context())
	m.cancel = cancel
	m.say(doing, kit.Quiet)
	go func() {
		answer, err := ask(ctx)
		m.frame.Do(func() {
			if ctx.Err() == nil {
				m.stop()
				m.say("", kit.Quiet)
				done(answer, err)
			}
		})
	}()
}

// wrongPassword reports whether the server said so, and not that it was asked too often.
func wrongPassword(err error) bool { return client.HasStatus(err, http.StatusUnauthorized) }

func unknownAuthority(err error) bool {
	var certificate *client.CertificateError
	return errors.As(err, &certificate) && certificate.UnknownAuthority()
}
