package frame

import (
	"context"
	"errors"
	"path/filepath"
)

// Export is Work that writes a file, and says how that went.
func (f *Frame) Export(path string, write func(ctx context.Context, progress func(float64)) error) {
	name := filepath.Base(path)
	Work(f, "Exporting "+name+"…", func(ctx context.Context, progress func(float64)) (struct{}, error) {
		return struct{}{}, write(ctx, progress)
	}, func(_ struct{}, err error) {
		if err == nil {
			f.Remark("Exported as " + name)
		} else if !errors.Is(err, context.Canceled) {
			f.Notify(Notice{Text: "Nothing was exported. " + Explain(err), Failure: true})
		}
	})
}
