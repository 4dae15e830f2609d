package main

import (
	"crypto/md5"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"reprise/internal/catalog"
)

const (
	publisher = "Reprise sample library"

	oggVorbis catalog.MediaType = "audio/ogg"
)

// library gathers the records, numbering them in the order that they are added.
type library struct{ catalog.Records }

func header(t catalog.Type, existing int, notes ...string) catalog.Header {
	h := catalog.Header{ID: catalog.NewID("Sample", t, int64(existing+1))}
	for _, text := range notes {
		h.Notes = append(h.Notes, catalog.Note{Text: text, Type: catalog.GeneralNote})
	}
	return h
}

func (l *library) addWork(p piece, f *form) catalog.ID {
	person := &catalog.Contributor{
		Header:       header(catalog.TypeContributor, len(l.Contributors)),
		Kind:         catalog.Person,
		UniformName:  catalog.SourcedText{Text: p.composer.uniformName},
		VariantNames: append([]string{p.composer.name}, p.composer.variants...),
		Dates: []catalog.TypedDate{
			{Date: p.composer.born, Type: catalog.Birth},
			{Date: p.composer.died, Type: catalog.Death},
		},
	}
	work := &catalog.Work{
		Header:            header(catalog.TypeWork, len(l.Works), p.about),
		Kind:              catalog.Single,
		UniformTitle:      catalog.Title{Text: p.uniformTitle},
		VariantTitles:     []catalog.Title{{Text: p.title}},
		DateOfComposition: p.date,
		Key:               p.key,
		Classification:    catalog.Classification{Instrumentation: []catalog.Instrument{{Quantity: 1, Name: p.instrument}}, Genres: []string{p.genre}},
		Contributions:     []catalog.Contribution{{Contributor: person.ID, Role: catalog.Composer}},
		PublicDomain:      catalog.KnownPublicDomain,
		Structure:         f.structure,
	}
	for _, title := range p.otherTitles {
		work.VariantTitles = append(work.VariantTitles, catalog.Title{Text: title})
	}
	l.Add(person)
	l.Add(work)
	return work.ID
}

func synthesisNote(r reading) string {
	return fmt.Sprintf("This performance is synthesized: no one played it. A program shaped its timing and dynamics "+
		"from the score (%s), and FluidSynth rendered it with the piano of the %s.", r.manner, r.font.credit)
}

func (l *library) addRecording(work catalog.ID, p piece, f *form, r reading, take *recording) error {
	file, err := describeFile(take.path, oggVorbis, take.length)
	if err != nil {
		return err
	}
	media := &catalog.MediaObject{
		Header:   header(catalog.TypeMediaObject, len(l.MediaObjects)),
		Label:    p.recordingTitle(r),
		Channels: channels, SampleRate: sampleRate,
		Files: []catalog.FileInfo{file},
	}
	l.addEdition(edition{
		work: work, title: p.title, media: media, note: synthesisNote(r),
		document: catalog.DocumentInfo{Type: catalog.Sound, Format: "Audio File", PhysicalDescription: "1 Ogg Vorbis file, stereo"},
		chunks:   []catalog.Part{{Label: p.title, Interval: &catalog.Interval{Media: media.ID, End: take.length}}},
		bindings: bindRecording(f, media.ID, take.bars, take.length),
	})
	return nil
}

func (l *library) addScore(work catalog.ID, p piece, f *form, pages []string) error {
	media := &catalog.MediaObject{Header: header(catalog.TypeMediaObject, len(l.MediaObjects)), Label: p.title + " (score)"}
	var chunks []catalog.Part
	for i, path := range pages {
		file, err := describeFile(path, catalog.PNG, 1)
		if err != nil {
			return err
		}
		media.Files = append(media.Files, file)
		page := catalog.MediaOffset(i)
		chunks = append(chunks, catalog.Part{
			Label:    strconv.Itoa(i + 1),
			Interval: &catalog.Interval{Media: media.ID, Begin: page, End: page + 1},
		})
	}
	extent := fmt.Sprintf("%d pages", len(pages))
	if len(pages) == 1 {
		extent = "1 page"
	}
	l.addEdition(edition{
		work: work, title: p.title, media: media, note: "Engraved with LilyPond for this library. " + p.editorial,
		document: catalog.DocumentInfo{Type: catalog.Score, Format: "Full Score", PhysicalDescription: extent},
		chunks:   chunks,
		bindings: bindScore(f, media.ID),
	})
	return nil
}

// edition is a recording or a score: one media object, instantiation and container.
type edition struct {
	work        catalog.ID
	title, note string
	media       *catalog.MediaObject
	document    catalog.DocumentInfo
	chunks      []catalog.Part
	bindings    []catalog.Binding
}

func (l *library) addEdition(e edition) {
	instantiation := &catalog.Instantiation{
		Header:       header(catalog.TypeInstantiation, len(l.Instantiations), e.note),
		Title:        catalog.Title{Text: e.media.Label},
		Document:     e.document,
		Work:         e.work,
		BindingLevel: catalog.MeasureLevel,
		Bindings:     e.bindings,
	}
	l.Add(e.media)
	l.Add(instantiation)
	l.Add(&catalog.Container{
		Header:         header(catalog.TypeContainer, len(l.Containers), e.note),
		DisplayTitle:   catalog.Title{Text: e.media.Label},
		Documents:      []catalog.DocumentInfo{e.document},
		Publisher:      publisher,
		MediaObjects:   []catalog.ID{e.media.ID},
		Instantiations: []catalog.ID{instantiation.ID},
		Structure: &catalog.ContainerStructure{
			Label: e.media.Label,
			Items: []catalog.Item{{Label: e.title, Parts: e.chunks}},
		},
	})
}

func describeFile(path string, format catalog.MediaType, extent catalog.MediaOffset) (catalog.FileInfo, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return catalog.FileInfo{}, err
	}
	strong, weak := sha256.Sum256(data), md5.Sum(data)
	return catalog.FileInfo{
		Name: filepath.Base(path), Format: format, Size: int64(len(data)), Extent: extent,
		SHA256: catalog.Digest(hex.EncodeToString(strong[:])), MD5: hex.EncodeToString(weak[:]),
	}, nil
}
