package frame

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
)

// Work runs something that may be slow off the UI thread, then calls done on it.
// If it takes long, a strip says what is going on and offers to cancel. work may report the fraction that is done.
func Work[T any](f *Frame, doing string, work func(ctx context.Context, progress func(float64)) (T, error), done func(T, error)) {
	const noticeable, redraw = 250 * time.Millisecond, 100 * time.Millisecond
	ctx, cancel := context.WithCancel(f.ctx)
	remove, meter := func() {}, container.NewStack(widget.NewProgressBarInfinite())
	timer := time.AfterFunc(noticeable, func() {
		f.Do(func() {
			if ctx.Err() == nil {
				text := kit.NewText(doing, kit.Body)
				remove = f.Strip(kit.Row(10, text, text, kit.Wide(kit.Middle(meter), 220), kit.NewButton(&kit.Action{Label: "Cancel", Do: cancel})), theme.ColorNameSelection)
			}
		})
	})
	var shown time.Time
	progress := func(fraction float64) {
		if time.Since(shown) > redraw {
			shown = time.Now()
			f.Do(func() {
				stopMeter(meter)
				meter.Objects = []fyne.CanvasObject{&widget.ProgressBar{Max: 1, Value: fraction}}
				meter.Refresh()
			})
		}
	}
	go func() {
		result, err := work(ctx, progress)
		timer.Stop()
		cancel()
		f.Do(func() {
			stopMeter(meter)
			remove()
			done(result, err)
		})
	}()
}

func stopMeter(meter *fyne.Container) {
	if endless, ok := meter.Objects[0].(*widget.ProgressBarInfinite); ok {
		endless.Stop()
	}
}
