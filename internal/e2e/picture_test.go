//go:build linux

package e2e

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

// pictureFolder is where `make screenshot` wants the manual's pictures, or "".
func pictureFolder() string { return os.Getenv("REPRISE_SCREENSHOTS") }

// picture keeps a window as it is now for the manual, if pictures are being taken.
func picture(t testing.TB, d *desktop.Desktop, name string, window desktop.Window) {
	t.Helper()
	if pictureFolder() == "" {
		return
	}
	time.Sleep(time.Second) // for animations to end
	var file bytes.Buffer
	require.NoError(t, (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&file, d.Capture(window.Bounds())))
	fixture.Write(t, filepath.Join(pictureFolder(), name), file.Bytes())
}
