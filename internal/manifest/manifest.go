// Package manifest reads the recordings and scores that other libraries describe
// in IIIF Presentation 2 or 3. It is lenient, since most real manifests fail the schema.
package manifest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"
)

var errNotManifest = errors.New("not a IIIF manifest")

// Manifest is one recording or score, or both.
type Manifest struct {
	// Address is where it was read from: a web address or a path.
	Address string
	Title   string
	Fields  []Field
	// Sounds and Pages are its canvases of each kind, in order.
	Sounds, Pages []Canvas
	ranges        []resource
}

// Field is a line of its description.
type Field struct{ Label, Value string }

// Canvas is a page, or a stretch of sound.
type Canvas struct {
	id    string
	Label string
	// Duration is 0 where the manifest does not say.
	Duration time.Duration
	// Several sounds that follow each other on one canvas are a Canvas each. At is where
	// this one starts on that canvas, and Continues is set for all but the first.
	At        time.Duration
	Continues bool
	// Files are the same content in several forms, the best first.
	Files []File
}

// File is content on the web.
type File struct {
	Address, Format string
	// Begin is where in the file the canvas starts.
	Begin time.Duration
}

// Parse reads a manifest. It contacts nothing.
func Parse(document []byte, address string) (*Manifest, error) {
	var root resource
	if err := json.Unmarshal(document, &root.fields); err != nil {
		if syntax := new(json.SyntaxError); errors.As(err, &syntax) && bytes.HasPrefix(bytes.TrimSpace(document), []byte("{")) {
			return nil, fmt.Errorf("line %d: the JSON is damaged: %w", 1+bytes.Count(document[:syntax.Offset], []byte("\n")), err)
		}
		return nil, notJSON(bytes.TrimSpace(document))
	}
	canvases := root.all("items")
	if sequences := root.all("sequences"); len(canvases) == 0 && len(sequences) > 0 {
		canvases = sequences[0].all("canvases")
	}
	switch kind := root.kind(); {
	case kind == "collection":
		return nil, collectionError(root)
	case kind != "manifest" && len(canvases) == 0:
		return nil, errNotManifest
	}
	m := &Manifest{Address: address, Title: cmp.Or(root.text("label"), "Untitled"), Fields: describe(root), ranges: root.all("structures")}
	for _, canvas := range slices.Concat(canvases, root.all("accompanyingCanvas")) {
		m.add(canvas)
		for _, beside := range canvas.all("accompanyingCanvas") {
			m.add(beside)
		}
	}
	if len(m.Sounds)+len(m.Pages) == 0 {
		return nil, errors.New("the manifest has no sound or pages on the web")
	}
	return m, nil
}

func notJSON(document []byte) error {
	switch {
	case len(document) == 0:
		return fmt.Errorf("%w: it is empty", errNotManifest)
	case document[0] == '<':
		return fmt.Errorf("%w but a web page; look on that page for a IIIF link", errNotManifest)
	}
	return fmt.Errorf("%w: it is not a JSON object", errNotManifest)
}

// collectionError gives an address to try, since few users could find one in the JSON.
func collectionError(root resource) error {
	members := slices.DeleteFunc(root.all("manifests", "members", "items", "collections"), func(r resource) bool { return r.id() == "" })
	if len(members) == 0 {
		return errors.New("this is a IIIF collection, not one recording or score, and it lists none")
	}
	return fmt.Errorf("this is a IIIF collection, not one recording or score; open one of its items, such as “%s” at %s",
		cmp.Or(members[0].text("label"), "Untitled"), members[0].id())
}

func describe(root resource) []Field {
	fields := []Field{{"Description", cmp.Or(root.text("summary"), root.text("description"))}}
	for _, pair := range root.all("metadata", "requiredStatement") {
		fields = append(fields, Field{pair.text("label"), pair.text("value")})
	}
	fields = append(fields, Field{"Attribution", root.text("attribution")}, Field{"Rights", root.word("rights", "license")})
	return slices.DeleteFunc(fields, func(f Field) bool { return f.Value == "" })
}

// onWeb gives an address in full, or "" unless it is on the web: a manifest never names a local file.
func (m *Manifest) onWeb(address string) string {
	target, err := url.Parse(strings.ReplaceAll(address, " ", "%20"))
	if base, badBase := url.Parse(m.Address); err == nil && badBase == nil && address != "" {
		target = base.ResolveReference(target)
	}
	if err != nil || target.Host == "" || target.Scheme != "http" && target.Scheme != "https" {
		return ""
	}
	return target.String()
}

// reduced asks an image service for a very large picture at a size that is enough to read.
func (m *Manifest) reduced(body resource) []File {
	const enough = 4000
	if services := body.all("service"); len(services) > 0 && body.number("width") > enough && m.onWeb(services[0].id()) != "" {
		return []File{{Address: fmt.Sprintf("%s/full/%d,/0/default.jpg", strings.TrimSuffix(m.onWeb(services[0].id()), "/"), enough)}}
	}
	return nil
}

func (f File) named(signs ...string) bool {
	address, _, _ := strings.Cut(strings.ToLower(f.Address), "?")
	return slices.ContainsFunc(signs, func(sign string) bool {
		return strings.HasSuffix(address, "."+sign) || strings.HasSuffix(f.Format, sign)
	})
}

// Stream names the kind of adaptive stream that a file is, which cannot be played, or gives "".
func (f File) Stream() string {
	switch {
	case f.named("m3u8", "mpegurl"):
		return "HLS"
	case f.named("mpd", "dash+xml"):
		return "MPEG-DASH"
	}
	return ""
}

// effort orders what plays as it is before what must be converted, and that before streams.
func (f File) effort() int {
	switch {
	case f.Stream() != "":
		return 2
	case f.named("mp3", "audio/mpeg", "flac", "wav", "ogg", "aiff"):
		return 0
	}
	return 1
}

// Hosts gives the servers that hold the sound and pages.
func (m *Manifest) Hosts() (hosts []string) {
	for _, canvas := range slices.Concat(m.Sounds, m.Pages) {
		for _, file := range canvas.Files {
			if address, err := url.Parse(file.Address); err == nil && !slices.Contains(hosts, address.Host) {
				hosts = append(hosts, address.Host)
			}
		}
	}
	return hosts
}

func seconds(value float64) time.Duration {
	return time.Duration(value * float64(time.Second)).Round(time.Millisecond)
}
