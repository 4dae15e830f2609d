package textfile_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/htmlindex"

	"reprise/internal/textfile"
)

func TestOneStrayByteDoesNotMakeUTF8ACodePage(t *testing.T) {
	text, page, err := textfile.DecodeIn([]byte("Faur\xe9: Après un rêve, Pelléas"), "")
	require.NoError(t, err)
	require.Equal(t, "Fauré: Après un rêve, Pelléas", text)
	require.Empty(t, page)
}

func TestShortEastAsianTitlesAreToldApart(t *testing.T) {
	for page, titles := range map[textfile.CodePage][]string{
		"gbk":       {"二泉映月", "黄河大合唱", "春江花月夜", "贝多芬 第九交响曲", "彩云追月"},
		"euc-kr":    {"아리랑", "봄의 소리", "베토벤 교향곡", "그리운 금강산"},
		"big5":      {"望春風", "貝多芬 第九交響曲"},
		"shift_jis": {"春の海", "交響曲"},
	} {
		source, err := htmlindex.Get(string(page))
		require.NoError(t, err)
		for _, title := range titles {
			data, err := source.NewEncoder().String(`TITLE "` + title + `"`)
			require.NoError(t, err)
			assert.Equal(t, page, textfile.GuessCodePage(data), title)
		}
	}
}
