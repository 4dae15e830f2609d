package frame

import (
	"context"

	"reprise/internal/client"
)

// Errand is a question to the library of which only the latest answer counts. It is for the UI thread.
type Errand struct{ cancel context.CancelFunc }

// Stop gives up the question under way, if there is one.
func (e *Errand) Stop() {
	if e.cancel != nil {
		e.cancel()
		e.cancel = nil
	}
}

// Running reports whether an answer is awaited.
func (e *Errand) Running() bool { return e.cancel != nil }

// Run asks off the UI thread, in place of the errand's question under way, and calls done on it.
func Run[T any](e *Errand, f *Frame, ask func(context.Context, *client.Client) (T, error), done func(T, error)) {
	e.Stop()
	ctx, cancel := context.WithCancel(f.ctx)
	e.cancel = cancel
	go func() {
		answer, err := WithLibrary(ctx, f, ask)
		f.Do(func() {
			if ctx.Err() == nil {
				e.Stop()
				done(answer, err)
			}
		})
	}()
}

// WithLibrary waits for the connection, and then asks. It is not for the UI thread.
func WithLibrary[T any](ctx context.Context, f *Frame, ask func(context.Context, *client.Client) (T, error)) (answer T, err error) {
	library, err := f.Shell.Library(ctx)
	if err != nil {
		return answer, err
	}
	return ask(ctx, library)
}
