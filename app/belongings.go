package app

import (
	"context"
	"errors"
	"net/http"

	"fyne.io/fyne/v2"

	"reprise/internal/annotation/store"
	"reprise/internal/bookmarkstore"
	"reprise/internal/client"
	"reprise/internal/journal"
	"reprise/internal/localuser"
)

// belongings are one user's bookmarks and annotations.
type belongings struct {
	bookmarks   *bookmarkstore.Store
	annotations *store.Store
	// journal is nil for those in a library on this computer.
	journal *journal.Journal
}

// onUI has a function called on the UI thread, for as long as the program runs.
func (s *shell) onUI(work func()) func() {
	return func() {
		if s.ctx.Err() == nil {
			fyne.Do(work)
		}
	}
}

// localBelongings are for someone who has not signed in. Annotations name scans and not records, so one set serves for every server.
func (s *shell) localBelongings(holder func(context.Context) (*client.Client, error)) *belongings {
	name := localuser.Login()
	if s.server != "" {
		name += "@" + s.server
	}
	return &belongings{bookmarks: bookmarkstore.Open(holder, name, s.onUI(s.bookmarksChanged)), annotations: store.Open(holder, localuser.Login(), s.onUI(s.annotationsChanged))}
}

func (s *shell) serverBelongings() *belongings {
	user, library := s.school.account.Own()
	kept := journal.Open(stateFolder("accounts"), s.server, string(user))
	return &belongings{
		bookmarks:   bookmarkstore.OpenKept(library, string(user), kept, s.onUI(s.bookmarksChanged)),
		annotations: store.OpenKept(library, string(user), kept, s.onUI(s.annotationsChanged)), journal: kept,
	}
}

// use shows them in every window.
func (s *shell) use(b *belongings) {
	for _, dismiss := range []func(){s.marks.dismissFailure, s.annotations.dismissFailure} {
		if dismiss != nil {
			dismiss()
		}
	}
	s.marks, s.annotations = marks{store: b.bookmarks}, annotations{store: b.annotations}
	for _, f := range s.frames {
		if f.RenewMenus(); f.OnUser != nil {
			f.OnUser()
		}
	}
	s.bookmarksChanged()
}

// saver is a store of bookmarks or of annotations.
type saver interface {
	Err() error
	Kept() bool
	Unsent() bool
}

// alarming gives a store's error, unless that only delays its saving and the windows say why already.
func alarming(s saver) error {
	err := s.Err()
	if s.Kept() && (client.Passing(err) || client.HasStatus(err, http.StatusUnauthorized) || !s.Unsent()) {
		return nil
	}
	return err
}

func (b *belongings) retry() {
	if b != nil {
		b.bookmarks.Retry()
		b.annotations.Retry()
	}
}

// close fails only if something is lost. With forget, nothing stays on this computer but what is unsent.
func (b *belongings) close(forget bool) error {
	if b == nil {
		return nil
	}
	closed := make(chan error)
	go func() { closed <- b.annotations.Close() }() // so that a silent server is waited for only once
	err := errors.Join(b.bookmarks.Close(), <-closed)
	if b.journal != nil {
		if forget {
			err = errors.Join(err, b.bookmarks.Forget(), b.annotations.Forget())
		}
		b.journal.Close()
	}
	return err
}

func (b *belongings) unsent() bool {
	return b != nil && (b.bookmarks.Unsent() || b.annotations.Unsent())
}
