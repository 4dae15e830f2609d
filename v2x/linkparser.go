package v2x

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"reprise/internal/xmlfile/reference"
)

const maxLinkBytes = 64 << 10

const parameterNames = `type|container_id|instantiation_id|work_id|start_offset|end_offset|work_start|work_end`

var (
	linkStart = regexp.MustCompile(`(?i)^(?:reprise:|https?://.*?/access[/?](?:.*?[/?&])??(?:` + parameterNames + `)=)`)
	parameter = regexp.MustCompile(`(?i)[:/?&](` + parameterNames + `)=([^&?]*)`)
	escape    = regexp.MustCompile(`%[0-9A-Fa-f]{2}`)
	ampersand = regexp.MustCompile(`(?i)&(?:amp;|#0*38;|#x0*26;)+`)
)

// IsLink reports whether text is meant as a reprise: link or an access URL, and not
// as a file's name or some other address. ParseLink may still find fault with it.
func IsLink(text string) bool { return linkStart.MatchString(plainLink(text)) }

// ParseLink reads a reprise: link or an access URL, however mail or a web page has
// wrapped and escaped it. The host is ignored, since a link never chooses the library.
func ParseLink(text string) (Command, error) {
	if len(text) > maxLinkBytes {
		return nil, fmt.Errorf("the link is longer than the limit of %d KB", maxLinkBytes>>10)
	}
	link := plainLink(text)
	if !linkStart.MatchString(link) {
		return nil, errors.New("it is neither a reprise: link nor an address with /access/type=… in it")
	}
	p, err := readParameters(link)
	if err != nil {
		return nil, err
	}
	switch window := Window(strings.ToLower(p["type"])); window {
	case PlayerWindow, ViewerWindow:
		return p.containerCommand(window)
	case OpusWindow:
		return p.opus()
	case "":
		return nil, errors.New("the link has no type, which is player, viewer or opus")
	}
	return nil, fmt.Errorf("the link's type is %q, not player, viewer or opus", p["type"])
}

// plainLink undoes what happens to a link on its way: brackets, escapes and line breaks.
func plainLink(text string) string {
	for range 2 { // a link inside another is escaped twice
		if strings.Contains(text, "%") {
			text = escape.ReplaceAllStringFunc(text, func(code string) string {
				character, _ := url.PathUnescape(code) // the pattern allows only valid codes
				return character
			})
		}
	}
	text = strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, text)
	text, _, _ = strings.Cut(ampersand.ReplaceAllString(text, "&"), "#")
	return strings.TrimRight(strings.TrimLeft(text, `<("'“`), `>)"'”.,;`)
}

// parameters has a link's values by their names in lower case.
type parameters map[string]string

func readParameters(link string) (parameters, error) {
	p := parameters{}
	for _, match := range parameter.FindAllStringSubmatch(link, -1) {
		name, value := strings.ToLower(match[1]), strings.TrimRight(match[2], "/")
		switch earlier := p[name]; {
		case earlier == "" || earlier == value:
			p[name] = value
		case name == "instantiation_id":
			p[name] += "," + value
		default:
			return nil, fmt.Errorf("the link gives %s twice", name)
		}
	}
	return p, nil
}

func (p parameters) containerCommand(window Window) (Command, error) {
	refs, err := p.refs(reference.Container, "container_id", "start_offset", "end_offset")
	switch {
	case err != nil:
		return nil, err
	case len(refs) != 1:
		return nil, fmt.Errorf("a %s link needs one container_id", window)
	case window == ViewerWindow:
		return Viewer{containerRef(refs[0])}, nil
	}
	return Player{containerRef(refs[0])}, nil
}

func (p parameters) opus() (Command, error) {
	instantiations, err := p.refs(reference.Instantiation, "instantiation_id", "start_offset", "end_offset")
	if err != nil {
		return nil, err
	}
	works, err := p.refs(reference.Work, "work_id", "work_start", "work_end")
	switch {
	case err != nil:
		return nil, err
	case len(works) > 1 || len(works)+len(instantiations) == 0:
		return nil, errors.New("an opus link needs an instantiation_id or one work_id")
	}
	var opus Opus
	for _, ref := range instantiations {
		opus.Instantiations = append(opus.Instantiations, instantiationRef(ref))
	}
	for _, ref := range works {
		opus.Work = workRef(ref)
	}
	return opus, nil
}

// refs reads a list of IDs, and the two lists of numbers that run beside it.
func (p parameters) refs(kind reference.Kind, idName, startName, endName string) ([]reference.Ref, error) {
	if p[idName] == "" {
		return nil, nil
	}
	ids := strings.Split(p[idName], ",")
	starts, err := p.numbers(startName, len(ids))
	if err != nil {
		return nil, err
	}
	ends, err := p.numbers(endName, len(ids))
	if err != nil {
		return nil, err
	}
	refs := make([]reference.Ref, len(ids))
	for i, id := range ids {
		refs[i] = reference.Ref{ID: id, Start: starts[i], End: ends[i]}
		if err := kind.Check(refs[i]); err != nil {
			return nil, fmt.Errorf("the link's %s %w", idName, err)
		}
	}
	return refs, nil
}

func (p parameters) numbers(name string, count int) ([]int64, error) {
	numbers := make([]int64, count)
	if p[name] == "" {
		return numbers, nil
	}
	for i, text := range strings.SplitN(p[name], ",", count) {
		var err error
		if numbers[i], err = strconv.ParseInt(text, 10, 64); err != nil || numbers[i] < 0 {
			return nil, fmt.Errorf("the link's %s %q is not a whole number from 0 up", name, p[name])
		}
	}
	return numbers, nil
}
