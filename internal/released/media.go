package released

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"math"
	"os"
	"path/filepath"

	"github.com/faiface/beep"

	"reprise/internal/api"
	"reprise/internal/library"
	"reprise/internal/library/store"
	"reprise/internal/wavfile"
)

// The records that importMedia makes.
const (
	soundID     = "Kept/MediaObject/1"
	pageID      = "Kept/MediaObject/2"
	recordingID = "Kept/Container/1"
	scoreID     = "Kept/Container/2"
)

// played is the bars in the order of playing. Each lasts barLength, and is a tone of 220 Hz times its number.
var played = []int{1, 2, 1, 2, 3, 4}

const barLength = 500

// newLibrary makes one whose IDs have a known prefix.
func newLibrary(ctx context.Context, folder string) (*library.Library, error) {
	if err := os.Mkdir(folder, 0o755); err != nil {
		return nil, err
	}
	records, err := store.Open(ctx, filepath.Join(folder, "library.db"))
	if err != nil {
		return nil, err
	}
	if err := errors.Join(records.Update(ctx, func(tx *store.Tx) error {
		_, _, err := tx.Settle("prefix", "Kept")
		return err
	}), records.Close()); err != nil {
		return nil, err
	}
	return library.Open(ctx, folder)
}

func importMedia(ctx context.Context, lib *library.Library) error {
	wav, noSound := tones()
	page, noPage := picture(200, 100)
	cover, noCover := picture(16, 16)
	if err := errors.Join(noSound, noPage, noCover); err != nil {
		return err
	}
	soundSum, noSound := lib.Upload(ctx, bytes.NewReader(wav))
	pageSum, noPage := lib.Upload(ctx, bytes.NewReader(page))
	coverSum, noCover := lib.Upload(ctx, bytes.NewReader(cover))
	if err := errors.Join(noSound, noPage, noCover); err != nil {
		return err
	}
	_, err := lib.Import(ctx, api.ImportRequest{Files: []api.ImportFile{
		{Path: "/music/Four Tones/tones.wav", SHA256: soundSum, Cover: coverSum},
		{Path: "/scores/Four Bars/page.png", SHA256: pageSum},
	}})
	return err
}

func tones() ([]byte, error) {
	const rate, perBar = 8000, 8000 * barLength / 1000
	at := 0
	sound := beep.Take(len(played)*perBar, beep.StreamerFunc(func(samples [][2]float64) (int, bool) {
		for i := range samples {
			value := 0.5 * math.Sin(2*math.Pi*220*float64(played[at/perBar]*at)/rate)
			samples[i], at = [2]float64{value, value}, at+1
		}
		return len(samples), true
	}))
	file, err := os.Create("tones.wav")
	if err != nil {
		return nil, err
	}
	err = errors.Join(wavfile.Write(file, sound, beep.Format{SampleRate: rate, NumChannels: 1, Precision: 2}), file.Close())
	content, unread := os.ReadFile(file.Name())
	return content, errors.Join(err, unread, os.Remove(file.Name()))
}

// picture is black, with a white right half.
func picture(width, height int) ([]byte, error) {
	page := image.NewGray(image.Rect(0, 0, width, height))
	draw.Draw(page, image.Rect(width/2, 0, width, height), image.White, image.Point{}, draw.Src)
	var file bytes.Buffer
	err := png.Encode(&file, page)
	return file.Bytes(), err
}
