package server

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// vocabulary has words that begin one another and that differ by a letter, to try the suggestions.
var vocabulary = strings.Fields("sonata sonatas sonatina senata waltz waltzes walts march marsh night light nocturne piano pianos suite quartet quintet rondo")

// invention is a random catalogue. Each record has a marker: a word that occurs only where that record is spoken of.
type invention struct {
	*rand.Rand
	catalog.Records
	markers map[catalog.ID]string
	// secrets are in the fields that are for staff.
	secrets []string
}

func oneOf[T any](v *invention, from []T) T { return from[v.IntN(len(from))] }

func (v *invention) coin() string {
	word := []byte("zq.......")
	for i := 2; i < len(word); i++ {
		word[i] = byte('a' + v.IntN(26))
	}
	return string(word)
}

func (v *invention) secret() string {
	v.secrets = append(v.secrets, v.coin())
	return v.secrets[len(v.secrets)-1]
}

// about gives some words of a record.
func (v *invention) about(id catalog.ID) string {
	return oneOf(v, vocabulary) + " " + v.markers[id] + " " + oneOf(v, vocabulary)
}

func (v *invention) year() catalog.Date { return catalog.Date(fmt.Sprint(1800 + v.IntN(9))) }

func (v *invention) add(record catalog.Record) catalog.ID {
	head, number := record.Head(), int64(1000+len(v.markers))
	head.ID = catalog.NewID("T", record.Type(), number)
	v.markers[head.ID] = v.coin()
	if v.IntN(4) == 0 {
		head.FormerIDs = []catalog.ID{catalog.NewID("Old", record.Type(), number)}
	}
	head.Notes = []catalog.Note{{Text: v.about(head.ID), Type: catalog.GeneralNote}, {Text: v.secret(), Type: catalog.AdministrativeNote}}
	head.Created.User, head.Foreign = v.secret(), []catalog.Foreign{{Markup: "<x>" + v.secret() + "</x>"}}
	head.Created.Time = head.Created.Time.AddDate(2000, 0, 0)
	v.drawStatus(record)
	v.Add(record)
	return head.ID
}

func (v *invention) drawStatus(record catalog.Record) {
	record.Head().Status = catalog.Available
	if v.IntN(5) == 0 {
		record.Head().Status = oneOf(v, []catalog.Status{catalog.NotAvailable, "In review"})
	}
}

func (v *invention) credits(roles ...catalog.Role) (all []catalog.Contribution) {
	for _, i := range v.Perm(len(v.Contributors))[:v.IntN(3)] {
		id := v.Contributors[i].ID
		all = append(all, catalog.Contribution{Contributor: id, Role: oneOf(v, roles), NameUsed: oneOf(v, []string{"", v.about(id)})})
	}
	return all
}

func invent(seed uint64) *invention {
	v := &invention{Rand: rand.New(rand.NewPCG(seed, 8)), markers: map[catalog.ID]string{}}
	for range 8 {
		c := &catalog.Contributor{Dates: []catalog.TypedDate{{Date: v.year(), Type: catalog.Birth}}}
		c.UniformName.Text = v.about(v.add(c))
		c.VariantNames, c.Notes = []string{v.about(c.ID)}, append(c.Notes, catalog.Note{Text: v.secret(), Type: catalog.SourceNote})
	}
	for i := range 8 {
		w := &catalog.Work{DateOfComposition: v.year(), Key: oneOf(v, []string{"C major", "A minor"}), Contributions: v.credits(catalog.Composer, "editor")}
		if i > 0 {
			w.RelatedWorks = []catalog.WorkRelation{{Work: oneOf(v, v.Works).ID, Type: catalog.PartOf}}
		}
		w.UniformTitle.Text = v.about(v.add(w))
		w.Genres, w.Instrumentation = []string{v.markers[w.ID]}, []catalog.Instrument{{Name: oneOf(v, []string{"Piano", "Cello"}), Quantity: 1}}
		w.Structure = &catalog.WorkStructure{ID: 1, Label: "Work", Sections: []catalog.Section{{ID: 2, Label: "I", Title: v.about(w.ID)}}}
	}
	for range 12 {
		v.container()
	}
	for _, c := range v.Containers { // a restriction on a shared file holds even if its container is unpublished
		if len(c.Actions) > 0 && slices.ContainsFunc(v.Containers, func(o *catalog.Container) bool { return o != c && slices.Contains(o.MediaObjects, c.MediaObjects[0]) }) {
			c.Actions = nil
		}
	}
	return v
}

