package export

import (
	"cmp"
	"context"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"
	"sync"

	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/typeset"
	"reprise/timeline"
)

//go:embed page
var pageFiles embed.FS

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(pageFiles, "page/page.html"))
})

func pageFile(name string) string {
	content, _ := pageFiles.ReadFile("page/" + name) // fails only for a name that is not built in
	return string(content)
}

// page is what the template needs.
type page struct {
	Title, Clock, Background, Ink string
	Length                        timeline.Offset
	Heading, Description, Note    template.HTML
	Scene                         *diagram.Scene
	Margin                        int
	Diagram                       template.HTML
	Entries                       []pageEntry
	// SoundType is empty without sound. SoundStart is in seconds.
	SoundType  string
	SoundStart float64
	Notice     string
	Style      template.CSS
	Script     template.JS
}

type pageEntry struct {
	entry
	Fill       string
	Name, Note template.HTML
}

func (j *job) writeHTML(ctx context.Context, out io.Writer) error {
	p := j.page(ctx)
	var content []byte
	if j.Sound != nil {
		s, err := j.sound(ctx)
		if err != nil {
			return err
		}
		content, p.SoundType, p.SoundStart = s.content, s.format.MIME(), s.start.Seconds()
		p.Notice = j.Notice
	}
	if err := pageTemplate().ExecuteTemplate(out, "top", p); err != nil {
		return err
	}
	// In pieces, so that the diagram shows while they load, and no string is too long for a browser.
	for piece := range slices.Chunk(content, 3<<18) {
		if _, err := fmt.Fprintf(out, "<script type=\"text/plain\" class=\"sound\">%s</script>\n", base64.StdEncoding.EncodeToString(piece)); err != nil {
			return err
		}
	}
	return pageTemplate().ExecuteTemplate(out, "bottom", p)
}

func (j *job) page(ctx context.Context) page {
	scene := j.wideScene(ctx, worthInPage)
	d := drawing{t: j.Timeline, live: true, styles: []typeset.Style{{}, {Bold: true}}}
	d.scene(scene)
	note := func(n timeline.Note) template.HTML {
		runs := n.Runs()
		for _, run := range runs {
			if !slices.Contains(d.styles, styleOf(run)) {
				d.styles = append(d.styles, styleOf(run))
			}
		}
		return markUp(runs...)
	}
	title := cmp.Or(strings.TrimSpace(j.Title), "Timeline")
	p := page{
		Title: title, Heading: markUp(timeline.Run{Text: title}), Description: markUp(timeline.Run{Text: j.Description}), Note: note(j.Note),
		Length: j.Length(), Clock: clock.Format(clock.Duration(j.Length())), Background: hex(scene.Background), Ink: hex(scene.Ink),
		Scene: scene, Margin: diagram.Margin, Diagram: template.HTML(d.String()), Script: template.JS(pageFile("page.js")),
	}
	for _, e := range entries(j.Timeline, scene.Cut) {
		p.Entries = append(p.Entries, pageEntry{e, e.fill.String(), markUp(timeline.Run{Text: e.Heading()}), note(e.note)})
	}
	p.Style = template.CSS(fontFaces(d.styles) + "body{font-family:" + fontFamily + "}\n" + pageFile("page.css"))
	return p
}

// markUp is the only way by which a user's text gets into the page's prose.
func markUp(runs ...timeline.Run) template.HTML {
	var all strings.Builder
	for _, run := range runs {
		var text strings.Builder
		for _, piece := range typeset.Pieces(run.Text) {
			if piece.Below == "" {
				text.WriteString(escape(piece.Text))
			} else {
				fmt.Fprintf(&text, `<span class="figures"><span>%s</span><span>%s</span></span>`, escape(piece.Text), escape(piece.Below))
			}
		}
		marked := text.String()
		for i, on := range [...]bool{run.Underline, run.Italic, run.Bold} {
			if tag := "uib"[i : i+1]; on {
				marked = "<" + tag + ">" + marked + "</" + tag + ">"
			}
		}
		all.WriteString(marked)
	}
	return template.HTML(all.String())
}
