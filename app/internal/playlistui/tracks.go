package playlistui

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/passage"
	"reprise/internal/words"
	"reprise/v2x"
)

// trackPicker is the dialog that adds tracks or a range of a recording. It stays open for more.
type trackPicker struct {
	window             *Window
	recordings, tracks *kit.Choices
	from, to           *kit.Entry
	status             *kit.Text

	found  []api.Listing
	opened client.Opened
	// offered has what each line of tracks adds.
	offered [][]passage.Track
	asking  frame.Errand
	// wanted is an Add that came while the library was being asked, and waits.
	wanted bool
}

func (w *Window) chooseTracks() {
	p := &trackPicker{
		window: w, recordings: kit.NewChoices(), tracks: kit.NewChoices(), from: kit.NewEntry(), to: kit.NewEntry(),
		status: kit.NewText("", kit.Quiet),
	}
	p.recordings.TwoLines = true // two recordings of a work differ at the ends of their titles
	field := kit.NewEntry()
	field.PlaceHolder, field.Icon, field.OnChanged, field.KeepsTab = "Search the library’s recordings", theme.SearchIcon(), p.search, true
	field.OnKey = func(event *fyne.KeyEvent) bool {
		if event.Name != fyne.KeyTab {
			return p.recordings.Key(event)
		}
		w.frame.Window.Canvas().Focus(p.tracks.List) // past the recordings, which the field steers
		return true
	}
	p.recordings.OnSelect, p.recordings.OnChoose = p.open, func(int) { p.add() }
	p.tracks.OnSelect, p.tracks.OnChoose = p.showTimes, func(int) { p.add() }
	recordings, tracks := ringed(p.recordings), ringed(p.tracks)
	times := kit.Row(6, nil, kit.FieldLabel("From"), kit.Wide(p.from, 116), kit.FieldLabel("to"), kit.Wide(p.to, 116))
	w.frame.ShowDialog(frame.Dialog{
		Title: "Add tracks or a range", Size: fyne.NewSize(900, 480), Aside: p.status, Dismiss: "Done", OnClose: p.asking.Stop,
		Content: container.NewGridWithColumns(2,
			kit.Inset(kit.Column(6, recordings, field, recordings), 0, 3), kit.Inset(kit.Column(6, tracks, tracks, times), 0, 3)),
		Actions: []*kit.Action{{Label: "Add", Do: p.add}},
	})
	w.frame.Window.Canvas().Focus(field)
	p.search("")
}

// ringed frames a list, and shows as a field does when it has the keys.
func ringed(list *kit.Choices) fyne.CanvasObject {
	ring := &canvas.Rectangle{CornerRadius: 6, StrokeWidth: 1, StrokeColor: theme.Color(theme.ColorNamePrimary)}
	ring.Hide()
	list.OnFocus = func(focused bool) { kit.SetVisible(ring, focused) }
	return container.NewStack(list.Framed(), ring)
}

// request forgets the tracks, and asks the library for something in place of whatever was asked before.
func request[T any](p *trackPicker, get func(context.Context, *client.Client) (T, error), show func(T)) {
	p.offered = nil
	p.tracks.Set(nil, -1)
	p.from.Display("")
	p.to.Display("")
	frame.Run(&p.asking, p.window.frame, get, func(result T, err error) {
		if err != nil {
			p.complain(frame.Explain(err))
		} else {
			show(result)
		}
		if p.wanted && !p.asking.Running() {
			p.add()
		}
	})
}

func (p *trackPicker) complain(text string) {
	p.status.Set(text, kit.Style{Color: theme.ColorNameError})
}

func (p *trackPicker) search(typed string) {
	const enough = 200
	p.status.SetText("")
	request(p, func(ctx context.Context, library *client.Client) (api.Results, error) {
		return library.Search(ctx, api.Query{Keyword: typed, Type: catalog.TypeContainer, Limit: enough})
	}, func(results api.Results) {
		p.found = slices.DeleteFunc(results.Results, func(l api.Listing) bool { return l.Listen == nil })
		var choices []kit.Choice
		for _, l := range p.found {
			choices = append(choices, kit.Choice{Icon: look.Headphones, Label: l.Title, Detail: strings.Join(l.Creators, "; ")})
		}
		if p.recordings.Set(choices, 0); len(choices) > 0 {
			p.open(0)
		} else {
			p.status.Set("No recording was found.", kit.Quiet)
		}
	})
}

func (p *trackPicker) open(index int) {
	id := p.found[index].ID
	request(p, func(ctx context.Context, library *client.Client) (client.Opened, error) {
		return library.OpenContainer(ctx, id, catalog.Sound)
	}, func(opened client.Opened) {
		p.opened = opened
		tracks := passage.Tracks(opened.Container, opened.Related)
		var choices []kit.Choice
		if len(tracks) > 1 {
			p.offered = [][]passage.Track{tracks}
			choices = []kit.Choice{{Icon: theme.ListIcon(), Label: "All " + words.Count(len(tracks), "track"), Detail: clock.Format(clock.Duration(opened.Run.Len()))}}
		}
		for _, track := range tracks {
			p.offered = append(p.offered, []passage.Track{track})
			choices = append(choices, kit.Choice{Icon: look.Work, Label: track.Label, Detail: clock.Format(clock.Duration(track.End - track.Begin))})
		}
		p.tracks.Set(choices, 0)
		p.showTimes(0)
	})
}

func (p *trackPicker) times(line int) (from, to string) {
	tracks := p.offered[line]
	return clock.Exact(clock.Duration(tracks[0].Begin)), clock.Exact(clock.Duration(tracks[len(tracks)-1].End))
}

func (p *trackPicker) showTimes(line int) {
	from, to := p.times(line)
	p.from.Display(from)
	p.to.Display(to)
}

func (p *trackPicker) add() {
	if p.wanted = p.asking.Running(); len(p.offered) == 0 {
		return
	}
	tracks := p.offered[p.tracks.Selected()]
	said := words.Count(len(tracks), "track")
	if len(tracks) == 1 {
		said = "“" + tracks[0].Label + "”"
	}
	if from, to := p.times(p.tracks.Selected()); from != p.from.Text || to != p.to.Text {
		typed, err := p.typedRange()
		if err != nil {
			p.complain(kit.Sentence(err))
			return
		}
		tracks, said = []passage.Track{typed}, clock.Format(clock.Duration(typed.Begin))+"–"+clock.Format(clock.Duration(typed.End))
	}
	var passages []v2x.Passage
	for _, track := range tracks {
		passages = append(passages, track.Passage(p.opened.Container.ID))
	}
	p.window.Add(passages)
	p.status.Set("Added "+said+".", kit.Quiet)
}

func (p *trackPicker) typedRange() (passage.Track, error) {
	begin, end, err := parseRange(p.from.Text, p.to.Text)
	switch length := clock.Duration(p.opened.Run.Len()); {
	case err != nil:
	case begin >= length || end > length+time.Second:
		err = fmt.Errorf("the recording ends at %s", clock.Exact(length))
	case end <= begin:
		err = errors.New("the end must come after the start")
	}
	return passage.Track{Begin: clock.Offset[catalog.ContainerOffset](begin), End: clock.Offset[catalog.ContainerOffset](end)}, err
}
