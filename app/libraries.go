package app

import (
	"context"
	"errors"
	"log"
	"slices"
	"sync"
	"time"

	"reprise/app/internal/accountui"
	"reprise/app/internal/frame"
	"reprise/internal/account"
	"reprise/internal/cache"
	"reprise/internal/client"
)

// remembered fills in the server that the user has connected to, unless the command line chose.
func (o Options) remembered() Options {
	school := account.RecallSchool()
	if _, err := client.Address(school.Address); err == nil && o.Library == "" && o.Server == "" && school.InUse {
		o.Server = school.Address
	}
	if _, err := client.Remote(school.Address, client.TrustAuthority(school.Authority)); err == nil && o.Authority == "" && o.serverAddress() == school.Address {
		o.Authority = school.Authority
	}
	return o
}

// openLibrary begins to open one, so that it is ready by the time a window is.
func (s *shell) openLibrary(options Options) error {
	var served *school
	if options.Server != "" {
		served = &school{ready: make(chan struct{}), shown: map[*frame.Frame]*standing{}}
		served.settle = sync.OnceFunc(func() { close(served.ready) })
		blocks := cache.NewBlocks(cache.Media.Dir(), cache.MediaLimit)
		var err error
		if served.account, err = account.Open(options.Server, blocks, s.onUI(s.accountChanged), client.TrustAuthority(options.Authority)); err != nil {
			return err
		}
		time.AfterFunc(account.KeyringPatience, served.settle)
	}
	s.options, s.school, s.server, s.identity = options, served, options.serverAddress(), options.identity()
	s.memory = memory{}
	s.recallWindows()
	s.beginVisit()
	local := &connection{}
	library, holder := local.get, local.get
	if served == nil {
		local.folder = options.Library
		go func() { _, _ = local.get(context.Background()) }() // the window that asks next meets the failure again, and shows it
	} else {
		library = served.whenReady(func(context.Context) (*client.Client, error) { return served.account.Library(), nil })
		holder = served.whenReady(local.get)
	}
	s.library.Store(&library)
	s.local, s.home = local, s.localBelongings(holder)
	s.use(s.home)
	return nil
}

// beginVisit ends the imports of the user or the library that went before.
func (s *shell) beginVisit() {
	if s.endVisit != nil {
		s.endVisit()
	}
	s.visit, s.endVisit = context.WithCancel(s.ctx)
}

// closeLibrary gives the slow part of its work, for any goroutine.
func (s *shell) closeLibrary() (finish func() error) {
	if err := s.keepWindows(); err != nil {
		log.Println("the open windows cannot be remembered:", err)
	}
	local, home, served := s.local, s.home, s.school
	return func() (err error) {
		if served != nil {
			served.settle()
			err = served.belongings.close(served.state.Unkept)
			served.account.Close()
		}
		return errors.Join(err, home.close(false), local.close())
	}
}

// part does slow work for a user or a library that has been left, after any such work before it.
func (s *shell) part(work func() error) {
	earlier, done := s.parted, make(chan struct{})
	s.parted = done
	go func() {
		<-earlier
		err := work()
		if close(done); err != nil {
			log.Println(err)
			s.onUI(func() { s.tell(frame.Notice{Text: frame.Explain(err), Failure: true}) })()
		}
	}()
}

// tell shows a notice in the newest window.
func (s *shell) tell(notice frame.Notice) {
	if len(s.frames) > 0 {
		s.frames[len(s.frames)-1].Notify(notice)
	}
}

// closeThen closes some windows, first those that may ask, and calls next unless the user keeps one open.
// next must leave a window open, or the program ends.
func (s *shell) closeThen(doomed func(*frame.Frame) bool, next func()) {
	i := slices.IndexFunc(s.frames, func(f *frame.Frame) bool { return doomed(f) && f.Guard != nil })
	if i < 0 {
		i = slices.IndexFunc(s.frames, doomed)
	}
	if i < 0 {
		next()
		return
	}
	s.frames[i].GiveWay(func() {
		if s.closeThen(doomed, next); len(s.frames) > 0 {
			s.frames[len(s.frames)-1].Window.RequestFocus()
		}
	})
}

func (s *shell) askForServer(f *frame.Frame) {
	known := account.RecallSchool()
	if s.server != "" {
		known = account.School{Address: s.server, Authority: s.options.Authority}
	}
	accountui.Connect(f, known, s.parted, s.moveTo)
}

func (s *shell) goHome() {
	school := account.RecallSchool()
	school.InUse = false
	s.moveTo(school)
}

// moveTo leaves the library for a server, or for the user's own if that is not in use.
func (s *shell) moveTo(school account.School) {
	options := Options{Library: s.options.Library}
	if school.InUse {
		options.Server, options.Authority = school.Address, school.Authority
	}
	remember := func() {
		s.part(func() error {
			if err := school.Remember(); err != nil {
				return errors.New("the choice of library cannot be remembered for the next start: " + err.Error())
			}
			return nil
		})
	}
	if options.identity() == s.identity && options.Authority == s.options.Authority {
		remember()
		return
	}
	s.closeThen(func(*frame.Frame) bool { return true }, func() {
		finish := s.closeLibrary()
		err := s.openLibrary(options)
		if f := s.searchFrame(); err != nil {
			f.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
			return
		}
		s.part(finish)
		remember()
		s.reclaim(options)
	})
}
