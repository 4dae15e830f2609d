package ingest

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Save makes a group's container, or extends the one that it continues.
func Save(tx *store.Tx, group *Group) (api.Imported, error) {
	id, old, err := match(tx, group)
	if err != nil {
		return api.Imported{}, err
	}
	result := api.Imported{Document: group.document(), Outcome: api.Added}
	container, existing := &catalog.Container{}, &catalog.Records{}
	if old == nil {
		container.Documents = []catalog.DocumentInfo{{Type: result.Document}}
		container.ID, err = tx.NextID(catalog.TypeContainer)
	} else if existing, err = tx.Related(id); err == nil {
		container, result.Outcome = existing.Containers[0], api.Unchanged
		if !old.holds(group) {
			retract(container, old)
			group, result.Outcome = old.merge(group), api.Updated
		} else if revised := old.revised(group); revised != nil {
			retract(container, old)
			group, result.Outcome = revised, api.Updated
		}
	}
	if err != nil {
		return api.Imported{}, err
	}
	if container.DisplayTitle.Text == "" {
		container.DisplayTitle = filed(group.Title)
	}
	result.ID, result.Title = container.ID, container.DisplayTitle.Text
	// A cover stays once it is there, so that importing one track does not change it.
	i := slices.IndexFunc(group.Members, func(m Member) bool { return m.Art != nil })
	covered := i >= 0 && container.Cover == nil
	if covered {
		container.Cover = group.Members[i].Art
	}
	if result.Outcome == api.Unchanged {
		if !covered {
			return result, nil
		}
		result.Outcome = api.Updated
		return result, tx.Put(container)
	}
	return result, write(tx, container, group, existing.MediaObjects)
}

// retract takes out what old tags put in, so that corrected ones replace it.
// Whatever differs from them is someone's own work, and stays.
func retract(container *catalog.Container, old *Group) {
	if container.DisplayTitle.Text == filed(old.Title).Text {
		container.DisplayTitle = catalog.Title{}
	}
	publisher, date := old.imprint()
	if container.Publisher == publisher {
		container.Publisher = ""
	}
	if container.DateOfPublication == date {
		container.DateOfPublication = ""
	}
	container.Contributions = slices.DeleteFunc(container.Contributions, func(c catalog.Contribution) bool { return old.names(c.NameUsed) })
}

func (g *Group) imprint() (publisher string, date catalog.Date) {
	for _, member := range g.Members {
		publisher = cmp.Or(publisher, catalog.CleanLine(member.Tags.Publisher))
		if year := member.Tags.Year; date == "" && 1000 <= year && year <= 9999 {
			date = catalog.Date(strconv.Itoa(year))
		}
	}
	return publisher, date
}

func write(tx *store.Tx, container *catalog.Container, group *Group, oldMedia []*catalog.MediaObject) error {
	container.MediaObjects = nil
	unused := slices.Clone(oldMedia)
	for _, object := range mediaObjects(group) {
		// Bindings point at media objects, so one that has not changed keeps its ID.
		if i := slices.IndexFunc(unused, func(old *catalog.MediaObject) bool { return sameFiles(old, object) }); i >= 0 {
			object = unused[i]
			unused = slices.Delete(unused, i, i+1)
		} else if err := tx.Put(object); err != nil {
			return err
		}
		container.MediaObjects = append(container.MediaObjects, object.ID)
	}
	container.Structure = structure(group, container.MediaObjects)
	if also := filed(group.Also); also.Text != "" && !slices.Contains(container.AdditionalTitles, also) {
		container.AdditionalTitles = append(container.AdditionalTitles, also)
	}
	publisher, date := group.imprint()
	container.Publisher, container.DateOfPublication = cmp.Or(container.Publisher, publisher), cmp.Or(container.DateOfPublication, date)
	if err := credit(tx, container, group); err != nil {
		return err
	}
	if err := tx.Put(container); err != nil {
		return err
	}
	for _, object := range unused {
		if err := tx.DeleteUnused(object.ID); err != nil {
			return err
		}
	}
	manifest, err := json.Marshal(group)
	if err != nil {
		return err
	}
	return tx.PutManifest(container.ID, group.origins(), manifest)
}

// mediaObjects gives one for each track, or one for all the pages of a score.
func mediaObjects(group *Group) []*catalog.MediaObject {
	if group.document() == catalog.Score {
		pages := &catalog.MediaObject{Label: group.Title}
		for _, member := range group.Members {
			pages.Files = append(pages.Files, member.File)
		}
		return []*catalog.MediaObject{pages}
	}
	tracks := make([]*catalog.MediaObject, len(group.Members))
	for i, member := range group.Members {
		tracks[i] = &catalog.MediaObject{
			Label: member.label(), Files: []catalog.FileInfo{member.File},
			Channels: member.Channels, SampleRate: member.SampleRate, SampleSize: member.SampleSize,
		}
	}
	return tracks
}

func sameFiles(a, b *catalog.MediaObject) bool {
	return slices.EqualFunc(a.Files, b.Files, func(x, y catalog.FileInfo) bool { return x.SHA256 == y.SHA256 })
}

// filed marks the one article that is safe to skip in a title of unknown
// language. "A" and "Die" begin too many titles in which they are none.
func filed(title string) catalog.Title {
	title = catalog.CleanLine(title)
	if article := "the "; strings.HasPrefix(strings.ToLower(title), article) {
		return catalog.Title{Text: title, NonFiling: len(article)}
	}
	return catalog.Title{Text: title}
}
