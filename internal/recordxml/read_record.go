package recordxml

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// record gives nil if the element has no ID that a record can keep.
func (r *reading) record(e *element, t catalog.Type) catalog.Record {
	record := catalog.New(t)
	head := record.Head()
	if head.ID = r.id(e, "its id", e.take("id"), t); head.ID == "" {
		return nil
	}
	head.Revision = int(r.numberIn(e, "revision"))
	r.fields(e, "", record.Fields(), placeInRecord)
	switch typed := record.(type) {
	case *catalog.Work:
		typed.Structure, typed.FormerNodes = r.workStructure(e), r.formerNodes(e)
	case *catalog.Instantiation:
		typed.Bindings = r.bindings(e)
	case *catalog.Container:
		typed.Structure, typed.Cover, typed.Candidates = r.containerStructure(e), r.cover(e), r.candidates(e)
	case *catalog.MediaObject:
		accesses := r.one(e, "NumberOfAccesses")
		typed.Use = catalog.Use{Accesses: int(r.number(accesses, "<NumberOfAccesses>", accesses.takeText())), Last: r.stamp(e, "LastAccess")}
		typed.Files = r.files(e)
	}
	for _, former := range r.all(r.one(e, "FormerIds"), "FormerId") {
		if id := r.id(former, "<FormerId>", former.takeText(), t); id != "" && !head.Is(id) {
			head.FormerIDs = append(head.FormerIDs, id)
		}
	}
	head.Created, head.Updated = r.stamp(e, "RecordCreation"), r.stamp(e, "LastRecordUpdate")
	head.Foreign = r.keepUnread(r.inherited(), e)
	return record
}

func (r *reading) id(e *element, what, text string, t catalog.Type) catalog.ID {
	if id := catalog.ID(text); id.Type() == t && !id.Draft() {
		return id
	}
	r.fault(e, "%s is %q, and must be an ID like IU/%s/6", what, abridged(text), t)
	return ""
}

func (r *reading) fields(e *element, path catalog.Path, fields catalog.GroupValue, place layout) {
	for i, field := range fields {
		switch place(fields, i) {
		case asAttribute:
			r.scalar(e, field.Label, e.take(attributeName(field)), field.Value)
		case asText:
			r.scalar(e, field.Label, e.takeText(), field.Value)
		case asElement:
			if child := r.one(e, elementName(field.Name, field.Value)); child != nil {
				r.value(child, path.Child(field.Name), field.Label, field.Value)
			}
			// Tidying would take a contribution with only its usual role for an unused row of a form.
			if link, is := field.Value.(catalog.LinkValue); is && path != "" && link.Empty() {
				r.fault(e, "<%s> needs a <%s>", e.name.Local, elementName(field.Name, link))
			}
		}
	}
}

func (r *reading) value(e *element, path catalog.Path, label string, value catalog.Value) {
	r.at(path, e)
	switch v := value.(type) {
	case catalog.GroupValue:
		r.fields(e, path, v, placeIn)
	case catalog.ListValue:
		for _, item := range r.all(e, itemName(v)) {
			i := v.Len()
			v.Append()
			if r.value(item, path.Item(i), label, v.At(i)); v.At(i).Empty() {
				v.Remove(i)
			}
		}
	default:
		r.scalar(e, label, e.takeText(), v)
	}
}

func (r *reading) scalar(e *element, label, text string, value catalog.Value) {
	switch v := value.(type) {
	case catalog.TextValue:
		*v.Text = text
	case catalog.TermValue:
		*v.Term = text
	case catalog.DateValue:
		*v.Date = catalog.Date(text)
	case catalog.LinkValue:
		*v.ID = catalog.ID(text)
	case catalog.NumberValue:
		*v.Number = int(r.number(e, label, text))
	case catalog.FlagValue:
		word := strings.ToLower(text)
		if *v.Flag = slices.Contains([]string{"true", "1", "yes"}, word); !*v.Flag && !slices.Contains([]string{"false", "0", "no", ""}, word) {
			r.fault(e, "%s is %q, and must be true or false", label, abridged(text))
		}
	}
}

func (r *reading) cover(container *element) *catalog.Picture {
	e := r.one(container, "Cover")
	if e == nil || e.attr("sha256") < 0 {
		return nil
	}
	r.at("cover", e)
	e.take("use") // it follows from the file's place
	return &catalog.Picture{SHA256: e.takeDigest(), MD5: e.take("md5"), Size: r.numberIn(e, "size")}
}

func (r *reading) candidates(container *element) (candidates []catalog.Candidate) {
	for _, e := range r.all(r.one(container, "Candidates"), "Candidate") {
		c := catalog.Candidate{Title: r.one(e, "Title").takeText(), Responsibility: r.one(e, "Responsibility").takeText(), Source: e.take("source")}
		switch verdict := e.take("verdict"); {
		case strings.EqualFold(verdict, string(catalog.Accepted)):
			c.Verdict = catalog.Accepted
		case strings.EqualFold(verdict, string(catalog.Dismissed)):
			c.Verdict = catalog.Dismissed
		case verdict != "":
			r.fault(e, "the verdict is %q, and must be %s or %s", abridged(verdict), catalog.Accepted, catalog.Dismissed)
		}
		candidates = append(candidates, c)
	}
	return candidates
}

func (r *reading) files(object *element) (files []catalog.FileInfo) {
	for i, e := range r.all(r.one(object, "FileInfos"), "FileInfo") {
		r.at(catalog.Path("files").Item(i), e)
		file := catalog.FileInfo{
			Name: e.takeExact("name"), Format: catalog.MediaType(strings.ToLower(e.take("format"))), Size: r.numberIn(e, "size"),
			Extent: catalog.MediaOffset(r.numberIn(e, "extent")), SHA256: e.takeDigest(), MD5: e.take("md5"),
			Created: r.momentIn(e, "created"), Updated: r.momentIn(e, "updated"),
		}
		e.take("use")
		if o := r.one(e, "Original"); o != nil {
			o.take("use")
			file.Original = &catalog.Original{Format: o.take("format"), Size: r.numberIn(o, "size"), SHA256: o.takeDigest(), MD5: o.take("md5")}
		}
		files = append(files, file)
	}
	return files
}
