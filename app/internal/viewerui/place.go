package viewerui

import (
	"fmt"
	"regexp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/internal/catalog"
	"reprise/internal/words"
	"reprise/v2x"
)

// places converts between the view and references to its container.
type places struct {
	frame     *frame.Frame
	container *catalog.Container
	view      *pageview.View
	labels    []string
	// The selected pages are [begin, end), which caption names in place of the title.
	begin, end pageview.Page
	caption    *kit.Text
}

// pageNumber is a label such as 12, 12a, [iv] or A-3.
var pageNumber = regexp.MustCompile(`(?i)^[\[(]?(\S*\d\S*|[ivxlcdm]+|\pL)[\])]?$`)

// pageName leaves alone a label that is a name already, such as "Front cover" or "p. 3".
func pageName(label string) string {
	if pageNumber.MatchString(label) {
		return "Page " + label
	}
	return label
}

func (p *places) pages(begin, end pageview.Page) (name, labels string) {
	if end <= begin+1 {
		return pageName(p.labels[begin]), p.labels[begin]
	}
	labels = p.labels[begin] + "–" + p.labels[end-1]
	return "Pages " + labels, labels
}

func (p *places) here() frame.Place {
	begin := p.view.Page()
	if p.end > 0 {
		begin = p.begin
	}
	name, labels := p.pages(begin, p.end)
	return frame.Place{Name: name, FullName: p.container.DisplayTitle.Text + "; " + labels, Command: v2x.Viewer{Container: v2x.ContainerRef{
		ID: v2x.ID(p.container.ID), Offset: v2x.ContainerOffset(begin), EndOffset: v2x.ContainerOffset(p.end),
	}}}
}

func (p *places) goTo(command v2x.Command) bool {
	c, ok := command.(v2x.Viewer)
	if !ok || !p.container.Is(catalog.ID(c.Container.ID)) {
		return false
	}
	at := pageview.Page(c.Container.Offset)
	p.view.ShowPage(at)
	p.choose(at, pageview.Page(c.Container.EndOffset))
	if int(at) >= len(p.labels) {
		p.frame.Notify(frame.Notice{Text: fmt.Sprintf("The link points past the end of the score, which has %s.", words.Count(len(p.labels), "page"))})
	}
	return true
}

// choose selects some pages, or none if the range is empty.
func (p *places) choose(begin, end pageview.Page) {
	if p.begin, p.end = begin, min(end, pageview.Page(len(p.labels))); p.end <= p.begin {
		p.begin, p.end = 0, 0
		p.caption.Set(p.container.DisplayTitle.Text, kit.Strong)
		return
	}
	name, _ := p.pages(p.begin, p.end)
	p.caption.Set(name+" selected", kit.Style{Color: theme.ColorNamePrimary, Bold: true})
}

func (p *places) rangeActions() []*kit.Action {
	return []*kit.Action{
		{Label: "Start a Range Here", Key: kit.Plain(fyne.KeyA), Do: func() { p.choose(p.view.Page(), max(p.end, p.view.Page()+1)) }},
		{Label: "End the Range Here", Key: kit.Plain(fyne.KeyB), Do: func() { p.choose(min(p.begin, p.view.Page()), p.view.Page()+1) }},
		{Label: "Clear the Range", Key: kit.Plain(fyne.KeyEscape), Do: func() { p.choose(0, 0) }},
	}
}
