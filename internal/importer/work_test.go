package importer_test

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/api"
	"reprise/internal/fixture"
)

// tagM4A adds atoms that ffmpeg cannot write. It puts the tags last in the file, so only sizes need mending.
func (b *bench) tagM4A(name string, atoms ...[2]string) {
	box := func(name string, content []byte) []byte {
		return slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(8+len(content))), []byte(name), content)
	}
	var added []byte
	for _, atom := range atoms {
		added = append(added, box(atom[0], box("data", []byte("\x00\x00\x00\x01\x00\x00\x00\x00"+atom[1])))...)
	}
	file := fixture.Read(b, b.path(name))
	for _, holder := range []string{"moov", "udta", "meta", "ilst"} {
		size := file[bytes.LastIndex(file, []byte(holder))-4:]
		binary.BigEndian.PutUint32(size, binary.BigEndian.Uint32(size)+uint32(len(added)))
	}
	fixture.Write(b, b.path(name), append(file, added...))
}

// tagMP3 puts an ID3v2.3 tag before the file.
func (b *bench) tagMP3(name, source string, frames ...[2]string) {
	var body []byte
	for _, frame := range frames {
		body = slices.Concat(body, binary.BigEndian.AppendUint32([]byte(frame[0]), uint32(len(frame[1])+1)), []byte("\x00\x00\x00"+frame[1]))
	}
	sound := fixture.Read(b, fixture.Sound(b, b.path(name), source, "-id3v2_version", "0"))
	fixture.Write(b, b.path(name), slices.Concat([]byte{'I', 'D', '3', 3, 0, 0, 0, 0, byte(len(body) >> 7), byte(len(body) & 0x7F)}, body, sound))
}

func TestWorksAsITunesAndPicardTagThem(t *testing.T) {
	b := newBench(t)
	b.track("cd/1.m4a", "title=First")
	b.tagM4A("cd/1.m4a", [2]string{"\xA9wrk", "Sérénade"}, [2]string{"\xA9mvn", "Marcia"}, [2]string{"\xA9mvi", "\x00\x01"})
	b.track("cd/2.m4a", "title=Second", "grouping=Sérénade")
	b.tagM4A("cd/2.m4a", [2]string{"\xA9mvn", "Menuetto"}, [2]string{"\xA9mvi", "\x00\x02"})
	b.tagMP3("cd/3.mp3", "sine=330:d=0.2", [2]string{"TIT1", "Trio"}, [2]string{"MVNM", "Largo"}, [2]string{"MVIN", "1/3"})
	b.tagMP3("cd/4.mp3", "sine=440:d=0.2", [2]string{"TXXX", "WORK\x00Trio"}, [2]string{"MVNM", "Presto"}, [2]string{"MVIN", "2/3"})
	b.track("cd/5.opus", "work=Trio", "movementname=Rondo", "movement=3")
	b.tagMP3("cd/6.mp3", "sine=550:d=0.2", [2]string{"TIT1", "Favourites"}, [2]string{"TIT2", "Encore"})
	assert.Equal(t, []string{"Sérénade:", "1. Marcia", "2. Menuetto", "Trio:", "1. Largo", "2. Presto", "3. Rondo", "Encore"}, contents(b.one(api.Added, "cd")))
}
