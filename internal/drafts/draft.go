package drafts

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

const (
	// gather is how long edits collect before a write, so that a drag does not wear the disk.
	gather = 200 * time.Millisecond
	// retry is how long to wait after a failure, such as a full disk.
	retry = 2 * time.Second
)

// Draft is one window's unsaved work. It is safe for concurrent use.
type Draft struct {
	slot slot

	// disk is held while the slot is changed, and guards lock. It is taken before mu.
	disk sync.Mutex
	lock *flock.Flock

	// mu is never held while waiting for the disk.
	mu      sync.Mutex
	pending *work
	timer   *time.Timer // nil unless a write is due
	ended   bool
	err     error
}

// KeepDocument returns at once, and has write called on another goroutine within moments.
func (d *Draft) KeepDocument(title, origin string, write func(io.Writer) error) {
	d.want(work{title, origin, write})
}

// Clear says that there is nothing to recover, until the next Keep. It returns at once.
func (d *Draft) Clear() { d.want(work{}) }

// Err gives why the last write failed, or nil if it did not. A failed write is tried again.
func (d *Draft) Err() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.err
}

// Close ends the draft and removes it. After Close or Leave, the draft ignores all calls.
func (d *Draft) Close() {
	d.end(func() {
		if d.lock != nil {
			d.fail(d.slot.remove(d.lock))
		}
	})
}

// Leave ends the draft, but first writes what is due and leaves that to be recovered.
func (d *Draft) Leave() {
	d.end(func() {
		if d.flush(); d.lock != nil {
			d.fail(d.lock.Unlock())
		}
	})
}

func (d *Draft) end(finish func()) {
	d.disk.Lock()
	defer d.disk.Unlock()
	d.mu.Lock()
	ended := d.ended
	d.ended = true
	d.mu.Unlock()
	if !ended {
		finish()
	}
	d.take()
}

func (d *Draft) fail(err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.err = errors.Join(d.err, err)
}

func (d *Draft) want(w work) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.schedule(&w, gather)
}

// schedule never puts off a write that is due, or steady editing would never be written.
func (d *Draft) schedule(w *work, delay time.Duration) {
	if d.ended {
		return
	}
	if d.pending = w; d.timer == nil {
		d.timer = time.AfterFunc(delay, func() {
			d.disk.Lock()
			defer d.disk.Unlock()
			d.flush()
		})
	}
}

func (d *Draft) take() *work {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.timer != nil {
		d.timer.Stop()
	}
	w := d.pending
	d.pending, d.timer = nil, nil
	return w
}

func (d *Draft) flush() {
	w := d.take()
	if w == nil {
		return
	}
	err := d.store(*w)
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.err = err; err != nil && d.pending == nil {
		d.schedule(w, retry)
	}
}

func (d *Draft) store(w work) (err error) {
	if w.document == nil {
		if err := os.Remove(d.slot.work()); d.lock != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		return nil
	}
	if d.lock == nil {
		if err := os.MkdirAll(filepath.Dir(string(d.slot)), 0o700); err != nil {
			return err
		}
		if d.lock, err = d.slot.acquire(); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(string(d.slot), 0o700); err != nil {
		return err
	}
	return w.write(d.slot.work())
}
