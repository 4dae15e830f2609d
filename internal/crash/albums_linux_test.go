package crash

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"image"
	"image/png"
	"io"
	"math/rand/v2"
	"net/http"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// albums uploads a cover and two tracks, and imports them.
type albums struct {
	tally
	// uploaded are the next album's files that were acknowledged. They are not sent again.
	uploaded []catalog.Digest
}

// noise gives a WAV file that no other seed does.
func noise(seed, samples int) []byte {
	var file bytes.Buffer
	for _, field := range []any{
		[]byte("RIFF"), uint32(36 + 2*samples), []byte("WAVEfmt "), uint32(16), []uint16{1, 1}, []uint32{8000, 16000}, []uint16{2, 16}, []byte("data"), uint32(2 * samples),
	} {
		_ = binary.Write(&file, binary.LittleEndian, field)
	}
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], uint64(seed))
	_, _ = io.CopyN(&file, rand.NewChaCha8(key), int64(2*samples))
	return file.Bytes()
}

func albumFiles(number int) [][]byte {
	var cover bytes.Buffer
	_ = png.Encode(&cover, &image.Gray{Pix: noise(number, 32)[44:], Stride: 8, Rect: image.Rect(0, 0, 8, 8)})
	return [][]byte{cover.Bytes(), noise(2*number, 8000), noise(2*number+1, 8000)}
}

func (a *albums) write(ctx context.Context, c *client.Client) error {
	if files := albumFiles(a.saved); len(a.uploaded) < len(files) {
		upload, err := c.Upload(ctx, bytes.NewReader(files[len(a.uploaded)]))
		if err == nil {
			a.uploaded = append(a.uploaded, upload.SHA256)
		}
		return err
	}
	var request api.ImportRequest
	for i, track := range a.uploaded[1:] {
		path := fmt.Sprintf("/music/%s %s/%d.wav", everywhere, word("album", a.saved), i+1)
		request.Files = append(request.Files, api.ImportFile{Path: path, SHA256: track, Cover: a.uploaded[0]})
	}
	_, err := c.Import(ctx, request)
	if err == nil {
		a.uploaded = nil
	}
	return a.note(err)
}

func (a *albums) check(s *server, h *holdings) {
	before := a.saved
	if a.settleRecords(s, h, "album", catalog.TypeContainer, 1); a.saved > before {
		a.uploaded = nil
	}
	require.Len(s.t, h.MediaObjects, 2*a.saved)
	for number := range a.saved {
		album := h.words[word("album", number)][0].(*catalog.Container)
		require.Len(s.t, album.MediaObjects, 2)
		require.NotNil(s.t, album.Cover)
		if number == a.saved-1 { // verify reads the others
			file := catalog.Find(h.MediaObjects, album.MediaObjects[1]).Files[0]
			require.True(s.t, bytes.Equal(albumFiles(number)[2], s.get("/files/"+string(file.SHA256))))
			s.get("/files/" + string(file.SHA256) + "/seek-index") // a WAV file has an empty one
			require.NotEmpty(s.t, s.get("/files/"+string(file.SHA256)+"/peaks"))
		}
	}
}

func (s *server) get(path string) []byte {
	request, err := http.NewRequestWithContext(s.t.Context(), http.MethodGet, s.url+api.Root+path, nil)
	require.NoError(s.t, err)
	request.Header.Set("Authorization", "Bearer "+string(s.token))
	response, err := http.DefaultClient.Do(request)
	require.NoError(s.t, err)
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	require.NoError(s.t, err)
	require.Equal(s.t, http.StatusOK, response.StatusCode, "%.200s", body)
	return body
}
