package decode

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestBadIndexIsIgnored(t *testing.T) {
	t.Parallel()
	for _, format := range []Format{FLAC, MP3, Vorbis} {
		file := sample(t, format)
		info, index := scan(t, file)
		const at = 200_000
		want := drain(open(t, file, nil))[at:]

		flipped := bytes.Clone(index)
		flipped[len(flipped)-6] ^= 1
		stale := bytes.Clone(flipped[:len(flipped)-crc32.Size])
		stale[0]++
		_, foreign := scan(t, slices.Concat(id3v2(nil), file))
		for _, bad := range []Index{
			{}, index[:len(index)/2], flipped, noise(100), foreign,
			binary.BigEndian.AppendUint32(stale, crc32.ChecksumIEEE(stale)),
		} {
			s := open(t, file, bad)
			require.Equal(t, info, s.Info())
			require.NoError(t, s.Seek(at))
			requireSamples(t, want, drain(s), 0, at)
		}
	}
}

// longMP3 repeats the sample's frames, ten times for a minute.
func longMP3(t testing.TB, minutes int) []byte {
	t.Helper()
	return bytes.Repeat(slices.Concat(mp3Frames(sample(t, MP3))[1:]...), 10*minutes)
}

// longFile returns a recording of about so many minutes.
func longFile(t testing.TB, format Format, minutes int) []byte {
	t.Helper()
	switch format {
	case MP3:
		return longMP3(t, minutes)
	case Vorbis:
		return longVorbis(t, minutes)
	default:
		wav := riff(formatChunk(wavPCM, 44100, 2, 16), chunk("data", bytes.Repeat(sample(t, WAV)[44:], 10*minutes)))
		if format == FLAC {
			return run(t, wav, flac+"-1 --no-seektable")
		}
		return wav
	}
}

// longVorbis repeats the sample's pages, which is far quicker than encoding.
func longVorbis(t testing.TB, minutes int) []byte {
	t.Helper()
	pages := oggPages(sample(t, Vorbis))
	file := slices.Concat(pages[:2]...)
	sound := slices.Concat(pages[2:]...)
	for range 10 * minutes {
		file = append(file, sound...)
	}
	pages = oggPages(file)
	for i, page := range pages[2:] {
		page[5] &^= 4
		le.PutUint32(page[18:], uint32(i+2))
		reseal(page)
	}
	c := open(t, sample(t, Vorbis), nil).(*stream).codec.(*vorbisCodec)
	c.pages.src = newSource(t.Context(), bytes.NewReader(file), scanReadAhead)
	for c.rewind(int64(len(pages[0]) + len(pages[1]))); c.countPage(); {
		page := file[c.pages.page.offset:c.pages.page.end]
		le.PutUint64(page[6:], uint64(c.pos))
		reseal(page)
	}
	return file
}

// openAt opens a file and plays a little, as a click on a bookmark does. It
// returns the samples and how many 64 KB blocks a remote file would have fetched.
func openAt(t testing.TB, file []byte, index Index, at int) (samples [][2]float64, blocks int) {
	t.Helper()
	fetched := map[int64]bool{}
	s, err := Open(&spyReader{Reader: bytes.NewReader(file), onRead: func(off int64, n int) error {
		for block := off >> 16; block <= (off+int64(n)-1)>>16; block++ {
			fetched[block] = true
		}
		return nil
	}}, index)
	require.NoError(t, err)
	require.NoError(t, s.Seek(at))
	samples = make([][2]float64, 1024)
	n, _ := s.Stream(samples)
	require.NoError(t, s.Err())
	return samples[:n], len(fetched)
}

func TestSeekInLongFileReadsLittle(t *testing.T) {
	t.Parallel()
	for _, format := range allFormats {
		file := longFile(t, format, 3)
		info, index := scan(t, file)
		rng := seeded()
		for range 10 {
			at := rng.IntN(info.Frames)
			indexed, blocks := openAt(t, file, index, at)
			require.LessOrEqual(t, blocks, 4, format)
			searched, blocks := openAt(t, file, nil, at)
			if format != MP3 {
				require.LessOrEqual(t, blocks, 12, format)
			}
			requireSamples(t, indexed, searched, 0, at)
		}
	}
}

func TestIndexOfLongFileIsSmall(t *testing.T) {
	t.Parallel()
	const size, frames = 3 << 30, 200_000 // 75 minutes of 24 bits at 192 kHz
	l := layout{channels: 2}
	for i := range int64(frames) {
		l.add(point{i * 4096, i * size / frames}, size)
	}
	index := l.index([]byte{indexVersion})
	require.Less(t, len(index), 32<<10)
	back, ok := parseIndex(index, []byte{indexVersion})
	require.True(t, ok)
	require.Equal(t, l, back)
}
