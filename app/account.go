package app

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"time"

	"reprise/app/internal/accountui"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/bookmarks"
	"reprise/internal/access"
	"reprise/internal/account"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/words"
)

// school is a library on a server, as the shell holds it.
type school struct {
	account *account.Account
	// state is what the windows have been told.
	state account.State
	// belongings are those of owner, and nil for a visitor.
	belongings *belongings
	owner      access.UserID
	// ready is closed by settle, once it is known whose the windows are.
	ready  chan struct{}
	settle func()
	shown  map[*frame.Frame]*standing
	// closeDialog is nil unless a dialog has asked for a sign-in.
	closeDialog func()
}

// reach waits for a library.
type reach = func(context.Context) (*client.Client, error)

func (c *school) whenReady(library reach) reach {
	return func(ctx context.Context) (*client.Client, error) {
		select {
		case <-c.ready:
			return library(ctx)
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

func (s *shell) Catalogues() bool {
	return s.school == nil || s.school.state.Known && !s.school.state.Info.ReadOnly
}

// accountChanged brings every window up to date with the account.
func (s *shell) accountChanged() {
	c := s.school
	if c == nil || s.ctx.Err() != nil {
		return
	}
	before, now := c.state, c.account.State()
	if c.state = now; now.User != c.owner {
		c.owner, c.belongings = now.User, s.serverBelongings()
		s.use(c.belongings)
	}
	if now.Recalled {
		c.settle()
	}
	signedIn, found := now.SignedIn() && !before.SignedIn(), now.Lost == nil && before.Lost != nil
	promoted := before.Known && now.Known && now.Info != before.Info && !now.Expired
	if signedIn && c.closeDialog != nil {
		c.closeDialog()
	}
	if now.Info != before.Info || now.Known != before.Known || now.User != before.User || now.Expired != before.Expired {
		for _, f := range s.frames {
			f.RenewOffers()
		}
	}
	for _, f := range s.frames {
		if err := f.Failed(); signedIn || promoted || found && client.Passing(err) {
			f.Resume()
		}
	}
	if s.showStanding(); signedIn || found || promoted {
		c.belongings.retry()
		s.CatalogueChanged()
	}
	if now.Unkept && !before.Unkept {
		s.tell(frame.Notice{Text: "You are signed in until you quit Reprise. This computer has no keyring that could keep the sign-in for longer."})
	}
	if playing := s.current().frame; now.AwaitsSignIn && !before.AwaitsSignIn && now.User == "" && now.Known && len(s.frames) > 0 {
		if newest := s.frames[len(s.frames)-1]; playing == nil || newest == playing || newest.OnAnnotations != nil {
			s.askToSignIn(newest)
		}
	}
}

func (s *shell) signIn(purpose string) accountui.SignIn {
	return accountui.SignIn{Account: s.school.account, Purpose: purpose, Ready: s.parted, Done: s.adopt}
}

func (s *shell) askToSignIn(f *frame.Frame) {
	c := s.school
	if c.closeDialog != nil {
		c.closeDialog()
	}
	if c.shown[f] == nil || c.shown[f].cover == "" {
		c.closeDialog = s.signIn("the library").Dialog(f)
	}
}

// adopt first signs out the user whose sign-in had expired, if this is another.
func (s *shell) adopt(session api.Session) {
	begin := func() {
		s.school.account.Adopt(session)
		s.accountChanged()
	}
	if owner := s.school.owner; owner == "" || owner == session.User {
		begin()
	} else {
		s.signOutThen(begin)
	}
}

// needsAccount reports whether a window may show or hold something of the user's.
func needsAccount(f *frame.Frame) bool {
	return !client.HasStatus(f.Failed(), http.StatusUnauthorized) && (f.OwnMusic == nil || !f.OwnMusic())
}

func (s *shell) signOut() {
	s.signOutThen(func() {
		s.accountChanged()
		for _, f := range s.frames {
			f.Resume()
		}
	})
}

func (s *shell) signOutThen(next func()) {
	s.closeThen(needsAccount, func() {
		c := s.school
		departure, left := c.account.Leave(), c.belongings
		c.owner, c.belongings, c.state, s.memory = "", nil, c.account.State(), memory{}
		s.beginVisit()
		s.use(s.home)
		windows := s.windowsFile()
		s.part(func() error {
			err := errors.Join(departure.ClearCache(), left.close(true), removeIfThere(windows))
			if left.unsent() && err == nil {
				s.onUI(func() {
					s.tell(frame.Notice{Text: "Some bookmarks or annotations have not reached the server. They are sent when the same user next signs in on this computer."})
				})()
			}
			const patience = 3 * time.Second
			ctx, cancel := context.WithTimeout(context.Background(), patience)
			defer cancel()
			return errors.Join(err, departure.Revoke(ctx))
		})
		next()
		s.searchFrame()
		s.CatalogueChanged()
	})
}

func (s *shell) accountMenu(f *frame.Frame) kit.Menu {
	menu, connect := kit.Menu{Title: "Account"}, &kit.Action{Label: "Connect to Your School…", Do: func() { s.askForServer(f) }}
	c := s.school
	if c == nil {
		menu.Actions = []*kit.Action{connect}
		return menu
	}
	if !c.state.SignedIn() && (!c.state.Known || c.state.Info.Accounts) {
		menu.Actions = append(menu.Actions, &kit.Action{Label: "Sign In…", Do: func() { s.askToSignIn(f) }})
	}
	if c.state.User != "" {
		const widest = 260
		who := kit.Body.Shorten(cmp.Or(c.state.Info.Name, string(c.state.User)), widest)
		menu.Actions = append(menu.Actions, &kit.Action{Label: "Sign Out " + who, Do: s.signOut})
	}
	if c.state.SignedIn() {
		menu.Actions = append(menu.Actions, &kit.Action{Label: "Change Password…", Do: func() { accountui.ChangePassword(f, c.account) }}, &kit.Action{
			Label: "Copy the Bookmarks Made Without Signing In", Do: func() { s.copyVisitorsBookmarks(f) },
			Offered: func() bool { return len(s.visitorsBookmarks()) > 0 },
		})
	}
	connect.Label = "Connect to Another Server…"
	menu.Actions = append(menu.Actions, nil, connect, s.homeAction())
	return menu
}

func (s *shell) homeAction() *kit.Action {
	return &kit.Action{Label: "Use My Own Library", Do: s.goHome}
}

func (s *shell) visitorsBookmarks() []*bookmarks.Node {
	tree, _ := s.home.bookmarks.Tree()
	return tree.Root().Children
}

// copyVisitorsBookmarks is left to the user, since on a shared computer they may be someone else's.
func (s *shell) copyVisitorsBookmarks(f *frame.Frame) {
	copied := 0
	err := s.marks.store.Edit("Copy Bookmarks", func(t *bookmarks.Tree) (_ *bookmarks.Tree, err error) {
		for _, node := range s.visitorsBookmarks() {
			if err == nil && t.Node(node.ID) == nil {
				t, err = t.Insert("", "", node)
				copied++
			}
		}
		return t, err
	})
	switch {
	case err != nil:
		f.Remark(kit.Sentence(err))
	case copied == 0:
		f.Remark("They are all in your account already.")
	default:
		f.Remark("Copied " + words.Count(copied, "item") + " to your account.")
	}
}
