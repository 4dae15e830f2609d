package decode

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestAIFFAgreesWithFFmpeg(t *testing.T) {
	t.Parallel()
	testEncodings(t, AIFF, []encoding{
		{"8-bit mono", 8000, 1, 8, 0.5, ffmpeg + "-c:a pcm_s8 -f aiff OUT"},
		{"unsigned", 8000, 1, 8, 0.5, ffmpeg + "-c:a pcm_u8 -f aiff OUT"},
		{"16-bit tagged", 44100, 2, 16, 0.3, ffmpeg + "-metadata title=Air -write_id3v2 1 -f aiff OUT"},
		{"24-bit mono", 96000, 1, 24, 0.2, ffmpeg + "-c:a pcm_s24be -f aiff OUT"},
		{"32-bit", 48000, 2, 32, 0.2, ffmpeg + "-c:a pcm_s32be -f aiff OUT"},
		{"sowt", 44100, 2, 16, 0.3, ffmpeg + "-c:a pcm_s16le -f aiff OUT"},
		{"float", 44100, 2, 24, 0.3, ffmpeg + "-c:a pcm_f32be -f aiff OUT"},
		{"double", 22050, 1, 32, 0.3, ffmpeg + "-c:a pcm_f64be -f aiff OUT"},
	})
}

func TestAnAIFFCutShortIsDamaged(t *testing.T) {
	t.Parallel()
	file := run(t, music(8000, 1, 16, 2), ffmpeg+"-f aiff OUT")
	for _, size := range []int{14, 30, 48, len(file) / 2, len(file) - 2} {
		_, _, err := Scan(t.Context(), bytes.NewReader(file[:size]))
		require.ErrorIs(t, err, ErrDamaged, "%d bytes", size)
	}
}

// ffmpeg cannot read back what it writes to a pipe, so the source is the reference.
func TestAnAIFFWrittenToAPipePlays(t *testing.T) {
	t.Parallel()
	wav := music(44100, 2, 16, 0.3)
	requirePlays(t, run(t, wav, ffmpeg+"-f aiff -"), reference(t, wav, 2), 0)
}
