package accountui

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/account"
	"reprise/internal/api"
)

// SignIn asks for a name and password.
type SignIn struct {
	Account *account.Account
	// Purpose completes "Sign in to", as "open the recording" does.
	Purpose string
	// Ready is closed once the last user's leaving is over.
	Ready <-chan struct{}
	// Done is given the session, which has not been adopted yet.
	Done func(api.Session)
}

type signInForm struct {
	*form
	SignIn
	name, password *kit.Entry
}

func (s SignIn) title() string {
	if s.Account.State().Expired {
		return "Your sign-in has expired"
	}
	return "Sign in to " + s.Purpose
}

func (s SignIn) form(f *frame.Frame) *signInForm {
	host, state := Host(s.Account.Library().Server()), s.Account.State()
	introduction := "Use the user name and password that you have for " + host + "."
	if state.Expired {
		introduction = "Sign in to " + host + " again, and Reprise goes on from where it was."
	}
	m := &signInForm{form: newForm(f, introduction), SignIn: s}
	m.name = m.field("User name", false, func() { m.focus(m.password) })
	m.password = m.field("Password", true, m.submit)
	m.name.Text = string(state.User)
	m.askAgreement(s.Account.Library())
	return m
}

func (m *signInForm) first() *kit.Entry {
	if strings.TrimSpace(m.name.Text) == "" {
		return m.name
	}
	return m.password
}

func (m *signInForm) submit() {
	name, password := strings.TrimSpace(m.name.Text), m.password.Text
	if name == "" || password == "" {
		m.complain("Type your user name and your password.")
		m.focus(m.first())
		return
	}
	if !m.agreed(m.Account.Library()) {
		return
	}
	send(m.form, "Signing in…", func(ctx context.Context) (api.Session, error) {
		<-m.Ready
		return m.Account.Authenticate(ctx, name, password)
	}, func(session api.Session, err error) {
		if err == nil || wrongPassword(err) {
			m.password.SetText("")
		}
		if err == nil {
			m.Done(session)
			return
		}
		m.complain(frame.Explain(err))
		m.focus(m.password)
	})
}

// Cover shows the form in place of a window's content. others are the ways to do without it.
func (s SignIn) Cover(f *frame.Frame, others ...*kit.Action) {
	m := s.form(f)
	submit := kit.NewButton(&kit.Action{Label: "Sign In", Do: m.submit})
	submit.Importance = widget.HighImportance
	title := kit.NewText(s.title(), kit.Style{Size: theme.SizeNameSubHeadingText, Bold: true})
	buttons := kit.Row(8, nil, kit.Wide(submit, 96))
	for _, other := range others {
		buttons.Add(kit.NewButton(other))
	}
	f.Cover(container.NewVScroll(container.NewCenter(kit.Inset(kit.Wide(kit.Column(8, nil, title, m.object(), buttons), width), 12, 12))))
	m.focus(m.first())
}

// Dialog shows the form over a window, and gives the function that closes it.
func (s SignIn) Dialog(f *frame.Frame) (closeDialog func()) {
	m := s.form(f)
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: s.title(), Content: m.object(), Size: fyne.NewSize(width+32, 0), OnClose: m.stop,
		Actions: []*kit.Action{{Label: "Sign In", Do: m.submit}},
	})
	m.Done = func(session api.Session) {
		closeDialog()
		s.Done(session)
	}
	m.focus(m.first())
	return closeDialog
}
