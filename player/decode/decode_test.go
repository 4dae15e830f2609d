package decode

import (
	"bytes"
	"context"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestDuration(t *testing.T) {
	t.Parallel()
	require.Equal(t, 22675*time.Nanosecond, Info{SampleRate: 44100, Frames: 1}.Duration())
	require.Equal(t, 3*time.Hour+5208, Info{SampleRate: 192000, Frames: 192000*10_800 + 1}.Duration())
	require.Zero(t, Info{}.Duration())
}

func TestMIME(t *testing.T) {
	t.Parallel()
	for format, want := range map[Format]string{
		WAV: "audio/wav", FLAC: "audio/flac", MP3: "audio/mpeg", Vorbis: "audio/ogg", "": "application/octet-stream",
	} {
		require.Equal(t, want, format.MIME())
	}
}

func zeroed(file []byte, from, n int) []byte {
	file = bytes.Clone(file)
	clear(file[from : from+n])
	return file
}

func TestScanNamesTheFault(t *testing.T) {
	t.Parallel()
	wav, flacFile, mp3, ogg := sample(t, WAV), sample(t, FLAC), sample(t, MP3), sample(t, Vorbis)
	half := func(b []byte) []byte { return b[:len(b)*6/10] }
	holed := func(b []byte, n int) []byte { return zeroed(b, len(b)*4/10, n) }
	pages := oggPages(ogg)
	short := music(8000, 1, 16, 1)
	const (
		cut     = "damaged audio: the file ends at 0:03 of 0:06"
		corrupt = "damaged audio: the sound is corrupt or missing at 0:02"
		silent  = "damaged audio: the file holds no sound"
	)
	for name, c := range map[string]struct {
		file []byte
		kind error
		text string
	}{
		"WAV cut":             {half(wav), ErrDamaged, cut},
		"WAV barely cut":      {wav[:len(wav)-4], ErrDamaged, "ends just short of its full 0:06"},
		"WAV header cut":      {wav[:30], ErrDamaged, "header is incomplete"},
		"WAV empty":           {riff(formatChunk(wavPCM, 8000, 1, 8), chunk("data", nil), chunk("LIST", noise(8))), ErrDamaged, silent},
		"WAV rate 0":          {riff(formatChunk(wavPCM, 0, 1, 8), chunk("data", noise(8))), ErrDamaged, "0 Hz"},
		"WAV surround":        {music(8000, 6, 16, 0.1), ErrUnsupported, "6 channels"},
		"FLAC cut":            {half(flacFile), ErrDamaged, cut},
		"FLAC streamed, cut":  {half(zeroed(flacFile, 22, 4)), ErrDamaged, "cut off at 0:03"},
		"FLAC checksum":       {holed(flacFile, 2), ErrDamaged, corrupt},
		"FLAC first frame":    {zeroed(flacFile, 9000, 2), ErrDamaged, "corrupt or missing at 0:00"},
		"FLAC last frame":     {zeroed(flacFile, len(flacFile)-4, 4), ErrDamaged, "the file ends at 0:05 of 0:06"},
		"FLAC joined":         {slices.Concat(flacFile, flacFile), ErrUnsupported, "joined"},
		"FLAC surround":       {run(t, short, ffmpeg+"-ac 4 -f flac -"), ErrUnsupported, "4 channels"},
		"MP3 cut":             {half(mp3), ErrDamaged, cut},
		"MP3 hole":            {holed(mp3, 2000), ErrDamaged, corrupt},
		"MP3 hole, no header": {holed(slices.Concat(mp3Frames(mp3)[1:]...), 2000), ErrDamaged, corrupt},
		"MP3 header only":     {mp3Frames(mp3)[0], ErrDamaged, silent},
		"MP3 tag only":        {id3v2(noise(500)), ErrDamaged, silent},
		"MP3 changes rate":    {slices.Concat(mp3, run(t, short, lame)), ErrUnsupported, "changes its sample rate or layer at 0:06"},
		"MP3 free format":     {run(t, short, lame+"--freeformat -b 50"), ErrUnsupported, "free-format"},
		"Ogg cut":             {half(ogg), ErrDamaged, "cut off at 0:03"},
		"Ogg checksum":        {holed(ogg, 2), ErrDamaged, corrupt},
		"Ogg page lost":       {slices.Concat(slices.Delete(slices.Clone(pages), len(pages)*45/100, len(pages)/2)...), ErrDamaged, corrupt},
		"Ogg headers only":    {slices.Concat(pages[:2]...), ErrDamaged, silent},
		"Ogg chained":         {slices.Concat(ogg, ogg), ErrUnsupported, "chained"},
	} {
		t.Run(name, func(t *testing.T) {
			_, _, err := Scan(t.Context(), bytes.NewReader(c.file))
			require.ErrorIs(t, err, c.kind)
			require.ErrorContains(t, err, c.text)
		})
	}
}

func TestOpenRefusesCutFile(t *testing.T) {
	t.Parallel()
	for _, format := range allFormats {
		file := sample(t, format)
		_, index := scan(t, file)
		_, err := Open(bytes.NewReader(file[:len(file)/2]), index)
		require.ErrorIs(t, err, ErrDamaged, format)
	}
}

func TestScanStopsWhenCancelled(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	read := 0
	r := &spyReader{Reader: bytes.NewReader(longMP3(t, 5)), onRead: func(_ int64, n int) error {
		if read += n; read > 1<<20 {
			cancel()
		}
		return nil
	}}
	_, _, err := Scan(ctx, r)
	require.ErrorIs(t, err, context.Canceled)
	require.NotErrorIs(t, err, ErrDamaged)
	require.Less(t, read, 2<<20)
}