func (v *invention) mediaObject() *catalog.MediaObject {
	m := &catalog.MediaObject{DigitizedBy: v.secret()}
	m.Label = v.about(v.add(m))
	m.Files = []catalog.FileInfo{{
		Name: v.secret() + oneOf(v, []string{"/", `\`}) + v.markers[m.ID], Format: oneOf(v, []catalog.MediaType{"audio/flac", "audio/flac", catalog.PDF}),
		Size: 1, Extent: catalog.MediaOffset(10 + v.IntN(90)), SHA256: v.digest(),
	}}
	return m
}

func (v *invention) digest() catalog.Digest { return catalog.Digest(fmt.Sprintf("%064x", v.Uint64())) }

func (v *invention) container() {
	kinds := []catalog.DocumentType{catalog.Sound, catalog.Score}
	c := &catalog.Container{
		Documents: []catalog.DocumentInfo{{Type: oneOf(v, kinds)}}, DateOfPublication: v.year(), Contributions: v.credits(catalog.Composer, catalog.Performer),
		Candidates: []catalog.Candidate{{Title: v.secret()}}, Cover: &catalog.Picture{SHA256: v.digest(), Size: 1}, Structure: &catalog.ContainerStructure{Label: "Contents"},
	}
	c.DisplayTitle.Text = v.about(v.add(c))
	c.OtherRights = []catalog.OtherRight{{Basis: "Fair use", DecidedBy: v.secret()}}
	if v.IntN(3) == 0 {
		c.CollectiveWorks = []catalog.ID{oneOf(v, v.Works).ID}
	}
	for range v.IntN(4) {
		m := oneOf(v, append([]*catalog.MediaObject{nil}, v.MediaObjects...))
		if m == nil || v.IntN(6) > 0 || slices.Contains(c.MediaObjects, m.ID) { // else two containers share it
			m = v.mediaObject()
		}
		track := catalog.Part{Label: v.about(m.ID), Interval: &catalog.Interval{Media: m.ID, End: m.Extent()}}
		c.MediaObjects = append(c.MediaObjects, m.ID)
		c.Structure.Items = append(c.Structure.Items, catalog.Item{Label: v.about(m.ID), Parts: []catalog.Part{{Label: v.about(m.ID), Parts: []catalog.Part{track}}}})
	}
	if len(c.MediaObjects) == 0 {
		c.Structure = nil
	} else if v.IntN(4) == 0 && len(c.MediaObjects) == 1 {
		c.Actions = []catalog.RightsAction{{Kind: catalog.Restriction, Type: catalog.Display, End: "2999-01-01"}}
	}
	for range v.IntN(4) {
		in := &catalog.Instantiation{Work: oneOf(v, v.Works).ID, Document: catalog.DocumentInfo{Type: oneOf(v, kinds)}, Contributions: v.credits(catalog.Performer)}
		c.Instantiations = append(c.Instantiations, v.add(in))
		in.Title.Text = v.about(in.ID) + " " + v.markers[in.Work]
		for _, id := range c.MediaObjects {
			if catalog.Find(v.MediaObjects, id).DocumentType() == in.Document.Type && v.IntN(3) > 0 {
				in.Bindings = append(in.Bindings, catalog.Binding{Node: 2, Label: v.markers[id], Interval: catalog.Interval{Media: id, Begin: catalog.MediaOffset(v.IntN(9)), End: 10}})
			}
		}
	}
}

// edit changes some statuses, and now and then moves an instantiation. It gives the records to save.
func (v *invention) edit() (changed catalog.Records) {
	moved := map[catalog.Record]bool{}
	if from, to := oneOf(v, v.Containers), oneOf(v, v.Containers); from != to && len(from.Instantiations) > 0 {
		if in := catalog.Find(v.Instantiations, from.Instantiations[0]); len(in.Bindings) == 0 {
			from.Instantiations, to.Instantiations = from.Instantiations[1:], append(to.Instantiations, in.ID)
			moved[from], moved[to] = true, true
		}
	}
	for _, record := range v.All() {
		was := record.Head().Status
		if v.IntN(3) == 0 {
			v.drawStatus(record)
		}
		if moved[record] || record.Head().Status != was {
			changed.Add(catalog.Clone(record))
		}
	}
	return changed
}

// published is the catalogue of a librarian who never entered what is unpublished. It
// follows the manual's rules by itself, with none of the code that the library uses.
func (v *invention) published() *catalog.Records {
	var all, kept catalog.Records
	for _, record := range v.All() {
		if record.Head().Status == catalog.Available {
			all.Add(catalog.Clone(record))
		}
	}
	absent := func(id catalog.ID) bool { return catalog.Find(all.All(), id) == nil }
	uncredited := func(c catalog.Contribution) bool { return absent(c.Contributor) }
	kept.Contributors, kept.Works, kept.Containers = all.Contributors, all.Works, all.Containers
	for _, w := range kept.Works {
		w.Contributions = slices.DeleteFunc(w.Contributions, uncredited)
		w.RelatedWorks = slices.DeleteFunc(w.RelatedWorks, func(r catalog.WorkRelation) bool { return absent(r.Work) })
	}
	for _, c := range kept.Containers {
		c.Contributions, c.CollectiveWorks = slices.DeleteFunc(c.Contributions, uncredited), slices.DeleteFunc(c.CollectiveWorks, absent)
		c.Instantiations = slices.DeleteFunc(c.Instantiations, func(id catalog.ID) bool { return absent(id) || absent(catalog.Find(v.Instantiations, id).Work) })
		ended := map[catalog.DocumentType]bool{}
		c.MediaObjects = slices.DeleteFunc(c.MediaObjects, func(id catalog.ID) bool {
			kind := catalog.Find(v.MediaObjects, id).DocumentType()
			ended[kind] = ended[kind] || absent(id)
			return ended[kind]
		})
		if len(c.MediaObjects) == 0 {
			c.Structure = nil
			continue
		}
		c.Structure.Items = slices.DeleteFunc(c.Structure.Items, func(i catalog.Item) bool { return !slices.Contains(c.MediaObjects, i.Parts[0].Parts[0].Interval.Media) })
	}
	kept.MediaObjects = slices.DeleteFunc(slices.Clone(all.MediaObjects), func(m *catalog.MediaObject) bool {
		return !slices.ContainsFunc(kept.Containers, func(c *catalog.Container) bool { return slices.Contains(c.MediaObjects, m.ID) })
	})
	for _, in := range all.Instantiations {
		if holder := kept.Holder(in.ID); holder != nil {
			in.Contributions = slices.DeleteFunc(in.Contributions, uncredited)
			in.Bindings = slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool { return !slices.Contains(holder.MediaObjects, b.Interval.Media) })
			kept.Add(in)
		}
	}
	return &kept
}
