package identify

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/identify"
	"reprise/internal/importer"
)

const notAttached = "Nothing was attached."

// Attach asks for files, or for a recording or score in the library, and gives their media to a
// catalogued container. It then offers to say where each work is. done is called after each change to the container.
func Attach(f *frame.Frame, container catalog.ID, done func()) {
	a := attaching{f, container, done}
	choose := func(mode chooser.Mode, title string) func() {
		return func() { chooser.Show(f, chooser.Request{Mode: mode, Title: title, Verb: "Attach", Chosen: a.files}) }
	}
	request(f, "Reading the record…", "No media can be attached.", func(ctx context.Context, library *client.Client) ([]identify.Listed, error) {
		if err := identify.CheckAttachable(ctx, library, container); err != nil {
			return nil, err
		}
		return identify.Unbound(ctx, library, container)
	}, func(works []identify.Listed) {
		ways := []*kit.Action{
			{Label: "A folder on this computer…", Icon: theme.FolderOpenIcon(), Do: choose(chooser.Folder, "Attach a folder")},
			{Label: "A file on this computer…", Icon: theme.FileIcon(), Do: choose(chooser.File, "Attach a file")},
		}
		if len(works) > 0 {
			ways = append(ways, &kit.Action{Label: "No more media: only say where each work is…", Icon: theme.ListIcon(), Do: func() { showWorks(f, works, done) }})
		}
		findContainer(f, "Attach media", wanted{but: container}, ways, a.inLibrary)
	})
}

type attaching struct {
	frame     *frame.Frame
	container catalog.ID
	done      func()
}

func (a attaching) inLibrary(id catalog.ID) {
	request(a.frame, "Attaching…", notAttached, func(ctx context.Context, library *client.Client) (identify.Attached, error) {
		return identify.Attach(ctx, library, a.container, []identify.Attachment{{ID: id}})
	}, a.conclude)
}

func (a attaching) files(path string) {
	var report importer.Report
	frame.Work(a.frame, "Importing "+filepath.Base(path)+"…", func(ctx context.Context, progress func(float64)) (identify.Attached, error) {
		return frame.WithLibrary(ctx, a.frame, func(ctx context.Context, library *client.Client) (attached identify.Attached, err error) {
			attached, report, err = identify.AttachFiles(ctx, library, a.container, []string{path}, func(p importer.Progress) {
				progress(float64(p.Done) / float64(max(p.Total, 1)))
			})
			return attached, err
		})
	}, func(attached identify.Attached, err error) {
		for _, skipped := range report.Skipped {
			report.Warnings = append(report.Warnings, fmt.Sprintf("skipped %s: %v", filepath.Base(skipped.Path), skipped.Cause))
		}
		switch a.frame.Warn(report.Warnings); {
		case err == nil:
			a.conclude(attached)
		case attached.ID != "":
			a.done()
			a.frame.Notify(frame.Notice{Text: "Not all of it was attached. " + frame.Explain(err), Failure: true})
		case !errors.Is(err, context.Canceled):
			a.frame.Notify(frame.Notice{Text: notAttached + " " + frame.Explain(err), Failure: true})
		}
	})
}

func (a attaching) conclude(attached identify.Attached) {
	a.done()
	a.frame.Warn(attached.Remarks)
	request(a.frame, "Reading the contents…", "The works cannot be listed.", func(ctx context.Context, library *client.Client) ([]identify.Listed, error) {
		return identify.Unbound(ctx, library, attached.ID)
	}, func(works []identify.Listed) {
		if len(works) > 0 {
			showWorks(a.frame, works, a.done)
			return
		}
		a.frame.Notify(frame.Notice{
			Text: "“" + attached.Title + "” now has the media.", Actions: []*kit.Action{Action(a.frame, func() []catalog.ID { return []catalog.ID{attached.ID} })},
		})
	})
}
