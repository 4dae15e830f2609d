package identify

import (
	"context"
	"errors"
	"fmt"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/importer"
)

// Attachment is a container whose media is to become a catalogued one's.
type Attachment struct {
	ID catalog.ID
	// Fresh says that it has only just been imported, so that nothing refers to a place in it.
	Fresh bool
}

// Attached is what Attach did.
type Attached struct {
	// ID and Title are the catalogued container's.
	ID    catalog.ID
	Title string
	// Remarks name the attachments that also stay in the library by themselves, and say why.
	Remarks []string
}

// CheckAttachable says why nothing can be attached to a container, before any file is imported for it.
func CheckAttachable(ctx context.Context, library *client.Client, container catalog.ID) error {
	if err := library.Writable(ctx); err != nil {
		return err
	}
	_, err := master[*catalog.Container](ctx, library, container)
	return err
}

// AttachFiles imports files and folders, and attaches what they make. So that a
// wrong folder does no harm, it attaches nothing if they make recordings of several albums.
func AttachFiles(ctx context.Context, library *client.Client, container catalog.ID, paths []string, progress func(importer.Progress)) (Attached, importer.Report, error) {
	if err := CheckAttachable(ctx, library, container); err != nil {
		return Attached{}, importer.Report{}, err
	}
	report, err := importer.Run(ctx, library, paths, progress)
	if err != nil {
		return Attached{}, report, err
	}
	var attachments []Attachment
	recordings := 0
	for _, imported := range report.Containers {
		if attachments = append(attachments, Attachment{imported.ID, imported.Outcome == api.Added}); imported.Document == catalog.Sound {
			recordings++
		}
	}
	switch {
	case len(attachments) == 0:
		return Attached{}, report, errors.New("no sound or pages were found to attach")
	case recordings > len(paths):
		return Attached{}, report, fmt.Errorf("the files make %d recordings, which are now in the library; attach those that belong one by one", recordings)
	}
	attached, err := Attach(context.WithoutCancel(ctx), library, container, attachments)
	return attached, report, err
}

// Attach gives a catalogued container the media, contents and cover of others, after any that
// it has. Its own description stays. Each of the others is merged into it, unless that would lose something.
func Attach(ctx context.Context, library *client.Client, container catalog.ID, attachments []Attachment) (attached Attached, err error) {
	if err := CheckAttachable(ctx, library, container); err != nil {
		return attached, err
	}
	// Its steps are short, and a cancel between them would leave an empty record behind.
	ctx = context.WithoutCancel(ctx)
	for _, attachment := range attachments {
		var m *move
		err := afresh(func() (err error) {
			if m, err = planMove(ctx, library, container, attachment); err == nil && len(m.changed) > 0 {
				_, err = library.Save(ctx, m.changed...)
			}
			return err
		})
		if err == nil {
			err = m.finish(ctx, library)
		}
		if err != nil {
			return attached, err
		}
		if attached.ID, attached.Title = m.to.ID, m.to.Heading(); m.stays != "" {
			attached.Remarks = append(attached.Remarks, fmt.Sprintf("“%s” also stays in the library by itself, because %s", m.from.Heading(), m.stays))
		}
	}
	return attached, nil
}
