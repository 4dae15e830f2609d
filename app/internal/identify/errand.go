package identify

import (
	"context"
	"errors"

	"reprise/app/internal/frame"
	"reprise/internal/client"
)

// request asks something of the library, and shows a failure as a notice that begins with refusal.
func request[T any](f *frame.Frame, doing, refusal string, ask func(context.Context, *client.Client) (T, error), done func(T)) {
	frame.Work(f, doing, func(ctx context.Context, _ func(float64)) (T, error) { return withLibrary(ctx, f, ask) }, func(answer T, err error) {
		if err == nil {
			done(answer)
		} else if !errors.Is(err, context.Canceled) {
			f.Notify(frame.Notice{Text: refusal + " " + frame.Explain(err), Failure: true})
		}
	})
}

func withLibrary[T any](ctx context.Context, f *frame.Frame, ask func(context.Context, *client.Client) (T, error)) (answer T, err error) {
	library, err := f.Shell.Library(ctx)
	if err != nil {
		return answer, err
	}
	return ask(ctx, library)
}

// errand is a question of which only the latest answer counts.
type errand struct{ cancel context.CancelFunc }

func (e *errand) stop() {
	if e.cancel != nil {
		e.cancel()
		e.cancel = nil
	}
}

func (e *errand) running() bool { return e.cancel != nil }

func run[T any](e *errand, f *frame.Frame, ask func(context.Context, *client.Client) (T, error), done func(T, error)) {
	e.stop()
	ctx, cancel := context.WithCancel(f.Context())
	e.cancel = cancel
	go func() {
		answer, err := withLibrary(ctx, f, ask)
		f.Do(func() {
			if ctx.Err() == nil {
				e.stop()
				done(answer, err)
			}
		})
	}()
}
