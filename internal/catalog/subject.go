package catalog

// SubjectType is the MADS type of a subject, or one that the DAMS dictionary adds.
type SubjectType string

// Topic is the type of a subject for which none is given.
const Topic SubjectType = "Topic"

var subjectTypes = []string{
	string(Topic), "Geographic", "Temporal", "Genre", "Name", "Occupation", "Built work or place", "Cultural context",
	"Function", "Iconography", "Scientific name", "Style or period", "Technique", "Complex",
}

// Subject is what a container is about.
type Subject struct {
	Text   string      `json:"text"`
	Type   SubjectType `json:"type"`
	Source string      `json:"source,omitempty"`
}

func subjectsField(subjects *[]Subject) Field {
	return Field{Name: "subjects", Label: "Subjects", Value: many(subjects, "subject", func(s *Subject) Value {
		return GroupValue{
			{Name: "text", Label: "Subject", Need: Required, Value: text(&s.Text)},
			{Name: "type", Label: "Type", Need: Required, Default: string(Topic), Value: TermValue{(*string)(&s.Type), SubjectTypes}},
			{Name: "source", Label: "Source", Class: Administrative, Value: text(&s.Source)},
		}
	}).startingAs(Subject{Type: Topic})}
}
