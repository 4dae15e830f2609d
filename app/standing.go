package app

import (
	"errors"
	"net/http"

	"reprise/app/internal/accountui"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
)

// standing is what a window says of the account and the connection.
type standing struct {
	// cover tells one sign-in form from another, and is "" while none takes the place of the content.
	cover string
	// notice is the text of the notice, which dismiss removes.
	notice  string
	dismiss func()
}

// LoadFailed implements frame.Shell.
func (s *shell) LoadFailed() { s.showStanding() }

func (s *shell) showStanding() {
	c := s.school
	if c == nil {
		return
	}
	for _, f := range s.frames {
		if c.shown[f] == nil {
			c.shown[f] = &standing{dismiss: func() {}}
		}
		shown, purpose := c.shown[f], s.signInPurpose(f)
		s.cover(f, shown, purpose)
		var notice frame.Notice
		if purpose == "" && f.Failed() == nil && needsAccount(f) {
			notice = s.standingNotice(f)
		}
		if notice.Text != shown.notice {
			shown.dismiss()
			if shown.notice, shown.dismiss = notice.Text, func() {}; notice.Text != "" {
				shown.dismiss = f.Notify(notice)
			}
		}
	}
}

// signInPurpose says what a window cannot do without a sign-in, or "" if it has something to show.
func (s *shell) signInPurpose(f *frame.Frame) string {
	switch state, err := s.school.state, f.Failed(); {
	case state.SignedIn():
	case client.HasStatus(err, http.StatusUnauthorized), errors.Is(err, client.ErrReadOnly) && state.Info.Accounts:
		return "open the " + f.Noun()
	case s.searches[f] != nil && (state.Expired || state.Info.Closed && state.Info.Accounts):
		return "the library"
	}
	return ""
}

func (s *shell) cover(f *frame.Frame, shown *standing, purpose string) {
	state, cover := s.school.state, purpose
	var others []*kit.Action
	switch {
	case purpose == "":
	case state.Expired && state.Known && !state.Info.Closed:
		others, cover = []*kit.Action{{Label: "Go On Without Signing In", Do: s.signOut}}, cover+", or go on"
	case s.searches[f] != nil:
		others = []*kit.Action{s.homeAction()}
	}
	if state.Expired && purpose != "" {
		cover += ", again"
	}
	if cover == shown.cover {
		return
	}
	if shown.cover = cover; cover == "" {
		f.Uncover()
	} else {
		s.signIn(purpose).Cover(f, others...)
	}
}

func (s *shell) standingNotice(f *frame.Frame) frame.Notice {
	signIn := []*kit.Action{{Label: "Sign In…", Do: func() {
		s.school.shown[f].notice = "" // so that it comes back if the dialog is cancelled
		s.askToSignIn(f)
		s.showStanding()
	}}}
	switch state := s.school.state; {
	case errors.As(state.Lost, new(*client.CertificateError)):
		return frame.Notice{Text: frame.Explain(state.Lost), Failure: true, Actions: []*kit.Action{{Label: "Connect…", Do: func() { s.askForServer(f) }}}}
	case state.Lost != nil:
		return frame.Notice{Text: "The connection to " + accountui.Host(s.server) + " is lost. Reprise keeps trying, and goes on by itself when it is back.", Failure: true}
	case state.Expired:
		return frame.Notice{Text: "Your sign-in has expired. Sign in again, and Reprise goes on from where it was.", Actions: signIn}
	case state.User == "" && s.searches[f] == nil && s.bookmarkWindows[f] == nil && (state.AwaitsSignIn || state.Info.Closed && state.Info.Accounts):
		return frame.Notice{Text: "Sign in to hear and see the library's music.", Actions: signIn}
	}
	return frame.Notice{}
}
