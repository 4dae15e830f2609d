package catalog

// The fields that several record types have.

func (h *Header) notesField(types Vocabulary) Field {
	return Field{Name: "notes", Label: "Notes", Value: many(&h.Notes, "note", func(n *Note) Value {
		return GroupValue{
			{Name: "text", Label: "Note", Need: Required, Value: TextValue{&n.Text, Paragraphs}},
			{Name: "type", Label: "Type", Need: Required, Class: Administrative, Default: string(GeneralNote), Value: TermValue{(*string)(&n.Type), types}},
		}
	}).startingAs(Note{Type: GeneralNote})}
}

func (h *Header) statusField() Field {
	return Field{Name: "status", Label: "Record status", Need: Required, Class: Administrative, Default: string(Available),
		Value: TermValue{(*string)(&h.Status), Statuses}}
}

func contributionsField(contributions *[]Contribution, usual Role) Field {
	return Field{Name: "contributions", Label: "Contributions", Class: Relational,
		Value: many(contributions, "contribution", (*Contribution).value).startingAs(Contribution{Role: usual})}
}

func languagesField(languages *[]LanguageUse, need Need) Field {
	return Field{Name: "languages", Label: "Languages", Need: need, Value: many(languages, "language_use", (*LanguageUse).value)}
}

func resourcesField(resources *[]Resource) Field {
	return Field{Name: "related_resources", Label: "Related resources", Value: many(resources, "related_resource", (*Resource).value)}
}

func copyrightsField(copyrights *[]Copyright, need Need) Field {
	return Field{Name: "copyright_declarations", Label: "Copyright", Need: need, Class: Administrative,
		Value: many(copyrights, "copyright_declaration", (*Copyright).value)}
}

func publicDomainField(state *PublicDomain) Field {
	return Field{Name: "public_domain", Label: "Public domain", Need: Required, Class: Administrative, Default: string(UnknownDomain),
		Value: TermValue{(*string)(state), PublicDomains}}
}

func systemIDsField(ids *[]string) Field {
	return Field{Name: "other_system_ids", Label: "Other systems’ IDs", Class: Administrative, Value: many(ids, "other_system_id", text)}
}

// Classification describes the music of a work, or of an instantiation where that differs.
type Classification struct {
	Instrumentation []Instrument  `json:"instrumentation,omitempty"`
	Genres          []string      `json:"genres,omitempty"`
	SubjectHeadings []SourcedText `json:"subject_headings,omitempty"`
	ClassNumber     SourcedText   `json:"class_number,omitzero"`
}

func (c *Classification) fields() []Field {
	return []Field{
		{Name: "instrumentation", Label: "Instrumentation", Need: Wanted,
			Value: many(&c.Instrumentation, "instrument", (*Instrument).value).startingAs(Instrument{Quantity: 1})},
		{Name: "genres", Label: "Genre, form and style", Value: many(&c.Genres, "genre", func(g *string) Value { return TermValue{g, Genres} })},
		{Name: "subject_headings", Label: "Subject headings", Need: Wanted, Value: many(&c.SubjectHeadings, "subject_heading", (*SourcedText).value)},
		{Name: "class_number", Label: "Class number", Need: Wanted, Value: c.ClassNumber.value()},
	}
}
