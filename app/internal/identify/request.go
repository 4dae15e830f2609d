package identify

import (
	"context"
	"errors"

	"reprise/app/internal/frame"
	"reprise/internal/client"
)

// request asks something of the library, and shows a failure as a notice that begins with refusal.
func request[T any](f *frame.Frame, doing, refusal string, ask func(context.Context, *client.Client) (T, error), done func(T)) {
	frame.Work(f, doing, func(ctx context.Context, _ func(float64)) (T, error) { return frame.WithLibrary(ctx, f, ask) }, func(answer T, err error) {
		if err == nil {
			done(answer)
		} else if !errors.Is(err, context.Canceled) {
			f.Notify(frame.Notice{Text: refusal + " " + frame.Explain(err), Failure: true})
		}
	})
}
