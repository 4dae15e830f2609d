package collectionview

import (
	"context"
	"errors"
	"log"
	"net/http"
	"slices"
	"time"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
)

// editor is a page's items as the user has them. An edit shows at once, and is saved behind it.
type editor struct {
	items        []collection.Item
	past, future []change
	saving       frame.Errand
	// dismissFailure is nil unless a failure to save is being shown.
	dismissFailure func()
}

type change struct{ before, after []collection.Item }

func cancelled(err error) bool { return errors.Is(err, context.Canceled) }

func (p *page) unsaved() bool { return !slices.Equal(p.items, p.view.Items) }

func (p *page) remember(c change) {
	const most = 200
	p.past, p.future = append(p.past[max(len(p.past)-most+1, 0):], c), nil
	p.showHistory()
}

func (p *page) edit(after []collection.Item) {
	if !slices.Equal(p.items, after) {
		p.remember(change{p.items, after})
		p.items = after
		p.update()
		p.table.reveal()
		p.save()
	}
}

// travel undoes the last change of one history, and gives the other the means to undo that.
func (p *page) travel(from, to *[]change, verb string) {
	if p.frame.Window.Canvas().Unfocus(); len(*from) == 0 {
		p.frame.Remark("There is nothing to " + verb + ".")
		return
	}
	last, before := (*from)[len(*from)-1], p.items
	*from, *to = (*from)[:len(*from)-1], append(*to, change{last.after, last.before})
	p.items = collection.Carry(last.after, last.before, p.items)
	p.update()
	if i := slices.IndexFunc(p.items, func(item collection.Item) bool { return !slices.Contains(before, item) }); i >= 0 {
		p.table.chooseItem(p.items[i].ID)
	}
	p.save()
}

// saver gives what saves the edits that have been made so far, on top of whatever others have saved.
func (p *page) saver() func(context.Context, *client.Client) (collection.View, error) {
	base, edited := p.view.Items, p.items
	return func(ctx context.Context, library *client.Client) (collection.View, error) {
		return library.ChangeCollection(ctx, p.id, func(latest *collection.View) error {
			latest.Items = collection.Carry(base, edited, latest.Items)
			return nil
		})
	}
}

func (p *page) save() {
	if p.saving.Running() || !p.unsaved() {
		return
	}
	sent := p.items
	frame.Run(&p.saving, p.frame, p.saver(), func(view collection.View, err error) {
		if p.dismissFailure != nil {
			p.dismissFailure()
		}
		switch p.dismissFailure = nil; {
		case err == nil:
			p.adopt(sent, view)
			p.save()
		case refused(err) && !client.HasStatus(err, http.StatusUnauthorized):
			p.items, p.past, p.future = p.view.Items, nil, nil
			p.fail("The change was not made.", err)
			p.update()
			p.reload()
		default:
			p.frame.Guard = p.browser.confirmClose
			p.dismissFailure = p.frame.Notify(frame.Notice{
				Text: "Your changes to “" + p.view.Title() + "” have not been saved yet. " + frame.Explain(err), Failure: true,
				Actions: []*kit.Action{{Label: "Try Again", Do: p.save}},
			})
		}
	})
}

// confirmClose asks before losing edits that could not be saved.
func (b *Browser) confirmClose(proceed func()) {
	for _, p := range b.pages {
		if p.dismissFailure != nil && p.unsaved() {
			b.frame.Ask("Close without your changes?", "Your last changes to “"+p.view.Title()+"” have not reached the library. Keep this window open until they do.",
				&kit.Action{Label: "Close Anyway", Do: proceed})
			return
		}
	}
	proceed()
}

// flush is the last chance to save, as the window closes.
func (p *page) flush() {
	const patience = 3 * time.Second
	if p.panel.commit(); !p.unsaved() {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	if _, err := frame.WithLibrary(ctx, p.frame, p.saver()); err != nil {
		log.Printf("the last changes to %q were not saved: %v", p.view.Title(), err)
	}
}
