package recordxml

import (
	"strconv"
	"time"

	"reprise/internal/catalog"
)

func recordElement(record catalog.Record) *element {
	head := record.Head()
	e := newElement(string(record.Type())).with("id", string(head.ID)).withAny("revision", positive(head.Revision))
	writeFields(e, record.Fields(), placeInRecord)
	switch r := record.(type) {
	case *catalog.Work:
		e.add(workStructure(r.Structure), listOf("FormerNodes", r.FormerNodes, formerNode))
	case *catalog.Instantiation:
		e.add(listOf("StructureBindings", r.Bindings, binding))
	case *catalog.Container:
		e.add(containerStructure(r.Structure), cover(r.Cover), listOf("Candidates", r.Candidates, candidate))
	case *catalog.MediaObject:
		e.add(listOf("FileInfos", r.Files, fileInfo), textElement("NumberOfAccesses", positive(r.Use.Accesses)), stamp("LastAccess", r.Use.Last))
	}
	e.add(listOf("FormerIds", head.FormerIDs, func(id catalog.ID) *element { return textElement("FormerId", string(id)) }),
		stamp("RecordCreation", head.Created), stamp("LastRecordUpdate", head.Updated))
	attach(e, head.Foreign)
	return e
}

func writeFields(e *element, fields catalog.GroupValue, place layout) {
	for i, field := range fields {
		switch place(fields, i) {
		case asAttribute:
			e.withAny(attributeName(field), scalar(field.Value))
		case asText:
			e.text = scalar(field.Value)
		case asElement:
			e.add(valueElement(elementName(field.Name, field.Value), field.Value))
		}
	}
}

func valueElement(name string, value catalog.Value) *element {
	e := optional(name)
	switch v := value.(type) {
	case catalog.GroupValue:
		writeFields(e, v, placeIn)
	case catalog.ListValue:
		for i := range v.Len() {
			e.add(valueElement(itemName(v), v.At(i)))
		}
	default:
		e.text = scalar(v)
	}
	return e
}

func scalar(value catalog.Value) string {
	if flag, is := value.(catalog.FlagValue); is && *flag.Flag {
		return "true"
	}
	return catalog.Plain(value)
}

func whole[N ~int | ~int64](n N) string { return strconv.FormatInt(int64(n), 10) }

func positive(n int) string {
	if n == 0 {
		return ""
	}
	return whole(n)
}

func moment(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(time.RFC3339Nano)
}

func stamp(name string, info catalog.AccessInfo) *element {
	return optional(name).withAny("user", info.User).withAny("time", moment(info.Time))
}

func cover(picture *catalog.Picture) *element {
	if picture == nil {
		return optional("Cover")
	}
	return newElement("Cover").with("size", whole(picture.Size)).with("sha256", string(picture.SHA256)).
		withAny("md5", picture.MD5).with("use", string(picture.Use()))
}

func candidate(c catalog.Candidate) *element {
	return newElement("Candidate", textElement("Title", c.Title), textElement("Responsibility", c.Responsibility)).
		withAny("source", c.Source).withAny("verdict", string(c.Verdict))
}

func fileInfo(file catalog.FileInfo) *element {
	e := newElement("FileInfo").with("name", file.Name).with("format", string(file.Format)).with("size", whole(file.Size)).
		with("extent", whole(file.Extent)).with("sha256", string(file.SHA256)).withAny("md5", file.MD5).with("use", string(file.Use())).
		withAny("created", moment(file.Created)).withAny("updated", moment(file.Updated))
	if o := file.Original; o != nil {
		e.add(newElement("Original").with("format", o.Format).with("size", whole(o.Size)).with("sha256", string(o.SHA256)).
			withAny("md5", o.MD5).with("use", string(o.Use())))
	}
	return e
}
