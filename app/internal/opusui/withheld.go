package opusui

import (
	"context"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/internal/words"
	"reprise/v2x"
)

// offer is a work with only the recordings and scores that the user may have.
type offer struct {
	// Opus is nil if that leaves it without one or the other.
	*follow.Opus
	// withheld are left out, and instead those of them that were asked for.
	withheld, instead []withholding
}

type withholding struct {
	noun   string
	holder *catalog.Container
	why    *client.WithheldError
}

func readOffer(ctx context.Context, library *client.Client, command v2x.Opus) (o offer, err error) {
	related, err := library.Related(ctx, follow.Subject(command))
	if err != nil {
		return o, err
	}
	whole, err := follow.NewOpus(command, related)
	if err != nil {
		return o, err
	}
	why := askAbout(ctx, library, whole)
	if len(why) == 0 {
		return offer{Opus: whole}, nil
	}
	note := func(noun string, holder *catalog.Container, in catalog.ID) {
		if why[holder.ID] == nil {
			return
		}
		one := withholding{noun, holder, why[holder.ID]}
		if o.withheld = append(o.withheld, one); in == whole.Recordings[whole.Recording].Record.ID || in == whole.Scores[whole.Score].Record.ID {
			o.instead = append(o.instead, one)
		}
	}
	for _, recording := range whole.Recordings {
		note("recording", recording.Holder, recording.Record.ID)
	}
	for _, score := range whole.Scores {
		note("score", score.Holder, score.Record.ID)
	}
	o.Opus = whole.Without(command, func(holder *catalog.Container) bool { return why[holder.ID] != nil })
	if o.Opus == nil && o.blocking(whole).why.Anonymous {
		return o, o.blocking(whole).why // the frame offers to sign in
	} else if o.Opus == nil {
		o.instead = []withholding{o.blocking(whole)}
	}
	return o, nil
}

// blocking gives the one asked for of the kind, recording or score, of which none is left.
func (o offer) blocking(whole *follow.Opus) withholding {
	recordings := slices.DeleteFunc(slices.Clone(o.withheld), func(w withholding) bool { return w.noun != "recording" })
	if len(recordings) == len(whole.Recordings) {
		return o.instead[0]
	}
	return o.instead[len(o.instead)-1]
}

func askAbout(ctx context.Context, library *client.Client, opus *follow.Opus) map[catalog.ID]*client.WithheldError {
	const atOnce = 6
	var asking errgroup.Group
	var noting sync.Mutex
	why := map[catalog.ID]*client.WithheldError{}
	asking.SetLimit(atOnce)
	for _, holder := range opus.Related.Containers {
		asking.Go(func() error {
			if withheld := library.Withheld(ctx, holder.ID); withheld != nil {
				noting.Lock()
				defer noting.Unlock()
				why[holder.ID] = withheld
			}
			return nil
		})
	}
	_ = asking.Wait() // none fails
	return why
}

// sayWhatIsWithheld explains why the window shows other than what was asked for.
func (w *window) sayWhatIsWithheld(instead []withholding) {
	for _, one := range instead {
		w.frame.Notify(frame.Notice{Text: rights.Explain(one.holder, one.why) + " This is another " + one.noun + " of the work."})
	}
}

// withheldActions lists in a menu what cannot be chosen. Each says why.
func (w *window) withheldActions(noun string) (actions []*kit.Action) {
	for _, one := range w.withheld {
		if one.noun == noun {
			actions = append(actions, &kit.Action{Label: words.Line(one.holder.Heading(), rights.Short(one.why)), Do: func() {
				w.frame.Remark(rights.Explain(one.holder, one.why))
			}})
		}
	}
	return actions
}

func (w *window) showNotice() { w.notice.Set(w.recording().Holder, w.score().Holder) }
