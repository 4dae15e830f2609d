package ingest

import (
	"bytes"
	"encoding/json"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library/store"
	"reprise/internal/library/store/storetest"
)

func section(content []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content)))
}

func TestPageImagesTellHowTheyWereScanned(t *testing.T) {
	for name, c := range map[string]struct {
		options string
		want    Scan
	}{
		"a.png": {"-pix_fmt monob -dpi 600", Scan{"1-bit", "600 dpi", "Lossless"}},
		"b.png": {"-pix_fmt rgb24", Scan{"24-bit", "", "Lossless"}},
		"c.jpg": {"-pix_fmt yuvj420p", Scan{"24-bit", "", "Lossy"}},
		"d.tif": {"-pix_fmt gray -dpi 400 -compression_algo lzw", Scan{"8-bit", "400 dpi", "Lossless (LZW)"}},
		"e.tif": {"-pix_fmt rgb24 -dpi 300 -compression_algo raw", Scan{"24-bit", "300 dpi", "None"}},
	} {
		content := fixture.Read(t, fixture.Sound(t, filepath.Join(t.TempDir(), name), "color=white:size=32x32", strings.Fields("-frames:v 1 "+c.options)...))
		facts, _, err := Examine(t.Context(), section(content))
		require.NoError(t, err)
		assert.Equal(t, c.want, facts.Scan, name)
		for end := range min(len(content), 300) {
			assert.NotPanics(t, func() { readScan(section(content[:end]), facts.File.Format) })
		}
	}
	jfif := "\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x02\x00\x76\x00\x3b\x00\x00\xff\xc0\x00\x0b\x08\x00\x10\x00\x10\x01"
	assert.Equal(t, Scan{"8-bit", "300 × 150 dpi", "Lossy"}, readScan(section([]byte(jfif)), catalog.JPEG))
}

func page(name, resolution string) Member {
	file := catalog.FileInfo{Name: name, Format: catalog.PNG, Extent: 1, SHA256: catalog.Digest(strings.Repeat(name, 64))}
	return Member{Facts: Facts{File: file, Labels: []string{""}, Scan: Scan{"1-bit", resolution, "Lossless"}}, Path: "/scans/" + name, Disc: 1}
}

func TestAManifestOfAnEarlierReleaseIsContinued(t *testing.T) {
	records := storetest.Open(t, t.TempDir())
	defer func() { assert.NoError(t, records.Close()) }()
	require.NoError(t, records.Update(t.Context(), func(tx *store.Tx) error {
		old := &Group{Title: "Scans", Members: []Member{page("a", "1200 dpi")}}
		object := newObject(old, old.Members)
		require.NoError(t, tx.Put(object))
		media := []catalog.ID{object.ID}
		container := &catalog.Container{DisplayTitle: filed("Scans"), Documents: []catalog.DocumentInfo{{Type: catalog.Score}}, MediaObjects: media, Structure: structure(old, media)}
		require.NoError(t, tx.Put(container))
		document, err := json.Marshal(old)
		require.NoError(t, err)
		require.NoError(t, tx.PutManifest(container.ID, old.origins(), document))

		imported, err := Save(tx, &Group{Title: "Nocturne", Members: []Member{page("a", "1200 dpi"), page("b", "300 dpi")}})
		require.NoError(t, err)
		assert.Equal(t, api.Imported{ID: container.ID, Title: "Nocturne", Document: catalog.Score, Outcome: api.Updated}, imported)
		stored, err := tx.Get(object.ID)
		require.NoError(t, err)
		object = stored.(*catalog.MediaObject)
		assert.Equal(t, []string{"1-bit", "300 dpi, 1200 dpi", "Lossless"}, []string{object.BitDepth, object.Resolution, object.Compression})
		assert.Len(t, object.Files, 2)
		return nil
	}))
}
